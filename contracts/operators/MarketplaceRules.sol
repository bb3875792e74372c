// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {PaymentInfo} from "../escrow/PaymentInfo.sol";
import {RequestStatus} from "./Dispute.sol";
import {Payment} from "./OperatorState.sol";
import {PaymentOperator} from "./PaymentOperator.sol";
import {Evidence} from "./modules/Evidence.sol";
import {Freeze} from "./modules/Freeze.sol";
import {RefundAfterRelease} from "./modules/RefundAfterRelease.sol";

/// @notice The merchant is paid unless the payer objects.
/// @dev The payer may release at any time. Anyone may once the escrow period is over and no request is open. The
/// arbiter can act only on the payer's request, and can award no more than was asked for.
abstract contract MarketplaceRules is PaymentOperator, Freeze, Evidence, RefundAfterRelease {
    function _releaseInFull(PaymentInfo calldata info, Payment memory payment, uint256 conceded) internal override {
        _closeRequest(payment.id, RequestStatus.Cancelled);

        _capture(info, payment.id, payment.held - conceded);
        _repay(info, payment, conceded);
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
        _requirePeriodOver(payment);
    }
}
