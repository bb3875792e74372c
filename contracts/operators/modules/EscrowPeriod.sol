// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {PaymentInfo} from "../../escrow/PaymentInfo.sol";
import {FreezeStatus} from "../Dispute.sol";
import {OperatorState, Payment} from "../OperatorState.sol";
import {Terms} from "../Terms.sol";

/// @notice A payment's deadlines. They follow from the payment and the terms, so nobody can push them back.
abstract contract EscrowPeriod is OperatorState {
    /// @notice The least time in which the merchant can collect, however long a dispute runs.
    uint256 public constant MIN_CAPTURE_WINDOW = 1 days;

    error AuthorizationExpiryTooEarly(uint256 authorizationExpiry, uint256 earliest);
    error EscrowPeriodActive(bytes32 paymentHash, uint256 endsAt);
    error EscrowPeriodOver(bytes32 paymentHash, uint256 endedAt);

    function _periodEnd(Payment memory payment) internal view returns (uint256 end) {
        end = payment.periodStart + payment.terms.escrowPeriodSeconds;
        if (_disputes[payment.id].freeze == FreezeStatus.Frozen) end += payment.terms.freezeSeconds;
    }

    function _requireInPeriod(Payment memory payment) internal view {
        uint256 end = _periodEnd(payment);
        require(block.timestamp < end, EscrowPeriodOver(payment.id, end));
    }

    function _requirePeriodOver(Payment memory payment) internal view {
        uint256 end = _periodEnd(payment);
        require(block.timestamp >= end, EscrowPeriodActive(payment.id, end));
    }

    /// @dev Were this counted from a request, a payer could ask for one unit, cancel, ask for everything at the last
    /// second, and win by silence.
    function _rulingDeadline(uint256 periodStart, Terms memory terms) internal pure returns (uint256) {
        return periodStart + terms.escrowPeriodSeconds + terms.freezeSeconds + terms.rulingSeconds;
    }

    function _latestPeriodStart(PaymentInfo calldata info) internal pure virtual returns (uint256) {
        return info.preApprovalExpiry;
    }

    /// @dev Without this a payer could take delivery, outwait the payment, and reclaim it from the escrow.
    function _requireCaptureWindow(PaymentInfo calldata info, Terms memory terms) internal pure {
        uint256 earliest = _rulingDeadline(_latestPeriodStart(info), terms) + MIN_CAPTURE_WINDOW;
        require(info.authorizationExpiry >= earliest, AuthorizationExpiryTooEarly(info.authorizationExpiry, earliest));
    }
}
