// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {OperatorKind} from "../../../contracts/operators/OperatorFactory.sol";
import {OperatorState} from "../../../contracts/operators/OperatorState.sol";
import {PaymentOperator} from "../../../contracts/operators/PaymentOperator.sol";
import {EscrowPeriod} from "../../../contracts/operators/modules/EscrowPeriod.sol";
import {Payouts} from "../../../contracts/operators/modules/Payouts.sol";
import {AMOUNT, EXPIRY, PERIOD_END} from "../fixture/Defaults.sol";
import {Fixture} from "../fixture/Fixture.sol";

contract DeliveryOperatorTest is Fixture {
    function setUp() public override {
        super.setUp();
        _prepare(OperatorKind.Delivery, world.termsOf(OperatorKind.Delivery));
        _authorize();
    }

    function test_arbiterReleases() public {
        _expectEmit();
        emit Payouts.Released(id, AMOUNT);
        _release(arbiter);

        _assertSplit(0, AMOUNT);
    }

    function test_payerReleasesInPartOrInFull() public {
        _releasePart(payer, 30e6);
        _assertSplit(0, 30e6);

        _release(payer);
        _assertSplit(0, AMOUNT);
    }

    function test_timeNeverPaysTheMerchant() public {
        _warp(EXPIRY - 1);

        _expectRevert(OperatorState.NotPayerOrArbiter.selector, abi.encode(merchant));
        _release(merchant);
        _expectRevert(OperatorState.NotPayerOrArbiter.selector, abi.encode(stranger));
        _release(stranger);
    }

    function test_arbiterRefundsWithoutARequest() public {
        _expectEmit();
        emit Payouts.RefundedInEscrow(id, AMOUNT);
        _refundInEscrow(arbiter, AMOUNT);

        _assertSplit(AMOUNT, 0);
    }

    function test_merchantRefundsAtAnyTime() public {
        _refundInEscrow(merchant, AMOUNT);

        _assertSplit(AMOUNT, 0);
    }

    function test_arbitersPartialRefundIsASplit() public {
        _refundInEscrow(arbiter, 40e6);

        _assertSplit(40e6, 60e6);
    }

    function test_merchantsPartialRefundIsAConcessionAndPaysThemNothing() public {
        _refundInEscrow(merchant, 1);
        _assertSplit(0, 0);

        _refundInEscrow(merchant, 30e6);
        _release(arbiter);
        _assertSplit(30e6, 70e6);
    }

    function test_anyoneRefundsInFullOnceThePeriodIsOver() public {
        _warp(PERIOD_END - 1);
        _expectRevert(EscrowPeriod.EscrowPeriodActive.selector, abi.encode(id, PERIOD_END));
        _refundInEscrow(payer, AMOUNT);

        _warp(PERIOD_END);
        _expectRevert(PaymentOperator.NotFullAmount.selector, abi.encode(1, AMOUNT));
        _refundInEscrow(stranger, 1);

        _refundInEscrow(stranger, AMOUNT);
        _assertSplit(AMOUNT, 0);
    }

    function test_pauseCannotTurnAnApprovalIntoARefund() public {
        world.setPaused(true);
        _expectEmit();
        emit Payouts.PayoutBlocked(id, merchant);
        _release(arbiter);
        world.setPaused(false);
        _warp(PERIOD_END);

        _expectRevert(OperatorState.AlreadyDecided.selector, abi.encode(id));
        _refundInEscrow(payer, AMOUNT);

        operator.retryPayout(info);
        _assertSplit(0, AMOUNT);
    }

    function test_anyoneExpiresIt() public {
        _warp(EXPIRY);
        _expire();

        _assertSplit(AMOUNT, 0);
    }

    function test_needsACaptureWindowAfterThePeriod() public {
        info.authorizationExpiry = PERIOD_END + 1 days - 1;
        _expectRevert(
            EscrowPeriod.AuthorizationExpiryTooEarly.selector, abi.encode(PERIOD_END + 1 days - 1, PERIOD_END + 1 days)
        );
        operator.authorize(info, AMOUNT, collector, "");
    }

    function test_hasNoFreezeRequestOrCharge() public {
        vm.expectRevert(bytes(""));
        _freeze(payer);
        vm.expectRevert(bytes(""));
        _request(0, 1);
        vm.expectRevert(bytes(""));
        operator.charge(info, AMOUNT, collector, "", 2e6, address(operator));
    }
}
