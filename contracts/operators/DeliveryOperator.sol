// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {PaymentInfo} from "../escrow/PaymentInfo.sol";
import {EscrowDeployment, OperatorState, Payment} from "./OperatorState.sol";
import {PaymentOperator} from "./PaymentOperator.sol";

/// @notice The payer is repaid unless the arbiter, or the payer, approves the delivery.
/// @dev The arbiter needs no request to rule, and anyone may refund in full once the escrow period is over.
contract DeliveryOperator is PaymentOperator {
    constructor(EscrowDeployment memory deployment) OperatorState(deployment) {}

    /// @dev An approval stands even if the token refuses the transfer, or a pause would turn it into a refund.
    function _releaseInFull(PaymentInfo calldata info, Payment memory payment, uint256 conceded) internal override {
        _payOut(info, payment, conceded);
    }

    function _refundWithoutMerchant(PaymentInfo calldata info, Payment memory payment, uint96 amount, address actor)
        internal
        override
    {
        if (actor != payment.terms.arbiter) {
            _requirePeriodOver(payment);
            require(amount == payment.held, NotFullAmount(amount, payment.held));
        }

        if (amount == payment.held) _repay(info, payment, amount);
        else _rule(info, payment, amount);
    }

    function _checkRelease(PaymentInfo calldata info, Payment memory payment, address actor, bool)
        internal
        pure
        override
    {
        require(actor == info.payer || actor == payment.terms.arbiter, NotPayerOrArbiter(actor));
    }
}
