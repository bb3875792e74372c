// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {PaymentInfo} from "../escrow/PaymentInfo.sol";

/// @notice A rule that an operator's terms can put on taking a payment, or on a plain release.
/// @dev A false answer or a revert stops that action. Refunds, rulings and expiry never ask.
interface ICondition {
    /// @param amount What is being paid in or released.
    /// @param actor The caller, or the signer of a signed action. For a payment over HTTP it is the facilitator.
    function check(PaymentInfo calldata info, uint256 amount, address actor) external view returns (bool);
}
