// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {OperatorKind} from "../../../contracts/operators/OperatorFactory.sol";
import {OperatorState} from "../../../contracts/operators/OperatorState.sol";
import {Action} from "../fixture/ActionEncoder.sol";
import {AMOUNT, PERIOD_END} from "../fixture/Defaults.sol";
import {SignedFixture} from "./SignedFixture.sol";

/// @notice A delivery's approval, which the arbiter signs for the whole amount and someone else submits.
contract SignedDeliveryTest is SignedFixture {
    function setUp() public override {
        super.setUp();
        _prepare(OperatorKind.Delivery, world.termsOf(OperatorKind.Delivery));
        _authorize();

        intent.info = info;
        (intent.action, intent.signer, intent.amount, intent.deadline) = (Action.Release, arbiter, AMOUNT, PERIOD_END);
    }

    function test_payerCannotVoidAnApprovalByReleasingALittleFirst() public {
        bytes memory signature = _sign();
        _releasePart(payer, 50);
        _relay(signature);

        _assertSplit(0, AMOUNT);
    }

    function test_approvalLeavesALaterConcessionToThePayer() public {
        bytes memory signature = _sign();
        _refundInEscrow(merchant, 30e6);
        _relay(signature);

        _assertSplit(30e6, 70e6);
    }

    function test_approvalOfAnEndedPaymentFindsNothingHeld() public {
        _refundInEscrow(arbiter, 40e6);
        _expectRefusal(_sign(), OperatorState.NothingHeld.selector, abi.encode(id));
    }

    function test_approvalOfMoreThanThePaymentIsRefused() public {
        intent.amount = AMOUNT + 1;
        _expectRefusal(_sign(), OperatorState.InvalidAmount.selector, abi.encode(AMOUNT + 1, AMOUNT));
    }

    function test_payersOwnSignatureIsForTheExactAmount() public {
        intent.signer = payer;
        _releasePart(payer, 30e6);
        _expectRefusal(_sign(), OperatorState.InvalidAmount.selector, abi.encode(AMOUNT, 70e6));
    }
}
