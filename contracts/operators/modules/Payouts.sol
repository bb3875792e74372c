// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {PaymentInfo} from "../../escrow/PaymentInfo.sol";
import {Dispute, Outcome} from "../Dispute.sol";
import {GasFloor} from "../GasFloor.sol";
import {Payment} from "../OperatorState.sol";
import {Fees} from "./Fees.sol";

/// @notice Moves held money once it is known who gets what, and keeps that outcome if the token refuses a transfer.
/// @dev The escrow can only return everything that it holds. So a split captures the merchant's share first, and if
/// that is refused, the payer's share waits with it, until `authorizationExpiry` at the latest.
abstract contract Payouts is Fees {
    /// @dev What the audited escrow's re-entrancy guard reverts with. Ours uses `ReentrancyGuardReentrantCall`.
    bytes4 private constant AUDITED_ESCROW_LOCKED = bytes4(keccak256("Reentrancy()"));

    event Released(bytes32 indexed paymentHash, uint256 amount);
    event RefundedInEscrow(bytes32 indexed paymentHash, uint256 amount);
    event PayoutBlocked(bytes32 indexed paymentHash, address recipient);

    error NoPayoutWaiting(bytes32 paymentHash);
    error PayoutStillBlocked(bytes32 paymentHash);
    error PaymentExpired(bytes32 paymentHash, uint256 expiredAt);

    /// @notice Finishes a payout that the token's blocklist or pause held up. Anyone may call it.
    function retryPayout(PaymentInfo calldata info) external nonReentrant {
        Payment memory payment = _load(info);
        Dispute storage dispute = _disputes[payment.id];
        bool inEscrow = payment.held != 0 || payment.unclaimed != 0;
        require(inEscrow && dispute.outcome != Outcome.Undecided, NoPayoutWaiting(payment.id));

        require(_payOut(info, payment, dispute.payerShare), PayoutStillBlocked(payment.id));
    }

    /// @dev Ends the payment by a ruling: the payer gets the award or the concession, whichever is larger.
    function _rule(PaymentInfo calldata info, Payment memory payment, uint96 award) internal {
        Dispute storage dispute = _disputes[payment.id];
        if (award > dispute.payerShare) dispute.payerShare = award;
        dispute.outcome = Outcome.Ruled;

        _payOut(info, payment, dispute.payerShare);
    }

    /// @dev Reverts if the token refuses.
    function _capture(PaymentInfo calldata info, bytes32 id, uint256 amount) internal {
        emit Released(id, amount);

        ESCROW.capture(info, amount, _feeOn(info, amount), address(this));
    }

    /// @dev Returns `share`, which must be all that is still held, and anything unclaimed. The share is stored only if
    /// the token refuses.
    /// @return Whether any money moved.
    function _repay(PaymentInfo calldata info, Payment memory payment, uint256 share) internal returns (bool) {
        uint256 amount = share + payment.unclaimed;
        if (amount == 0) return false;

        uint256 gasBefore = gasleft();
        try ESCROW.void(info) {
            emit RefundedInEscrow(payment.id, amount);
            return true;
        } catch (bytes memory reason) {
            if (share != 0) _disputes[payment.id].payerShare = _bounded(share, share);
            _keepOutcome(payment.id, info.payer, gasBefore, reason);
            return false;
        }
    }

    /// @return moved Whether any money moved.
    function _payOut(PaymentInfo calldata info, Payment memory payment, uint256 payerShare)
        internal
        returns (bool moved)
    {
        uint256 merchantShare = payment.held - payerShare;
        if (merchantShare != 0) {
            require(block.timestamp < info.authorizationExpiry, PaymentExpired(payment.id, info.authorizationExpiry));

            uint256 gasBefore = gasleft();
            try ESCROW.capture(info, merchantShare, _feeOn(info, merchantShare), address(this)) {
                emit Released(payment.id, merchantShare);
                moved = true;
            } catch (bytes memory reason) {
                _keepOutcome(payment.id, info.receiver, gasBefore, reason);
                return false;
            }
        }

        if (_repay(info, payment, payerShare)) moved = true;
    }

    /// @dev A caller can make the escrow fail too, by starving it of gas or by calling from inside it. Neither may pass
    /// for the token's refusal, or a payer could use up a ruling and leave the merchant's share to expire.
    function _keepOutcome(bytes32 id, address recipient, uint256 gasBefore, bytes memory reason) private {
        GasFloor.check(gasBefore, GasFloor.TRANSFER);
        // forge-lint: disable-next-line(unsafe-typecast)
        bytes4 selector = bytes4(reason);
        require(
            selector != ReentrancyGuardReentrantCall.selector && selector != AUDITED_ESCROW_LOCKED,
            ReentrancyGuardReentrantCall()
        );

        Dispute storage dispute = _disputes[id];
        if (dispute.outcome == Outcome.Undecided) dispute.outcome = Outcome.Agreed;

        emit PayoutBlocked(id, recipient);
    }
}
