// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {RequestStatus} from "../../../contracts/operators/Dispute.sol";
import {OperatorState} from "../../../contracts/operators/OperatorState.sol";
import {PaymentOperator} from "../../../contracts/operators/PaymentOperator.sol";
import {EscrowPeriod} from "../../../contracts/operators/modules/EscrowPeriod.sol";
import {Payouts} from "../../../contracts/operators/modules/Payouts.sol";
import {RefundAfterRelease} from "../../../contracts/operators/modules/RefundAfterRelease.sol";
import {AMOUNT, EXPIRY, PERIOD_END} from "../fixture/Defaults.sol";
import {Fixture} from "../fixture/Fixture.sol";

/// @notice `refundInEscrow` by the merchant.
contract ConcessionsTest is Fixture {
    function setUp() public override {
        super.setUp();
        _open(_terms());
    }

    function test_fullRefundRepaysNowWithoutAFee() public {
        _expectEmit();
        emit Payouts.RefundedInEscrow(id, AMOUNT);
        _refundInEscrow(merchant, AMOUNT);

        _assertSplit(AMOUNT, 0);
    }

    function test_fullRefundApprovesARequestEvenAfterExpiry() public {
        _request(0, 40e6);
        _warp(EXPIRY);
        _refundInEscrow(merchant, AMOUNT);

        _assertStatus(id, RequestStatus.Approved);
        _assertSplit(AMOUNT, 0);
    }

    function test_payerAndStrangerCannotRefund() public {
        _request(0, AMOUNT);

        _expectRevert(RefundAfterRelease.NotMerchantOrArbiter.selector, abi.encode(payer));
        _refundInEscrow(payer, AMOUNT);
        _expectRevert(RefundAfterRelease.NotMerchantOrArbiter.selector, abi.encode(stranger));
        _refundInEscrow(stranger, AMOUNT);
    }

    function test_refusesZeroAndMoreThanIsHeld() public {
        _expectRevert(OperatorState.InvalidAmount.selector, abi.encode(0, AMOUNT));
        _refundInEscrow(merchant, 0);
        _expectRevert(OperatorState.InvalidAmount.selector, abi.encode(AMOUNT + 1, AMOUNT));
        _refundInEscrow(merchant, AMOUNT + 1);
    }

    function test_concessionIsPaidWhenThePaymentEnds() public {
        _expectEmit();
        emit PaymentOperator.Conceded(id, 30e6);
        _refundInEscrow(merchant, 30e6);
        _assertSplit(0, 0);

        _warp(PERIOD_END);
        _release(merchant);
        _assertSplit(30e6, 70e6);
    }

    function test_concessionIsARunningTotalSoARetryCountsOnce() public {
        _refundInEscrow(merchant, 30e6);
        _refundInEscrow(merchant, 30e6);
        _refundInEscrow(merchant, 45e6);
        _release(payer);

        _assertSplit(45e6, 55e6);
    }

    function test_concessionCannotBeLowered() public {
        _refundInEscrow(merchant, 30e6);

        _expectRevert(PaymentOperator.ConcessionLowered.selector, abi.encode(30e6 - 1, 30e6));
        _refundInEscrow(merchant, 30e6 - 1);
    }

    function test_noReleaseEatsIntoAConcession() public {
        _refundInEscrow(merchant, 30e6);
        _releasePart(payer, 50e6);

        _expectRevert(OperatorState.InvalidAmount.selector, abi.encode(20e6 + 1, 20e6));
        _releasePart(payer, 20e6 + 1);

        _releasePart(payer, 20e6);
        _assertSplit(30e6, 70e6);
    }

    function test_coveringARequestLiftsTheHoldButKeepsThePeriod() public {
        _request(0, 30e6);
        _refundInEscrow(merchant, 30e6 - 1);
        _assertStatus(id, RequestStatus.Pending);

        _refundInEscrow(merchant, 30e6);
        _assertStatus(id, RequestStatus.Approved);
        _expectRevert(EscrowPeriod.EscrowPeriodActive.selector, abi.encode(id, PERIOD_END));
        _release(merchant);

        _warp(PERIOD_END);
        _release(merchant);
        _assertSplit(30e6, 70e6);
    }

    function testFuzz_payerGetsTheLargerOfConcessionAndAward(uint256 concessionSeed, uint256 awardSeed) public {
        (uint256 concession, uint256 award) = (1 + concessionSeed % (AMOUNT - 1), 1 + awardSeed % AMOUNT);
        _request(0, AMOUNT);
        _refundInEscrow(merchant, concession);
        _refundInEscrow(arbiter, award);

        uint256 repaid = Math.max(concession, award);
        _assertSplit(repaid, AMOUNT - repaid);
    }

    function test_concessionSurvivesADenial() public {
        _request(0, AMOUNT);
        _refundInEscrow(merchant, 30e6);
        _deny(arbiter, 0);
        _warp(PERIOD_END);
        _release(merchant);

        _assertSplit(30e6, 70e6);
    }
}
