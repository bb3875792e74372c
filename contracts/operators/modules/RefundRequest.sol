// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {PaymentInfo} from "../../escrow/PaymentInfo.sol";
import {IRecorder} from "../../recorders/IRecorder.sol";
import {Dispute, Outcome, RequestStatus} from "../Dispute.sol";
import {Payment} from "../OperatorState.sol";
import {EscrowPeriod} from "./EscrowPeriod.sol";
import {Consent, SIGNED_FIELDS, SignedActions} from "./SignedActions.sol";

/// @notice How a payer asks for money back, and withdraws the question.
/// @dev Nonce 0 is the payment itself. While anything is held, that request holds it, and silence can grant it.
/// Once nothing is held it is about released money, as is nonce n, which is about the recorder's release n. Such a
/// request holds nothing, and lapses at `refundExpiry`.
abstract contract RefundRequest is EscrowPeriod, SignedActions {
    /// @dev A payer who could take the revision to the end of its range would make every ruling revert.
    uint256 private constant MAX_REVISION_TO_REQUEST = 64;

    bytes32 private immutable REQUEST_TYPEHASH = keccak256(
        abi.encodePacked("RequestRefund(Payment payment,uint256 nonce,uint256 amount,uint256 revision,", SIGNED_FIELDS)
    );
    bytes32 private immutable CANCEL_TYPEHASH =
        keccak256(abi.encodePacked("CancelRequest(Payment payment,uint256 nonce,uint256 revision,", SIGNED_FIELDS));

    /// @param reopened False the first time, so that a list made from these events can show each request once.
    event RefundRequested(
        bytes32 indexed key,
        address indexed payer,
        address indexed receiver,
        bytes32 paymentHash,
        uint256 nonce,
        uint256 amount,
        bool reopened
    );
    event RequestStatusChanged(bytes32 indexed key, RequestStatus status);

    error RequestOpen(bytes32 key);
    error NoOpenRequest(bytes32 key);
    error TooManyRequests(bytes32 key);
    error AlreadyConceded(uint256 amount, uint256 conceded);
    error UnknownRelease(bytes32 paymentHash, uint256 nonce);
    error RefundWindowOver(bytes32 paymentHash, uint256 endedAt);

    /// @notice Asks for `amount` back, a concession included. Payer only; not again once the arbiter has ruled.
    function requestRefund(PaymentInfo calldata info, uint256 nonce, uint256 amount) external nonReentrant {
        _request(info, nonce, amount, msg.sender);
    }

    function requestRefundBySig(
        PaymentInfo calldata info,
        uint256 nonce,
        uint256 amount,
        uint256 revision,
        Consent calldata consent
    ) external nonReentrant {
        _requireRevision(getRequestKey(_idOf(info), nonce), revision);
        _request(info, nonce, amount, _signer(REQUEST_TYPEHASH, info, abi.encode(nonce, amount, revision), consent));
    }

    /// @notice Withdraws an open request. Payer only.
    function cancelRequest(PaymentInfo calldata info, uint256 nonce) external nonReentrant {
        _cancel(info, nonce, msg.sender);
    }

    function cancelRequestBySig(PaymentInfo calldata info, uint256 nonce, uint256 revision, Consent calldata consent)
        external
        nonReentrant
    {
        _cancel(info, nonce, _answerSigner(CANCEL_TYPEHASH, info, nonce, revision, consent));
    }

    /// @notice The key of a request in `getDispute` and in events. For nonce 0 it is the payment's hash.
    function getRequestKey(bytes32 paymentHash, uint256 nonce) public pure returns (bytes32) {
        return nonce == 0 ? paymentHash : keccak256(abi.encode(paymentHash, nonce));
    }

    function _setStatus(bytes32 key, RequestStatus status) internal {
        Dispute storage request = _disputes[key];
        request.status = status;
        request.revision += 1;

        emit RequestStatusChanged(key, status);
    }

    /// @dev The signer of an answer that has no field but the request and its revision.
    function _answerSigner(
        bytes32 typehash,
        PaymentInfo calldata info,
        uint256 nonce,
        uint256 revision,
        Consent calldata consent
    ) internal returns (address) {
        _requireRevision(getRequestKey(_idOf(info), nonce), revision);
        return _signer(typehash, info, abi.encode(nonce, revision), consent);
    }

    function _requireRefundWindow(PaymentInfo calldata info, bytes32 id) internal view {
        require(block.timestamp < info.refundExpiry, RefundWindowOver(id, info.refundExpiry));
    }

    function _concernsHeldMoney(Payment memory payment, uint256 nonce) internal pure returns (bool) {
        return nonce == 0 && payment.held != 0;
    }

    function _request(PaymentInfo calldata info, uint256 nonce, uint256 amount, address actor) private {
        Payment memory payment = _load(info);
        bytes32 key = getRequestKey(payment.id, nonce);
        Dispute storage request = _disputes[key];
        require(actor == info.payer, NotPayer(actor));
        require(!request.isOpen(), RequestOpen(key));
        require(request.status != RequestStatus.Denied && request.outcome != Outcome.Ruled, AlreadyRuled(key));
        require(request.revision < MAX_REVISION_TO_REQUEST, TooManyRequests(key));

        bool reopened = request.requested != 0;
        if (_concernsHeldMoney(payment, nonce)) {
            _requireUndecided(payment);
            _requireInPeriod(payment);
            request.requested = _bounded(amount, payment.held);
            require(amount > request.payerShare, AlreadyConceded(amount, request.payerShare));
        } else {
            _requireRefundWindow(info, payment.id);
            request.requested = _bounded(amount, _released(payment, nonce));
        }
        request.status = RequestStatus.Pending;
        request.revision += 1;

        emit RefundRequested(key, info.payer, info.receiver, payment.id, nonce, amount, reopened);
    }

    function _cancel(PaymentInfo calldata info, uint256 nonce, address actor) private {
        bytes32 key = getRequestKey(_idOf(info), nonce);
        require(actor == info.payer, NotPayer(actor));
        require(_disputes[key].isOpen(), NoOpenRequest(key));

        _setStatus(key, RequestStatus.Cancelled);
    }

    /// @dev The most that a request on released money can ask for.
    function _released(Payment memory payment, uint256 nonce) private view returns (uint256) {
        if (nonce == 0) return payment.refundable;

        IRecorder recorder = payment.terms.recorder;
        uint256 paid = address(recorder) == address(0) ? 0 : recorder.getRecordedAmount(payment.id, nonce);
        require(paid != 0, UnknownRelease(payment.id, nonce));
        return Math.min(paid, payment.refundable);
    }
}
