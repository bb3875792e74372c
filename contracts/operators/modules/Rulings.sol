// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {PaymentInfo} from "../../escrow/PaymentInfo.sol";
import {Dispute, RequestStatus} from "../Dispute.sol";
import {Payment} from "../OperatorState.sol";
import {SilenceRule} from "../Terms.sol";
import {Payouts} from "./Payouts.sol";
import {RefundRequest} from "./RefundRequest.sol";
import {Consent, SIGNED_FIELDS} from "./SignedActions.sol";

/// @notice The arbiter's answers to a request, and what happens when none comes.
abstract contract Rulings is RefundRequest, Payouts {
    bytes32 private immutable DENY_TYPEHASH =
        keccak256(abi.encodePacked("DenyRequest(Payment payment,uint256 nonce,uint256 revision,", SIGNED_FIELDS));
    bytes32 private immutable REFUSE_TYPEHASH =
        keccak256(abi.encodePacked("RefuseToRule(Payment payment,uint256 nonce,uint256 revision,", SIGNED_FIELDS));

    error NoPendingRequest(bytes32 key);
    error RulingDeadlinePassed(bytes32 paymentHash, uint256 deadline);
    error RulingDeadlineNotReached(bytes32 paymentHash, uint256 deadline);

    /// @notice Turns a request down for good. The escrow period runs on as it was. Arbiter only.
    function deny(PaymentInfo calldata info, uint256 nonce) external nonReentrant {
        _answer(info, _load(info), nonce, msg.sender, RequestStatus.Denied);
    }

    function denyBySig(PaymentInfo calldata info, uint256 nonce, uint256 revision, Consent calldata consent)
        external
        nonReentrant
    {
        address signer = _answerSigner(DENY_TYPEHASH, info, nonce, revision, consent);
        _answer(info, _load(info), nonce, signer, RequestStatus.Denied);
    }

    /// @notice Declines to rule. The request stays open for the parties to settle, until the deadline. Arbiter only.
    /// @dev It names the revision even when sent directly. Else the payer could swap a small request for a large one
    /// just before the refusal lands, and win that by silence.
    function refuse(PaymentInfo calldata info, uint256 nonce, uint256 revision) external nonReentrant {
        _requireRevision(getRequestKey(_idOf(info), nonce), revision);
        _answer(info, _load(info), nonce, msg.sender, RequestStatus.Refused);
    }

    function refuseBySig(PaymentInfo calldata info, uint256 nonce, uint256 revision, Consent calldata consent)
        external
        nonReentrant
    {
        address signer = _answerSigner(REFUSE_TYPEHASH, info, nonce, revision, consent);
        _answer(info, _load(info), nonce, signer, RequestStatus.Refused);
    }

    /// @notice Ends a payment whose request is still open at the ruling deadline, as `onArbiterSilence` says.
    /// Anyone may call it.
    function resolve(PaymentInfo calldata info) external nonReentrant {
        Payment memory payment = _load(info);
        Dispute storage request = _disputes[payment.id];
        _requireHeld(payment);
        require(request.isOpen(), NoOpenRequest(payment.id));
        uint256 deadline = _rulingDeadline(payment.periodStart, payment.terms);
        require(block.timestamp >= deadline, RulingDeadlineNotReached(payment.id, deadline));

        bool granted = payment.terms.onArbiterSilence == SilenceRule.Refund;
        _setStatus(payment.id, granted ? RequestStatus.Approved : RequestStatus.Denied);

        // The payer may have released some of what they asked for.
        _rule(info, payment, granted ? _bounded(Math.min(request.requested, payment.held), payment.held) : 0);
    }

    /// @dev Checks that `actor` may rule on the request now, and records the answer.
    function _answer(
        PaymentInfo calldata info,
        Payment memory payment,
        uint256 nonce,
        address actor,
        RequestStatus status
    ) internal {
        bytes32 key = getRequestKey(payment.id, nonce);
        Dispute storage request = _disputes[key];
        require(actor == payment.terms.arbiter, NotArbiter(actor));
        require(request.requested != 0 && request.status == RequestStatus.Pending, NoPendingRequest(key));

        if (_concernsHeldMoney(payment, nonce)) {
            uint256 deadline = _rulingDeadline(payment.periodStart, payment.terms);
            require(block.timestamp < deadline, RulingDeadlinePassed(payment.id, deadline));
        } else {
            _requireRefundWindow(info, payment.id);
        }

        _setStatus(key, status);
    }
}
