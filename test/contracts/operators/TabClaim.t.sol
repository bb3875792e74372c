// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {RequestStatus} from "../../../contracts/operators/Dispute.sol";
import {OperatorState} from "../../../contracts/operators/OperatorState.sol";
import {SilenceRule, Terms} from "../../../contracts/operators/Terms.sol";
import {EscrowPeriod} from "../../../contracts/operators/modules/EscrowPeriod.sol";
import {Payouts} from "../../../contracts/operators/modules/Payouts.sol";
import {Rulings} from "../../../contracts/operators/modules/Rulings.sol";
import {AMOUNT, FEE_BPS, FREEZE, FUNDS, PERIOD, RULING, START} from "../fixture/Defaults.sol";
import {CLAIM, REST, TAB_EXPIRY, TabFixture} from "./TabFixture.sol";

/// @notice The marketplace's rules on a closed tab. The merchant has claimed 60 of 100.
contract TabClaimTest is TabFixture {
    uint256 private constant CLOSED_AT = START + 2 days;
    uint256 private constant CLAIM_PERIOD_END = CLOSED_AT + PERIOD;
    uint256 private constant CLAIM_DEADLINE = CLAIM_PERIOD_END + FREEZE + RULING;

    function setUp() public override {
        super.setUp();
        _warp(CLOSED_AT);
        _close();
    }

    function test_periodRunsFromTheClose() public {
        _warp(CLAIM_PERIOD_END - 1);
        _expectRevert(EscrowPeriod.EscrowPeriodActive.selector, abi.encode(id, CLAIM_PERIOD_END));
        _release(merchant);

        _warp(CLAIM_PERIOD_END);
        _expectRevert(EscrowPeriod.EscrowPeriodOver.selector, abi.encode(id, CLAIM_PERIOD_END));
        _request(0, 1);

        _expectEmit();
        emit Payouts.RefundedInEscrow(id, REST);
        _release(stranger);
        _assertSplit(REST, CLAIM);
    }

    function test_freezeExtendsThePeriod() public {
        _freeze(payer);
        _warp(CLAIM_PERIOD_END);

        _expectRevert(EscrowPeriod.EscrowPeriodActive.selector, abi.encode(id, CLAIM_PERIOD_END + FREEZE));
        _release(merchant);
    }

    function test_noAmountReachesIntoTheRest() public {
        _expectAbove(CLAIM);
        _releasePart(payer, CLAIM + 1);
        _expectAbove(CLAIM);
        _request(0, CLAIM + 1);
        _expectAbove(CLAIM);
        _refundInEscrow(merchant, CLAIM + 1);
    }

    function test_restLeavesWithTheLastPartOfTheClaim() public {
        _releasePart(payer, 10e6);
        _refundInEscrow(merchant, 20e6);
        _assertSplit(0, 10e6);

        _expectAbove(30e6);
        _releasePart(payer, 30e6 + 1);
        _releasePart(payer, 30e6);
        _assertSplit(REST + 20e6, 40e6);
    }

    function test_refundOfTheWholeClaimReturnsTheDeposit() public {
        _refundInEscrow(merchant, CLAIM);
        _assertSplit(AMOUNT, 0);
    }

    function testFuzz_awardComesOnTopOfTheRest(uint256 award) public {
        award = 1 + award % CLAIM;
        _request(0, CLAIM);
        _refundInEscrow(arbiter, award);
        _assertSplit(REST + award, CLAIM - award);
    }

    function test_timeToRuleRunsFromTheClose() public {
        _request(0, 50e6);
        _releasePart(payer, 20e6);

        _warp(CLAIM_DEADLINE - 1);
        _expectRevert(Rulings.RulingDeadlineNotReached.selector, abi.encode(id, CLAIM_DEADLINE));
        _resolve();

        _warp(CLAIM_DEADLINE);
        _expectRevert(Rulings.RulingDeadlinePassed.selector, abi.encode(id, CLAIM_DEADLINE));
        _deny(arbiter, 0);
        _resolve();
        _assertSplit(80e6, 20e6);
    }

    function test_silenceThatReleasesStillReturnsTheRest() public {
        Terms memory terms = _terms();
        terms.onArbiterSilence = SilenceRule.Release;
        _closeAnother(terms);
        _request(0, CLAIM);

        _warp(CLAIM_DEADLINE);
        _resolve();
        _assertSplit(REST, CLAIM);
    }

    function test_arbiterTakesBackNoMoreThanTheClaimLessItsFee() public {
        _allowRefunds();
        _release(payer);
        _request(0, CLAIM);
        uint256 kept = CLAIM - CLAIM * FEE_BPS / 10_000;

        _expectAbove(kept);
        _refund(arbiter, 0, kept + 1);
        _refund(arbiter, 0, kept);
        _assertBalance(merchant, 0);
    }

    function test_noGasLimitMakesAReleaseSucceedWithoutReturningTheRest() public {
        _warp(CLAIM_PERIOD_END);
        bytes memory release = abi.encodeCall(tab.release, (info));

        bool succeeded;
        for (uint256 gasLimit = 2000; !succeeded; gasLimit += 2000) {
            (succeeded,) = address(tab).call{gas: gasLimit}(release);
        }
        _assertSplit(REST, CLAIM);
    }

    function test_recorderNumbersTheDepositAndThenTheClaim() public {
        Terms memory terms = _terms();
        terms.recorder = world.recorder();
        _closeAnother(terms);
        _release(payer);

        assertEq(terms.recorder.getRecordedAmount(id, 0), AMOUNT);
        _expectAbove(CLAIM);
        _request(1, CLAIM + 1);
    }

    function test_blockedPayersRestWaitsForARetry() public {
        _releaseWhileThePayerIsBlocked();
        _expectRevert(OperatorState.NothingHeld.selector, abi.encode(id));
        _release(merchant);

        tab.retryPayout(info);
        _assertSplit(REST, CLAIM);
        _expectRevert(Payouts.NoPayoutWaiting.selector, abi.encode(id));
        tab.retryPayout(info);
    }

    function test_requestWhileOnlyTheRestWaitsIsAboutReleasedMoney() public {
        _releaseWhileThePayerIsBlocked();
        _request(0, 10e6);

        _warp(CLAIM_DEADLINE);
        _expectRevert(OperatorState.NothingHeld.selector, abi.encode(id));
        _resolve();

        _allowRefunds();
        _refund(arbiter, 0, 10e6);
        tab.retryPayout(info);
        _assertBalance(payer, FUNDS - CLAIM + 10e6);
    }

    function test_expiryOfTheRestLeavesARequestOnReleasedMoneyPending() public {
        _releaseWhileThePayerIsBlocked();
        _request(0, 10e6);

        _warp(TAB_EXPIRY);
        _expire();
        _assertSplit(REST, CLAIM);
        _assertStatus(id, RequestStatus.Pending);
    }

    function test_expiryOfTheClaimApprovesItsRequest() public {
        _request(0, 10e6);

        _warp(TAB_EXPIRY);
        _expire();
        _assertSplit(AMOUNT, 0);
        _assertStatus(id, RequestStatus.Approved);
    }

    function test_payerReclaimsAWaitingRestFromTheEscrow() public {
        _releaseWhileThePayerIsBlocked();
        _warp(TAB_EXPIRY);
        vm.prank(payer);
        escrow.reclaim(info);

        _assertSplit(REST, CLAIM);
        _expectRevert(Payouts.NoPayoutWaiting.selector, abi.encode(id));
        tab.retryPayout(info);
    }

    function test_rulingOutlastsAPauseAndThenABlockedPayer() public {
        _request(0, 10e6);
        world.setPaused(true);
        _refundInEscrow(arbiter, 10e6);
        _assertSplit(0, 0);

        world.setPaused(false);
        world.setBlocked(payer, true);
        tab.retryPayout(info);
        _assertSplit(0, 50e6);

        world.setBlocked(payer, false);
        tab.retryPayout(info);
        _assertSplit(REST + 10e6, 50e6);
    }

    function test_blockedMerchantKeepsTheRestWaitingUntilExpiry() public {
        world.setBlocked(merchant, true);
        _expectMessage("Blacklistable: account is blacklisted");
        _release(payer);

        _warp(TAB_EXPIRY);
        _expire();
        _assertSplit(AMOUNT, 0);
    }

    /// @dev Refunds the first tab, so that balances tell of the new one alone.
    function _closeAnother(Terms memory terms) private {
        _refundInEscrow(merchant, CLAIM);
        _prepareTab(terms);
        info.preApprovalExpiry += 2 days;
        _authorize();
        _close();
    }

    /// @dev The block is lifted afterwards.
    function _releaseWhileThePayerIsBlocked() private {
        world.setBlocked(payer, true);
        _warp(CLAIM_PERIOD_END);
        _release(merchant);
        _assertSplit(0, CLAIM);
        world.setBlocked(payer, false);
    }

    function _expectAbove(uint256 max) private {
        _expectRevert(OperatorState.InvalidAmount.selector, abi.encode(max + 1, max));
    }
}
