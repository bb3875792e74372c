// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Heap} from "@openzeppelin/contracts/utils/structs/Heap.sol";

import {Verdict} from "../arbiters/IArbiter.sol";
import {Bonds} from "./Bonds.sol";
import {EscrowState, EscrowTerms} from "./Escrows.sol";

/// @notice Commit and reveal. Revealed fulfillments wait in the order of their commitments, so a copy, which can only
/// be made after a reveal, always stands behind its original.
/// @dev The queue is a heap of revealed fulfillments alone. So an unrevealed commitment is in nobody's way, and no amount
/// of spam makes a reveal, or one step of `advance`, too costly for a block.
abstract contract Submissions is Bonds {
    using Heap for Heap.Uint256Heap;

    struct Commitment {
        /// Its place among all commitments, from 1.
        uint64 rank;
        uint64 revealableFrom;
        bool isRevealed;
    }

    /// @notice To win with a copy of a pending reveal, one would have to keep that reveal out of this many blocks.
    uint256 public constant REVEAL_DELAY_BLOCKS = 5;

    mapping(bytes32 escrowUid => mapping(bytes32 commitment => Commitment)) public commitments;
    uint64 private _lastRank;
    mapping(bytes32 escrowUid => Heap.Uint256Heap ranks) private _queues;
    mapping(uint256 rank => bytes32 fulfillmentUid) private _fulfillments;

    event Committed(bytes32 indexed escrowUid, bytes32 commitment, uint64 rank);
    event Revealed(bytes32 indexed escrowUid, bytes32 indexed fulfillmentUid, address indexed solver, uint64 rank);

    error DeadlinePassed(bytes32 escrowUid, uint256 deadline);
    error WrongStatement(address caller, address statement);
    error UnknownCommitment(bytes32 commitment);
    error AlreadyRevealed(bytes32 commitment);
    error RevealTooEarly(bytes32 commitment, uint256 revealableFrom);

    /// @notice Takes a place in the queue. The escrow's statement contract says how a commitment is made.
    /// @dev A repeat does nothing, so whoever sends a solver's commitment first has only helped them.
    function commit(bytes32 escrowUid, bytes32 commitment) external {
        EscrowState memory state = _requireAccepting(escrowUid);
        if (commitments[escrowUid][commitment].rank != 0) return;

        uint64 rank = ++_lastRank;
        commitments[escrowUid][commitment] = Commitment({
            rank: rank, revealableFrom: SafeCast.toUint64(block.number + REVEAL_DELAY_BLOCKS), isRevealed: false
        });
        if (state.commitments < 2) ++_states[escrowUid].commitments;

        emit Committed(escrowUid, commitment, rank);
    }

    /// @notice Called by the escrow's statement contract, which has opened the commitment and brings the bond.
    function reveal(bytes32 escrowUid, bytes32 commitment, bytes32 fulfillmentUid, address solver)
        external
        payable
        nonReentrant
    {
        EscrowState memory state = _requireAccepting(escrowUid);
        Commitment storage opened = commitments[escrowUid][commitment];
        require(msg.sender == state.statement, WrongStatement(msg.sender, state.statement));
        require(opened.rank != 0, UnknownCommitment(commitment));
        require(!opened.isRevealed, AlreadyRevealed(commitment));
        require(block.number >= opened.revealableFrom, RevealTooEarly(commitment, opened.revealableFrom));

        opened.isRevealed = true;
        _fulfillments[opened.rank] = fulfillmentUid;
        _queues[escrowUid].insert(opened.rank);

        emit Revealed(escrowUid, fulfillmentUid, solver, opened.rank);

        if (state.isBonded) _takeBond(escrowUid, fulfillmentUid);
        else require(msg.value == 0, WrongValue(msg.value, 0));
    }

    /// @notice Drops up to `steps` fulfillments that can no longer win from the front of the queue. Anyone may call this.
    /// @dev `collect` and `reclaim` do the same. This is for a queue too long for one transaction.
    function advance(bytes32 escrowUid, bytes calldata demand, uint256 steps) external nonReentrant {
        _requireOpen(escrowUid);
        (, EscrowTerms memory terms) = _termsFor(escrowUid, demand);

        _advance(escrowUid, terms, demand, steps);
    }

    /// @return first The earliest fulfillment in the queue, or zero.
    function getQueue(bytes32 escrowUid) public view returns (bytes32 first, uint256 length) {
        length = _queues[escrowUid].length();
        if (length != 0) first = _fulfillments[_queues[escrowUid].peek()];
    }

    /// @return first The fulfillment at which it stopped, or zero if the queue or the steps ran out.
    function _advance(bytes32 escrowUid, EscrowTerms memory terms, bytes calldata demand, uint256 steps)
        internal
        returns (bytes32 first, Verdict verdict, address solver)
    {
        bool awaitsVerdicts = block.timestamp < getVerdictDeadline(escrowUid);
        Heap.Uint256Heap storage queue = _queues[escrowUid];

        for (; steps != 0 && queue.length() != 0; --steps) {
            first = _fulfillments[queue.peek()];
            (verdict, solver) = _judge(escrowUid, terms, first, demand);
            if (verdict == Verdict.Pass || (verdict == Verdict.Pending && awaitsVerdicts)) {
                return (first, verdict, solver);
            }
            delete _fulfillments[queue.pop()];
        }
        return (0, Verdict.Fail, address(0));
    }

    function _requireAccepting(bytes32 escrowUid) private view returns (EscrowState memory state) {
        state = _requireOpen(escrowUid);
        require(block.timestamp < state.deadline, DeadlinePassed(escrowUid, state.deadline));
    }
}
