// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {OperatorKind} from "../../../contracts/operators/OperatorFactory.sol";
import {OperatorState} from "../../../contracts/operators/OperatorState.sol";
import {PaymentOperator} from "../../../contracts/operators/PaymentOperator.sol";
import {Terms} from "../../../contracts/operators/Terms.sol";
import {EscrowPeriod} from "../../../contracts/operators/modules/EscrowPeriod.sol";
import {AMOUNT, EXPIRY, FUNDS, PERIOD_END, RULING_DEADLINE} from "../fixture/Defaults.sol";
import {Fault, Faulty, FaultyPlugin} from "../fixture/Faults.sol";
import {Fixture} from "../fixture/Fixture.sol";

/// @notice What a condition or a recorder can stop, and what it never can.
contract ForeignCodeTest is Fixture {
    FaultyPlugin private plugin;

    function setUp() public override {
        super.setUp();
        plugin = FaultyPlugin(vm.deployCode("Faults.sol:FaultyPlugin"));
    }

    function test_authorizeConditionIsAskedAboutTheCallerAndStopsAPayment() public {
        Terms memory terms = _terms();
        terms.authorizeCondition = plugin;
        _prepare(OperatorKind.Marketplace, terms);
        plugin.setFault(Fault.Refuse);

        vm.expectCall(address(plugin), abi.encodeCall(plugin.check, (info, AMOUNT, address(this))));
        _expectRevert(PaymentOperator.ConditionNotMet.selector, abi.encode(plugin));
        operator.authorize(info, AMOUNT, collector, "");
    }

    function test_releaseConditionIsAskedAboutTheActorAndStopsAPlainRelease() public {
        _openWithPlugin(OperatorKind.Marketplace);
        plugin.setFault(Fault.Refuse);

        vm.expectCall(address(plugin), abi.encodeCall(plugin.check, (info, 30e6, payer)));
        _expectRevert(PaymentOperator.ConditionNotMet.selector, abi.encode(plugin));
        _releasePart(payer, 30e6);
    }

    function test_metConditionGivesNobodyARightToRelease() public {
        _openWithPlugin(OperatorKind.Marketplace);

        _expectRevert(EscrowPeriod.EscrowPeriodActive.selector, abi.encode(id, PERIOD_END));
        _release(merchant);
    }

    function test_recorderThatRevertsStopsAPlainRelease() public {
        Terms memory terms = _terms();
        terms.recorder = plugin;
        _open(terms);
        plugin.setFault(Fault.Revert);

        _expectRevert(Faulty.Broken.selector, "");
        _release(payer);
    }

    function test_recorderHearsOfADeliveryApprovalEvenIfItsPayoutIsBlocked() public {
        Terms memory terms = world.termsOf(OperatorKind.Delivery);
        terms.recorder = world.recorder();
        _prepare(OperatorKind.Delivery, terms);
        _authorize();
        world.setBlocked(merchant, true);
        _release(arbiter);
        _warp(EXPIRY);
        _expire();

        _assertSplit(AMOUNT, 0);
        assertEq(terms.recorder.getRecordedAmount(id, 1), AMOUNT);
    }

    function test_silencePaysTheMerchantWithoutTheConditionOrTheRecorder() public {
        Terms memory terms = _terms();
        (terms.releaseCondition, terms.recorder) = (plugin, world.recorder());
        _open(terms);
        plugin.setFault(Fault.Refuse);
        _request(0, 50);
        _warp(RULING_DEADLINE);
        _resolve();

        _assertSplit(50, AMOUNT - 50);
        assertEq(terms.recorder.getRecordedAmount(id, 1), 0);
    }

    function test_lyingRecorderCannotRaiseARequestAboveWhatWasReleased() public {
        _openWithPlugin(OperatorKind.Marketplace);
        _releasePart(payer, 30e6);

        _expectRevert(OperatorState.InvalidAmount.selector, abi.encode(30e6 + 1, 30e6));
        _request(1, 30e6 + 1);
    }

    function test_neverStopsARefundInEscrow() public {
        _openWithPlugin(OperatorKind.Marketplace);
        _despiteEachFault(_merchantRefunds, AMOUNT);
    }

    function test_neverStopsARequestOrARuling() public {
        _openWithPlugin(OperatorKind.Marketplace);
        _despiteEachFault(_arbiterAwards, 40e6);
        _despiteEachFault(_silenceAwards, 40e6);
    }

    function test_neverStopsARetry() public {
        _openWithPlugin(OperatorKind.Marketplace);
        _despiteEachFault(_awardIsRetried, 40e6);
    }

    function test_neverStopsExpiry() public {
        _openWithPlugin(OperatorKind.Marketplace);
        _despiteEachFault(_expires, AMOUNT);
    }

    function test_neverStopsADeliveryRefundOrSplit() public {
        _openWithPlugin(OperatorKind.Delivery);
        _despiteEachFault(_deliveryTimesOut, AMOUNT);
        _despiteEachFault(_arbiterSplits, 40e6);
    }

    function test_neverStopsARefundAfterRelease() public {
        _openWithPlugin(OperatorKind.Marketplace);
        _allowRefunds();
        _release(payer);
        plugin.setFault(Fault.BurnGas);

        _request(0, 40e6);
        _refund(merchant, 0, 10e6);
        _refund(arbiter, 0, 30e6);
        _assertBalance(payer, FUNDS - 60e6);
    }

    function _openWithPlugin(OperatorKind kind) private {
        Terms memory terms = world.termsOf(kind);
        (terms.authorizeCondition, terms.releaseCondition, terms.recorder) = (plugin, plugin, plugin);
        _prepare(kind, terms);
        _authorize();
    }

    function _despiteEachFault(function() internal ending, uint256 repaid) private {
        for (uint8 fault = uint8(Fault.Refuse); fault <= uint8(type(Fault).max); ++fault) {
            uint256 snapshot = vm.snapshotState();
            plugin.setFault(Fault(fault));
            ending();
            _assertSplit(repaid, AMOUNT - repaid);
            vm.revertToState(snapshot);
        }
    }

    function _merchantRefunds() private {
        _refundInEscrow(merchant, 30e6);
        _refundInEscrow(merchant, AMOUNT);
    }

    function _arbiterSplits() private {
        _refundInEscrow(arbiter, 40e6);
    }

    function _arbiterAwards() private {
        _freeze(payer);
        _request(0, 40e6);
        _arbiterSplits();
    }

    function _silenceAwards() private {
        _request(0, 40e6);
        _warp(RULING_DEADLINE);
        _resolve();
    }

    function _awardIsRetried() private {
        world.setPaused(true);
        _arbiterAwards();
        world.setPaused(false);
        operator.retryPayout(info);
    }

    function _expires() private {
        _warp(EXPIRY);
        _expire();
    }

    function _deliveryTimesOut() private {
        _warp(PERIOD_END);
        _refundInEscrow(stranger, AMOUNT);
    }
}
