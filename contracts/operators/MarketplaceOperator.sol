// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {PaymentInfo} from "../escrow/PaymentInfo.sol";
import {RequestStatus} from "./Dispute.sol";
import {EscrowDeployment, OperatorState, Payment} from "./OperatorState.sol";
import {PaymentOperator} from "./PaymentOperator.sol";
import {Terms} from "./Terms.sol";
import {Evidence} from "./modules/Evidence.sol";
import {Freeze} from "./modules/Freeze.sol";
import {RefundAfterRelease} from "./modules/RefundAfterRelease.sol";

/// @notice The merchant is paid unless the payer objects.
/// @dev The payer may release at any time. Anyone may once the escrow period is over and no request is open. The
/// arbiter can act only on the payer's request, and can award no more than was asked for.
contract MarketplaceOperator is PaymentOperator, Freeze, Evidence, RefundAfterRelease {
    error ChargeWouldSkipEscrow(uint256 escrowPeriodSeconds);

    constructor(EscrowDeployment memory deployment) OperatorState(deployment) {}

    /// @notice Takes a payment and pays the merchant at once. The arguments are those of the escrow's own function.
    /// @dev A payer's signature does not say whether it is for `authorize` or `charge`. So this works only where the
    /// terms promise no escrow period, and both conditions apply.
    function charge(
        PaymentInfo calldata info,
        uint256 amount,
        address tokenCollector,
        bytes calldata collectorData,
        uint256 feeAmount,
        address feeReceiver
    ) external nonReentrant {
        Terms memory terms = getTerms();
        require(terms.escrowPeriodSeconds == 0, ChargeWouldSkipEscrow(terms.escrowPeriodSeconds));
        _admit(info, terms, amount, tokenCollector);
        _requireCondition(terms.releaseCondition, info, amount, msg.sender);

        ESCROW.charge(info, amount, tokenCollector, collectorData, feeAmount, feeReceiver);
        _record(info, terms, amount);
    }

    function _releaseInFull(PaymentInfo calldata info, Payment memory payment, uint256 conceded) internal override {
        _closeRequest(payment.id, RequestStatus.Cancelled);

        _capture(info, payment.id, payment.held - conceded);
        if (conceded != 0) _repay(info, payment.id, conceded);
    }

    function _refundWithoutMerchant(PaymentInfo calldata info, Payment memory payment, uint96 amount, address actor)
        internal
        override
    {
        require(actor == payment.terms.arbiter, NotMerchantOrArbiter(actor));
        _answer(info, payment, 0, actor, RequestStatus.Approved);
        _rule(info, payment, _bounded(amount, _disputes[payment.id].requested));
    }

    function _closeRequest(bytes32 id, RequestStatus status) internal override {
        if (_disputes[id].isOpen()) _setStatus(id, status);
    }

    function _checkRelease(PaymentInfo calldata info, Payment memory payment, address actor, bool inFull)
        internal
        view
        override
    {
        if (actor == info.payer) return;

        require(inFull, NotPayer(actor));
        require(!_disputes[payment.id].isOpen(), RequestOpen(payment.id));
        _requirePeriodOver(info, payment);
    }
}
