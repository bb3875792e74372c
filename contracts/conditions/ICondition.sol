// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {PaymentInfo} from "../escrow/PaymentInfo.sol";

/// @notice A rule that an operator's terms can put on taking a payment, or on a plain release: `release`,
/// `releasePart`, `releaseBySig` or `settleTab`. `charge` asks both conditions.
/// @dev A false answer or a revert stops that action. A true one gives nobody a right that they lack.
/// Refunds, rulings and expiry never ask. So a release condition cannot keep money from the merchant for certain: a
/// ruling, or silence on a request for one unit, pays them the rest. One that is never met leaves the money to expire.
interface ICondition {
    /// @dev An operator asks by a static call, before any money moves. On `authorize` and `charge`, the escrow does not
    /// know the payment yet and checks the payer's signature afterwards. On a release, `actor` has the right to it.
    /// Nothing says which of the two is being asked, so use a contract for each if the rules differ.
    /// The caller may be another condition, or anyone: the operator is `info.operator`, not `msg.sender`.
    /// In a batch, the whole action has a million gas.
    /// @param info Its token may be any contract.
    /// @param amount What is being paid in, which is `info.maxAmount`, or released, with the fee still in it.
    /// @param actor The caller, or the signer of a signed action, which for `settleTab` is the payer. For a payment
    /// over HTTP it is the facilitator.
    function check(PaymentInfo calldata info, uint256 amount, address actor) external view returns (bool);
}
