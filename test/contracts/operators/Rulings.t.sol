// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {RequestStatus} from "../../../contracts/operators/Dispute.sol";
import {OperatorState} from "../../../contracts/operators/OperatorState.sol";
import {SilenceRule, Terms} from "../../../contracts/operators/Terms.sol";
import {EscrowPeriod} from "../../../contracts/operators/modules/EscrowPeriod.sol";
import {Payouts} from "../../../contracts/operators/modules/Payouts.sol";
import {RefundRequest} from "../../../contracts/operators/modules/RefundRequest.sol";
import {Rulings} from "../../../contracts/operators/modules/Rulings.sol";
import {SignedActions} from "../../../contracts/operators/modules/SignedActions.sol";
import {AMOUNT, EXPIRY, PERIOD_END, RULING_DEADLINE} from "../fixture/Defaults.sol";
import {Fixture} from "../fixture/Fixture.sol";

contract RulingsTest is Fixture {
    function test_approvalSplitsThePaymentInOneTransaction() public {
        _openAndAskFor40(SilenceRule.Refund);
        _warp(RULING_DEADLINE - 1);

        _expectEmit();
        emit RefundRequest.RequestStatusChanged(id, RequestStatus.Approved);
        _expectEmit();
        emit Payouts.Released(id, 75e6);
        _expectEmit();
        emit Payouts.RefundedInEscrow(id, 25e6);
        _refundInEscrow(arbiter, 25e6);

        _assertSplit(25e6, 75e6);
    }

    function test_arbiterAwardsNoMoreThanWasAsked() public {
        _openAndAskFor40(SilenceRule.Refund);
        _expectRevert(OperatorState.InvalidAmount.selector, abi.encode(40e6 + 1, 40e6));
        _refundInEscrow(arbiter, 40e6 + 1);
    }

    function test_arbiterHasNoPowerWithoutAPendingRequest() public {
        _open(_terms());
        _expectNoAnswer(Rulings.NoPendingRequest.selector, abi.encode(id));

        _request(0, 40e6);
        _cancel(payer, 0);
        _expectNoAnswer(Rulings.NoPendingRequest.selector, abi.encode(id));
    }

    function test_arbiterHasNoPowerFromTheDeadline() public {
        _openAndAskFor40(SilenceRule.Refund);
        _warp(RULING_DEADLINE);
        _expectNoAnswer(Rulings.RulingDeadlinePassed.selector, abi.encode(id, RULING_DEADLINE));
    }

    function test_onlyTheArbiterDeniesOrRefuses() public {
        _openAndAskFor40(SilenceRule.Refund);

        _expectRevert(OperatorState.NotArbiter.selector, abi.encode(merchant));
        _deny(merchant, 0);
        _expectRevert(OperatorState.NotArbiter.selector, abi.encode(payer));
        _refuse(payer, 1);
    }

    function test_denialLiftsTheHoldForGoodAndKeepsThePeriod() public {
        _openAndAskFor40(SilenceRule.Refund);
        _expectEmit();
        emit RefundRequest.RequestStatusChanged(id, RequestStatus.Denied);
        _deny(arbiter, 0);

        _expectRevert(OperatorState.AlreadyRuled.selector, abi.encode(id));
        _request(0, 1);
        _expectRevert(EscrowPeriod.EscrowPeriodActive.selector, abi.encode(id, PERIOD_END));
        _release(merchant);

        _warp(PERIOD_END);
        _release(merchant);
        _assertSplit(0, AMOUNT);
    }

    function test_payerCannotAskAgainForWhatARulingGaveTheMerchant() public {
        _openAndAskFor40(SilenceRule.Refund);
        _refundInEscrow(arbiter, 25e6);

        _expectRevert(OperatorState.AlreadyRuled.selector, abi.encode(id));
        _request(0, 15e6);
    }

    function test_refusalKeepsTheHoldAndLeavesThePartiesToAgree() public {
        _openAndAskFor40(SilenceRule.Refund);
        _refuse(arbiter, 1);
        _assertStatus(id, RequestStatus.Refused);
        _expectNoAnswer(Rulings.NoPendingRequest.selector, abi.encode(id));

        _warp(PERIOD_END);
        _expectRevert(RefundRequest.RequestOpen.selector, abi.encode(id));
        _release(merchant);

        _refundInEscrow(merchant, 20e6);
        _cancel(payer, 0);
        _release(merchant);
        _assertSplit(20e6, 80e6);
    }

    function test_refusalDoesNotLandOnASwappedRequest() public {
        _openAndAskFor40(SilenceRule.Refund);
        _cancel(payer, 0);
        _request(0, AMOUNT);

        _expectRevert(SignedActions.DisputeChanged.selector, abi.encode(1, 3));
        _refuse(arbiter, 1);
    }

    function test_refusalEndsAsSilenceDoes() public {
        _openAndAskFor40(SilenceRule.Refund);
        _refuse(arbiter, 1);
        _warp(RULING_DEADLINE);
        _resolve();

        _assertSplit(40e6, 60e6);
    }

    function test_silenceGrantsTheRequestByDefault() public {
        _open(_terms());
        _request(0, 40e6);
        _warp(RULING_DEADLINE);
        _resolve();

        _assertStatus(id, RequestStatus.Approved);
        _assertSplit(40e6, 60e6);
    }

    function test_silenceGrantsNoMoreThanIsStillHeld() public {
        _openAndAskFor40(SilenceRule.Refund);
        _releasePart(payer, 90e6);
        _warp(RULING_DEADLINE);
        _resolve();

        _assertSplit(10e6, 90e6);
    }

    function test_silenceUnderTheReleaseRulePaysTheMerchantAllButTheConcession() public {
        _openAndAskFor40(SilenceRule.Release);
        _refundInEscrow(merchant, 10e6);
        _warp(RULING_DEADLINE);
        _resolve();

        _assertStatus(id, RequestStatus.Denied);
        _assertSplit(10e6, 90e6);
    }

    function test_resolveNeedsAnOpenRequestOnHeldMoney() public {
        _open(_terms());
        _warp(RULING_DEADLINE);
        _expectRevert(RefundRequest.NoOpenRequest.selector, abi.encode(id));
        _resolve();

        _release(merchant);
        _request(0, 40e6);
        _expectRevert(OperatorState.NothingHeld.selector, abi.encode(id));
        _resolve();
    }

    function test_splitCannotBeResolvedOnceThePaymentHasExpired() public {
        _openAndAskFor40(SilenceRule.Refund);
        _warp(EXPIRY);

        _expectRevert(Payouts.PaymentExpired.selector, abi.encode(id, EXPIRY));
        _resolve();
    }

    function _openAndAskFor40(SilenceRule rule) private {
        Terms memory terms = _terms();
        terms.onArbiterSilence = rule;
        _open(terms);
        _request(0, 40e6);
    }

    function _expectNoAnswer(bytes4 selector, bytes memory args) private {
        _expectRevert(selector, args);
        _refundInEscrow(arbiter, 1);
        _expectRevert(selector, args);
        _deny(arbiter, 0);
        uint256 revision = _dispute(id).revision;
        _expectRevert(selector, args);
        _refuse(arbiter, revision);
    }
}
