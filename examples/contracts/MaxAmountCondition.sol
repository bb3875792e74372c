// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICondition} from "@recourse/contracts/conditions/ICondition.sol";
import {PaymentInfo} from "@recourse/contracts/escrow/PaymentInfo.sol";

/// @notice Admits only payments up to a limit.
contract MaxAmountCondition is ICondition {
    uint256 public immutable LIMIT;

    constructor(uint256 limit) {
        LIMIT = limit;
    }

    function check(PaymentInfo calldata, uint256 amount, address) external view returns (bool) {
        return amount <= LIMIT;
    }
}
