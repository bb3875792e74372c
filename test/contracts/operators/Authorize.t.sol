// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IAuthCaptureEscrow} from "../../../contracts/escrow/IAuthCaptureEscrow.sol";
import {RequestStatus} from "../../../contracts/operators/Dispute.sol";
import {OperatorKind} from "../../../contracts/operators/OperatorFactory.sol";
import {OperatorState} from "../../../contracts/operators/OperatorState.sol";
import {PaymentOperator} from "../../../contracts/operators/PaymentOperator.sol";
import {EscrowPeriod} from "../../../contracts/operators/modules/EscrowPeriod.sol";
import {Fees} from "../../../contracts/operators/modules/Fees.sol";
import {AMOUNT, EXPIRY, FEE_BPS, FUNDS, PERIOD_END} from "../fixture/Defaults.sol";
import {Fixture} from "../fixture/Fixture.sol";

contract AuthorizeTest is Fixture {
    function setUp() public override {
        super.setUp();
        _prepare(OperatorKind.Marketplace, _terms());
    }

    function test_anyoneSubmitsThePayersSignature() public {
        _expectEmit();
        emit PaymentOperator.PaymentOpened(id, payer, merchant);
        _authorize();

        _assertSplit(0, 0);
        _assertStatus(id, RequestStatus.None);
    }

    function test_acceptsPermit2() public {
        operator.authorize(info, AMOUNT, world.permit2Collector(), world.signPermit2(info));

        _assertSplit(0, 0);
    }

    function test_happyPathStoresNothingInTheOperator() public {
        vm.record();
        _authorize();
        _warp(PERIOD_END);
        _release(stranger);

        (, bytes32[] memory writes) = vm.accesses(address(operator));
        assertEq(writes.length, 0);
        _assertSplit(0, AMOUNT);
    }

    function test_strangerCannotBurnThePaymentForOneUnit() public {
        _expectRefusal(1, PaymentOperator.NotFullAmount.selector, abi.encode(1, AMOUNT));
    }

    function test_refusesAnUnknownCollector() public {
        collector = stranger;
        _expectRefusal(AMOUNT, PaymentOperator.UnknownCollector.selector, abi.encode(stranger));
    }

    function test_refusesAnotherOperatorsPayment() public {
        info.operator = stranger;
        _expectRefusal(AMOUNT, OperatorState.WrongOperator.selector, abi.encode(stranger));
    }

    function test_refusesOtherFeeBounds() public {
        info.minFeeBps = 0;
        _expectRefusal(AMOUNT, Fees.WrongFeeBounds.selector, abi.encode(0, FEE_BPS, FEE_BPS));

        (info.minFeeBps, info.maxFeeBps) = (FEE_BPS, FEE_BPS + 1);
        _expectRefusal(AMOUNT, Fees.WrongFeeBounds.selector, abi.encode(FEE_BPS, FEE_BPS + 1, FEE_BPS));
    }

    function test_refusesAnotherFeeReceiver() public {
        info.feeReceiver = address(0);
        _expectRefusal(AMOUNT, Fees.WrongFeeReceiver.selector, abi.encode(0));
    }

    function test_refusesAnExpiryThatCutsTheCaptureWindow() public {
        info.authorizationExpiry = EXPIRY - 1;
        _expectRefusal(AMOUNT, EscrowPeriod.AuthorizationExpiryTooEarly.selector, abi.encode(EXPIRY - 1, EXPIRY));
    }

    function test_largestPaymentFitsTheDisputeSlot() public {
        info.maxAmount = 2 ** 96;
        _expectRefusal(2 ** 96, PaymentOperator.AmountTooLarge.selector, abi.encode(2 ** 96, 2 ** 96 - 1));

        info.maxAmount -= 1;
        world.mint(payer, info.maxAmount);
        _authorize();
        _request(0, info.maxAmount);
        _refundInEscrow(arbiter, info.maxAmount);
        _assertBalance(payer, FUNDS + info.maxAmount);
    }

    function test_refusesTheSamePaymentTwice() public {
        _authorize();
        _expectRefusal(AMOUNT, IAuthCaptureEscrow.PaymentAlreadyCollected.selector, abi.encode(id));
    }

    function test_paymentThatWasNeverMadeIsUnknown() public {
        _expectRevert(OperatorState.UnknownPayment.selector, abi.encode(id));
        _request(0, 1);
    }

    function _expectRefusal(uint256 amount, bytes4 selector, bytes memory args) private {
        bytes memory signature = world.signErc3009(info);
        _expectRevert(selector, args);
        operator.authorize(info, amount, collector, signature);
    }
}
