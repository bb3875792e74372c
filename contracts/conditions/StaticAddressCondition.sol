// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {PaymentInfo} from "../escrow/PaymentInfo.sol";
import {ICondition} from "./ICondition.sol";

/// @notice Met when one given account acts.
contract StaticAddressCondition is ICondition {
    address public immutable ACCOUNT;

    error NoAccount();

    constructor(address account) {
        require(account != address(0), NoAccount());
        ACCOUNT = account;
    }

    /// @inheritdoc ICondition
    function check(PaymentInfo calldata, uint256, address actor) external view returns (bool) {
        return actor == ACCOUNT;
    }
}
