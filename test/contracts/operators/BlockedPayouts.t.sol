// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Outcome, RequestStatus} from "../../../contracts/operators/Dispute.sol";
import {GasFloor} from "../../../contracts/operators/GasFloor.sol";
import {OperatorState} from "../../../contracts/operators/OperatorState.sol";
import {PaymentOperator} from "../../../contracts/operators/PaymentOperator.sol";
import {Payouts} from "../../../contracts/operators/modules/Payouts.sol";
import {AMOUNT, EXPIRY, PERIOD_END, RULING_DEADLINE} from "../fixture/Defaults.sol";
import {Fixture} from "../fixture/Fixture.sol";

/// @notice USDC's blocklist and pause, and `retryPayout`. The payer has asked for 40.
contract BlockedPayoutsTest is Fixture {
    function setUp() public override {
        super.setUp();
        _open(_terms());
        _request(0, 40e6);
    }

    function test_blockedPayerLeavesTheMerchantsCaptureStanding() public {
        world.setBlocked(payer, true);
        _expectBlocked(payer);
        _refundInEscrow(arbiter, 40e6);
        _assertSplit(0, 60e6);
        _assertOutcome(Outcome.Ruled);

        _expectRevert(Payouts.PayoutStillBlocked.selector, abi.encode(id));
        _retry();

        world.setBlocked(payer, false);
        _warp(EXPIRY);
        _retry();
        _assertSplit(40e6, 60e6);
    }

    function test_blockedMerchantIsPaidByARetryAsRuled() public {
        world.setBlocked(merchant, true);
        _expectBlocked(merchant);
        _refundInEscrow(arbiter, 40e6);
        _assertStatus(id, RequestStatus.Approved);
        _assertSplit(0, 0);

        world.setBlocked(merchant, false);
        _retry();
        _assertSplit(40e6, 60e6);
    }

    function test_captureBlockedUntilExpiryRepaysThePayer() public {
        world.setBlocked(merchant, true);
        _refundInEscrow(arbiter, 40e6);
        _warp(EXPIRY);

        _expectRevert(Payouts.PaymentExpired.selector, abi.encode(id, EXPIRY));
        _retry();
        _expire();
        _assertSplit(AMOUNT, 0);
    }

    function test_retryKeepsWhatItCouldMove() public {
        world.setPaused(true);
        _warp(RULING_DEADLINE);
        _resolve();
        _assertSplit(0, 0);

        world.setPaused(false);
        world.setBlocked(payer, true);
        _retry();
        _assertSplit(0, 60e6);
    }

    function test_waitingOutcomeCannotBeChangedByPayerOrArbiter() public {
        world.setPaused(true);
        _refundInEscrow(merchant, AMOUNT);
        _assertOutcome(Outcome.Agreed);
        world.setPaused(false);

        bytes4 decided = OperatorState.AlreadyDecided.selector;
        _expectRevert(decided, abi.encode(id));
        _release(payer);
        _expectRevert(decided, abi.encode(id));
        _freeze(payer);
        _expectRevert(decided, abi.encode(id));
        _request(0, 1);
        _expectRevert(decided, abi.encode(id));
        _refundInEscrow(arbiter, 1);

        _retry();
        _assertSplit(AMOUNT, 0);
    }

    function test_merchantCannotLowerOrReleaseAWaitingAward() public {
        world.setBlocked(payer, true);
        _refundInEscrow(arbiter, 40e6);
        _warp(PERIOD_END);

        _expectRevert(PaymentOperator.ConcessionLowered.selector, abi.encode(1, 40e6));
        _refundInEscrow(merchant, 1);
        _expectRevert(OperatorState.AlreadyDecided.selector, abi.encode(id));
        _release(merchant);
    }

    function test_blockedMerchantCanStillRepayThePayer() public {
        world.setBlocked(merchant, true);
        _refundInEscrow(arbiter, 40e6);
        _refundInEscrow(merchant, AMOUNT);

        _assertSplit(AMOUNT, 0);
    }

    function test_blockedPayerCannotHoldUpAReleaseWithAConcession() public {
        _refundInEscrow(merchant, 40e6);
        world.setBlocked(payer, true);
        _warp(PERIOD_END);
        _expectBlocked(payer);
        _release(merchant);
        _assertSplit(0, 60e6);

        world.setBlocked(payer, false);
        _retry();
        _assertSplit(40e6, 60e6);
    }

    function test_plainReleaseAndExpiryRevertAndCanBeSentAgain() public {
        world.setBlocked(merchant, true);
        _expectMessage("Blacklistable: account is blacklisted");
        _release(payer);

        world.setPaused(true);
        _warp(EXPIRY);
        _expectMessage("Pausable: paused");
        _expire();

        world.setPaused(false);
        _expire();
        _assertSplit(AMOUNT, 0);
    }

    function test_retryNeedsAnOutcomeThatIsWaiting() public {
        _expectRevert(Payouts.NoPayoutWaiting.selector, abi.encode(id));
        _retry();

        _refundInEscrow(arbiter, 40e6);
        _expectRevert(Payouts.NoPayoutWaiting.selector, abi.encode(id));
        _retry();
    }

    function test_payoutIsNotRecordedAsBlockedOnTooLittleGas() public {
        world.setPaused(true);
        vm.prank(arbiter);
        vm.expectPartialRevert(GasFloor.InsufficientGas.selector);
        operator.refundInEscrow{gas: 400_000}(info, 40e6);
    }

    function test_noGasLimitMakesARulingSucceedWithoutItsPayouts() public {
        _warp(RULING_DEADLINE);
        bytes memory resolve = abi.encodeCall(operator.resolve, (info));

        bool succeeded;
        for (uint256 gasLimit = 2000; !succeeded; gasLimit += 2000) {
            (succeeded,) = address(operator).call{gas: gasLimit}(resolve);
        }
        _assertSplit(40e6, 60e6);
    }

    function _retry() private {
        vm.prank(stranger);
        operator.retryPayout(info);
    }

    function _expectBlocked(address recipient) private {
        _expectEmit();
        emit Payouts.PayoutBlocked(id, recipient);
    }

    function _assertOutcome(Outcome outcome) private view {
        assertEq(uint8(_dispute(id).outcome), uint8(outcome));
    }
}
