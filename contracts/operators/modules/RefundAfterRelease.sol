// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20, SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {PaymentInfo} from "../../escrow/PaymentInfo.sol";
import {Dispute, Outcome, RequestStatus} from "../Dispute.sol";
import {Payment} from "../OperatorState.sol";
import {Rulings} from "./Rulings.sol";
import {Consent, SIGNED_FIELDS} from "./SignedActions.sol";

/// @notice Repays money that the merchant already has, from the ERC-20 allowance that they gave to this operator.
/// @dev Anyone can pay a merchant unasked. So the arbiter can never take more, over all of a payment's requests, than
/// that payment brought the merchant after fees.
abstract contract RefundAfterRelease is Rulings {
    using SafeERC20 for IERC20;

    bytes32 private immutable REFUND_TYPEHASH = keccak256(
        abi.encodePacked("Refund(Payment payment,uint256 nonce,uint256 amount,uint256 revision,", SIGNED_FIELDS)
    );

    mapping(bytes32 paymentHash => uint256) public refundedAfterRelease;

    event Refunded(bytes32 indexed paymentHash, uint256 nonce, uint256 amount);

    error NotMerchantOrArbiter(address actor);
    error RequestConcernsHeldMoney(bytes32 paymentHash);

    /// @notice Repays `amount` of released money. The merchant may do so unasked; the arbiter only on a request.
    /// @param nonce The request that this answers, if there is one.
    function refund(PaymentInfo calldata info, uint256 nonce, uint256 amount) external nonReentrant {
        _refund(info, nonce, amount, msg.sender);
    }

    function refundBySig(
        PaymentInfo calldata info,
        uint256 nonce,
        uint256 amount,
        uint256 revision,
        Consent calldata consent
    ) external nonReentrant {
        _requireRevision(getRequestKey(_idOf(info), nonce), revision);
        _refund(info, nonce, amount, _signer(REFUND_TYPEHASH, info, abi.encode(nonce, amount, revision), consent));
    }

    function _refund(PaymentInfo calldata info, uint256 nonce, uint256 amount, address actor) private {
        Payment memory payment = _load(info);
        _requireRefundWindow(info, payment.id);

        if (actor == info.receiver) {
            _creditRequest(payment, nonce, _bounded(amount, payment.refundable));
        } else {
            require(actor == payment.terms.arbiter, NotMerchantOrArbiter(actor));
            require(!_concernsHeldMoney(payment, nonce), RequestConcernsHeldMoney(payment.id));
            _answer(info, payment, nonce, actor, RequestStatus.Approved);

            Dispute storage request = _disputes[getRequestKey(payment.id, nonce)];
            _bounded(amount, Math.min(request.requested, _keptByMerchant(info, payment)));
            request.outcome = Outcome.Ruled;
        }
        refundedAfterRelease[payment.id] += amount;

        emit Refunded(payment.id, nonce, amount);

        IERC20(info.token).safeTransferFrom(info.receiver, address(this), amount);
        IERC20(info.token).forceApprove(REFUND_COLLECTOR, amount);
        ESCROW.refund(info, amount, REFUND_COLLECTOR, "");
    }

    /// @dev Counts the merchant's own refund against the request that it answers, leaving the arbiter only the rest.
    function _creditRequest(Payment memory payment, uint256 nonce, uint96 amount) private {
        bytes32 key = getRequestKey(payment.id, nonce);
        Dispute storage request = _disputes[key];
        if (!request.isOpen() || _concernsHeldMoney(payment, nonce)) return;

        if (amount >= request.requested) {
            _setStatus(key, RequestStatus.Approved);
        } else {
            request.requested -= amount;
            request.revision += 1;
        }
    }

    /// @dev The fee on the total is at least the sum of the fees on each release, so this errs toward the merchant.
    function _keptByMerchant(PaymentInfo calldata info, Payment memory payment) private view returns (uint256) {
        uint256 released = payment.refundable + refundedAfterRelease[payment.id];
        return Math.saturatingSub(payment.refundable, _feeOn(info, released));
    }
}
