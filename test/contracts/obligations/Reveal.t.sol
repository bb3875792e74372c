// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20EscrowObligation} from "../../../contracts/obligations/ERC20EscrowObligation.sol";
import {Vault} from "../../../contracts/obligations/Vault.sol";
import {EscrowStatus, Escrows} from "../../../contracts/obligations/escrow/Escrows.sol";
import {Submissions} from "../../../contracts/obligations/escrow/Submissions.sol";
import {ALICE, BOB, CAROL, DEADLINE, OTHER_WORK, REVEAL_DELAY, WORK} from "./fixture/WorkDefaults.sol";
import {WorkFixture} from "./fixture/WorkFixture.sol";

contract RevealTest is WorkFixture {
    bytes32 private commitment;

    function setUp() public override {
        super.setUp();
        _create();
        commitment = world.commitmentOf(uid, ALICE, world.commitData(WORK));
    }

    function test_queuesAFulfillmentAtTheRankOfItsCommitment() public {
        _commit(BOB, OTHER_WORK);
        vm.expectEmit(address(escrow));
        emit Submissions.Committed(uid, commitment, 2);
        escrow.commit(uid, commitment);
        _waitToReveal();

        uint256 snapshot = vm.snapshotState();
        bytes32 fulfillment = _reveal(ALICE, WORK);
        vm.revertToState(snapshot);
        vm.expectEmit(address(escrow));
        emit Submissions.Revealed(uid, fulfillment, ALICE, 2);
        _reveal(ALICE, WORK);

        (bytes32 first, uint256 length) = escrow.getQueue(uid);
        assertEq(first, fulfillment);
        assertEq(length, 1);
    }

    function test_waitsFiveBlocks() public {
        _commit(ALICE, WORK);
        uint256 from = vm.getBlockNumber() + REVEAL_DELAY;

        vm.roll(from - 1);
        _expectRevert(Submissions.RevealTooEarly.selector, abi.encode(commitment, from));
        _reveal(ALICE, WORK);

        vm.roll(from);
        _reveal(ALICE, WORK);
    }

    function test_repeatingACommitmentNeitherMovesNorDelaysIt() public {
        _commit(ALICE, WORK);
        bytes32 later = _pass(_submit(BOB, WORK));
        vm.prank(BOB);
        escrow.commit(uid, commitment);

        bytes32 earlier = _pass(_reveal(ALICE, WORK));
        _expectRevert(ERC20EscrowObligation.NotTheWinner.selector, abi.encode(later, earlier));
        _collect(later);
    }

    function test_commitmentOpensOnce() public {
        _submit(ALICE, WORK);
        escrow.commit(uid, commitment);
        _waitToReveal();

        _expectRevert(Submissions.AlreadyRevealed.selector, abi.encode(commitment));
        _reveal(ALICE, WORK);
    }

    function test_commitmentIsBoundToItsSolverWorkAndEscrow() public {
        escrow.commit(uid, commitment);
        _waitToReveal();
        _assertUnknown(BOB, WORK);
        _assertUnknown(ALICE, OTHER_WORK);

        _create();
        escrow.commit(uid, commitment);
        _waitToReveal();
        _assertUnknown(ALICE, WORK);
    }

    function test_commitsAndRevealsEndAtTheDeadline() public {
        _commit(BOB, WORK);
        vm.warp(DEADLINE - 1);
        _submit(CAROL, WORK);

        vm.warp(DEADLINE);
        _expectRevert(Submissions.DeadlinePassed.selector, abi.encode(uid, DEADLINE));
        escrow.commit(uid, commitment);
        _expectRevert(Submissions.DeadlinePassed.selector, abi.encode(uid, DEADLINE));
        _reveal(BOB, WORK);
    }

    function test_commitsAndRevealsEndWithThePayout() public {
        _commit(BOB, WORK);
        _collect(_pass(_submit(CAROL, WORK)));

        _expectRevert(Escrows.EscrowClosed.selector, abi.encode(uid, EscrowStatus.Paid));
        escrow.commit(uid, commitment);
        _expectRevert(Escrows.EscrowClosed.selector, abi.encode(uid, EscrowStatus.Paid));
        _reveal(BOB, WORK);
    }

    function test_onlyTheEscrowsStatementContractOpensACommitment() public {
        _commit(ALICE, WORK);
        _waitToReveal();

        _expectRevert(Submissions.WrongStatement.selector, abi.encode(BOB, offer.statement));
        vm.prank(BOB);
        escrow.reveal(uid, commitment, uid, BOB);
    }

    function test_refusesCoinWhereThereIsNoBond() public {
        _commit(ALICE, WORK);
        _waitToReveal();

        _expectRevert(Vault.WrongValue.selector, abi.encode(1, 0));
        world.revealCommit(uid, ALICE, WORK, 1);
    }

    function _assertUnknown(address solver, bytes32 work) private {
        bytes32 unknown = world.commitmentOf(uid, solver, world.commitData(work));
        _expectRevert(Submissions.UnknownCommitment.selector, abi.encode(unknown));
        _reveal(solver, work);
    }
}
