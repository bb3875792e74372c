// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20EscrowObligation} from "../../../contracts/obligations/ERC20EscrowObligation.sol";
import {Verdict} from "../../../contracts/obligations/arbiters/IArbiter.sol";
import {Bonds} from "../../../contracts/obligations/escrow/Bonds.sol";
import {EscrowStatus, Escrows} from "../../../contracts/obligations/escrow/Escrows.sol";
import {FUNDS} from "../fixture/Defaults.sol";
import {ALICE, BOB, CAROL, ORACLE_2, OTHER_WORK, REWARD, SPONSOR, WINDOW_END, WORK} from "./fixture/WorkDefaults.sol";
import {WorkFixture} from "./fixture/WorkFixture.sol";

contract CollectRewardTest is WorkFixture {
    function setUp() public override {
        super.setUp();
        _create();
    }

    function test_anyonePaysAPassOnce() public {
        bytes32 fulfillment = _pass(_submit(ALICE, WORK));

        vm.expectEmit(address(escrow));
        emit ERC20EscrowObligation.EscrowPaid(uid, fulfillment, ALICE);
        _collect(fulfillment);
        _assertPaid(ALICE);

        _expectRevert(Escrows.EscrowClosed.selector, abi.encode(uid, EscrowStatus.Paid));
        _collect(fulfillment);
        vm.warp(WINDOW_END);
        _expectRevert(Escrows.EscrowClosed.selector, abi.encode(uid, EscrowStatus.Paid));
        _reclaim();
    }

    function test_pendingAndFailedWorkIsNotPaid() public {
        bytes32 fulfillment = _submit(ALICE, WORK);
        _expectRevert(Bonds.VerdictPending.selector, abi.encode(fulfillment, WINDOW_END));
        _collect(fulfillment);

        _fail(fulfillment);
        _assertLoses(fulfillment, 0);
        _assertLoses(0, 0);
    }

    function test_takesOnlyTheEscrowsOwnDemand() public {
        bytes32 fulfillment = _submit(ALICE, WORK);
        _vote(ORACLE_2, fulfillment, true);

        offer.demand = world.oracleDemand(1, 2);
        _expectRevert(Escrows.WrongDemand.selector, abi.encode(uid));
        _collect(fulfillment);
    }

    function test_W1_copyLosesEvenIfItIsJudgedFirst() public {
        bytes32 original = _submit(ALICE, WORK);
        bytes32 copy = _pass(_submit(BOB, WORK));
        _assertLoses(copy, original);

        _pass(original);
        _assertLoses(copy, original);
        _collect(original);
        _assertPaid(ALICE);
    }

    function test_W1_resignedCopyLosesEvenIfItIsRevealedFirst() public {
        _commit(ALICE, WORK);
        bytes32 copy = _submit(BOB, OTHER_WORK);
        bytes32 original = _pass(_reveal(ALICE, WORK));
        _pass(copy);

        vm.warp(WINDOW_END);
        _assertLoses(copy, original);
        _collect(original);
        _assertPaid(ALICE);
    }

    function test_passIsPaidOnceEveryEarlierOneHasFailed() public {
        bytes32 first = _submit(BOB, OTHER_WORK);
        bytes32 second = _submit(CAROL, OTHER_WORK);
        bytes32 third = _pass(_submit(ALICE, WORK));

        _fail(first);
        _assertLoses(third, second);
        _fail(second);
        _collect(third);
        _assertPaid(ALICE);
    }

    function test_unrevealedCommitmentBlocksNobody() public {
        _commit(BOB, OTHER_WORK);
        _collect(_pass(_submit(ALICE, WORK)));
        _assertPaid(ALICE);
    }

    function test_W6_passInTheLastSecondOfTheWindowIsPaid() public {
        bytes32 fulfillment = _submit(ALICE, WORK);
        vm.warp(WINDOW_END - 1);
        _expectRevert(ERC20EscrowObligation.VerdictWindowOpen.selector, abi.encode(uid, WINDOW_END));
        _reclaim();
        _pass(fulfillment);

        vm.warp(WINDOW_END + 3650 days);
        _expectRevert(ERC20EscrowObligation.FulfillmentPassed.selector, abi.encode(fulfillment));
        _reclaim();
        _collect(fulfillment);
        _assertPaid(ALICE);
    }

    function test_W6_pendingWorkIsIgnoredWhenTheWindowEnds() public {
        bytes32 pending = _submit(BOB, OTHER_WORK);
        bytes32 passed = _pass(_submit(ALICE, WORK));
        vm.warp(WINDOW_END - 1);
        _assertLoses(passed, pending);

        vm.warp(WINDOW_END);
        _expectRevert(ERC20EscrowObligation.FulfillmentPassed.selector, abi.encode(passed));
        _reclaim();
        _assertLoses(pending, passed);
        _collect(passed);
        _assertPaid(ALICE);
    }

    function test_W6_anyoneRepaysTheSponsorOnceIfNobodySolvedIt() public {
        vm.warp(WINDOW_END);
        vm.expectEmit(address(escrow));
        emit ERC20EscrowObligation.EscrowReclaimed(uid);
        _reclaim();
        _assertBalance(SPONSOR, FUNDS);

        _expectRevert(Escrows.EscrowClosed.selector, abi.encode(uid, EscrowStatus.Reclaimed));
        _reclaim();
    }

    function test_W6_sponsorIsRepaidIfAllFailedOrArePending() public {
        _fail(_submit(ALICE, WORK));
        _submit(BOB, OTHER_WORK);

        vm.warp(WINDOW_END);
        _reclaim();
        _assertBalance(SPONSOR, FUNDS);
    }

    function test_W9_fulfillmentMustNameAnEscrow() public {
        bytes32[2] memory notEscrows = [bytes32(0), _submit(BOB, WORK)];
        for (uint256 i; i < 2; ++i) {
            uid = notEscrows[i];
            _expectRevert(Escrows.UnknownEscrow.selector, abi.encode(uid));
            _reveal(ALICE, WORK);
            _expectRevert(Escrows.UnknownEscrow.selector, abi.encode(uid));
            _collect(0);
            _expectRevert(Escrows.UnknownEscrow.selector, abi.encode(uid));
            escrow.getTerms(uid);
        }
    }

    function test_W9_passForAnotherEscrowCollectsNothing() public {
        bytes32 elsewhere = _pass(_submit(ALICE, WORK));
        _create();

        _assertVerdict(elsewhere, Verdict.Fail);
        _assertLoses(elsewhere, 0);
    }

    function test_W9_attestationMadeStraightOnEasCollectsNothing() public {
        bytes32[2] memory references = [bytes32(0), uid];
        for (uint256 i; i < 2; ++i) {
            bytes32 forged = world.attest(BOB, BOB, references[i], world.commitData(WORK));
            _assertVerdict(forged, Verdict.Fail);
            _assertLoses(forged, 0);
        }
    }

    function _assertLoses(bytes32 fulfillment, bytes32 first) private {
        _expectRevert(ERC20EscrowObligation.NotTheWinner.selector, abi.encode(fulfillment, first));
        _collect(fulfillment);
    }

    function _assertPaid(address solver) private view {
        _assertBalance(solver, FUNDS + REWARD);
        _assertBalance(SPONSOR, FUNDS - REWARD);
        _assertBalance(address(escrow), 0);
    }
}
