// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {PaymentInfo} from "../escrow/PaymentInfo.sol";

/// @notice Is told of a payment's authorize or charge, which is its action 0, and of each plain release after it:
/// `release`, `releasePart`, `releaseBySig` or `settleTab`. A charge is that one action, with no release.
/// @dev A revert stops that action. Refunds, rulings and expiry are never recorded, so a recorder cannot stop them.
/// Nor is it a ledger: it does not hear of what a ruling, silence or `retryPayout` pays the merchant.
interface IRecorder {
    /// @dev Anyone can call this, and any contract can name itself as `info.operator`. Require that `msg.sender` is
    /// `info.operator`, and an operator that you trust. `OperatorFactory.isGenuine` proves only its code: anyone can
    /// deploy one that names this recorder, and pay themselves in a token of their own.
    /// An operator calls last, after the escrow, and cannot be re-entered to move money. The recorder does the
    /// numbering: the first call for a payment is action 0. In a batch, the whole action has a million gas.
    /// @param amount What was paid in or released, with the fee still in it. A delivery's approval is recorded even if
    /// the token refuses the payout, which may then never happen.
    function record(PaymentInfo calldata info, uint256 amount) external;

    /// @notice The amount of the payment's action number `index`, or zero if there was no such action.
    /// @dev An operator asks only when a payer requests a refund with a nonce above zero, which is `index`. The answer
    /// caps that request, as does what is still refundable. Zero or a revert refuses it, and leaves nonce 0 as it is.
    /// So a recorder that has no use for such requests can always return zero.
    /// @param paymentHash The escrow's `getHash(info)`.
    function getRecordedAmount(bytes32 paymentHash, uint256 index) external view returns (uint256);
}
