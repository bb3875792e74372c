// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {PaymentInfo} from "../escrow/PaymentInfo.sol";
import {ICondition} from "./ICondition.sol";

/// @notice Met when another condition is not. A revert stays a revert, so starving that one of gas gains nothing.
contract NotCondition is ICondition {
    ICondition public immutable CONDITION;

    error NotAContract(address account);

    constructor(ICondition condition) {
        require(address(condition).code.length != 0, NotAContract(address(condition)));
        CONDITION = condition;
    }

    /// @inheritdoc ICondition
    function check(PaymentInfo calldata info, uint256 amount, address actor) external view returns (bool) {
        return !CONDITION.check(info, amount, actor);
    }
}
