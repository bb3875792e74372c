// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20EscrowObligation} from "../../../../contracts/obligations/ERC20EscrowObligation.sol";
import {Verdict} from "../../../../contracts/obligations/arbiters/IArbiter.sol";
import {EscrowStatus} from "../../../../contracts/obligations/escrow/Escrows.sol";
import {WORK} from "../fixture/WorkDefaults.sol";

/// @notice A commitment, and what became of it.
struct Entry {
    address solver;
    bytes32 work;
    uint256 committedIn;
    /// Its solver seldom tries to reveal it, so that later ones overtake it.
    bool isHeldBack;
    /// Zero until it is revealed.
    bytes32 fulfillment;
    bool holdsBond;
    Verdict[3] votes;
}

struct Bounty {
    bytes32 uid;
    address sponsor;
    ERC20EscrowObligation.Offer offer;
    /// Zero for a hash lock.
    uint256 quorum;
    uint256 panelSize;
    EscrowStatus status;
    uint256[3] fees;
    /// In the order of their commitments.
    Entry[] entries;
}

/// @notice The rules and the books, kept with plain lists and none of the code under test.
abstract contract WorkModel {
    uint256 internal constant NOBODY = type(uint256).max;

    Bounty[] internal _bounties;

    /// @notice What an account should have, in its balance and its credits together.
    mapping(address token => mapping(address account => uint256)) public worthOf;

    function count() external view returns (uint256) {
        return _bounties.length;
    }

    function get(uint256 index) external view returns (Bounty memory) {
        return _bounties[index];
    }

    function verdictOf(uint256 index, uint256 place) external view returns (Verdict) {
        return _verdictOf(_bounties[index], _bounties[index].entries[place]);
    }

    /// @return locked Rewards and bonds.
    function owedIn(address token) external view returns (uint256 locked, uint256 fees) {
        for (uint256 i; i < _bounties.length; ++i) {
            Bounty storage b = _bounties[i];
            if (b.offer.token != token) continue;

            fees += b.fees[0] + b.fees[1] + b.fees[2];
            if (b.status == EscrowStatus.Open) locked += b.offer.amount;
            for (uint256 j; j < b.entries.length; ++j) {
                if (b.entries[j].holdsBond) locked += b.offer.bond;
            }
        }
    }

    function _verdictOf(Bounty storage b, Entry storage e) internal view returns (Verdict) {
        if (b.quorum == 0) return e.work == WORK ? Verdict.Pass : Verdict.Fail;

        (uint256 passes, uint256 undecided) = (0, 0);
        for (uint256 i; i < b.panelSize; ++i) {
            if (e.votes[i] == Verdict.Pass) ++passes;
            if (e.votes[i] == Verdict.Pending) ++undecided;
        }
        if (passes >= b.quorum) return Verdict.Pass;
        return passes + undecided >= b.quorum ? Verdict.Pending : Verdict.Fail;
    }

    /// @return The place of the entry that may be paid now, or `NOBODY`.
    function _winnerOf(Bounty storage b) internal view returns (uint256) {
        for (uint256 i; i < b.entries.length; ++i) {
            if (b.entries[i].fulfillment == 0) continue;

            Verdict verdict = _verdictOf(b, b.entries[i]);
            if (verdict == Verdict.Pass) return i;
            if (verdict == Verdict.Pending && !_isOver(b)) break;
        }
        return NOBODY;
    }

    function _isAccepting(Bounty storage b) internal view returns (bool) {
        return b.status == EscrowStatus.Open && block.timestamp < b.offer.deadline;
    }

    function _isOver(Bounty storage b) internal view returns (bool) {
        return block.timestamp >= b.offer.deadline + b.offer.verdictSeconds;
    }

    function _onPaid(Bounty storage b, Entry storage e) internal {
        b.status = EscrowStatus.Paid;
        worthOf[b.offer.token][e.solver] += b.offer.amount + (e.holdsBond ? b.offer.bond : 0);
        e.holdsBond = false;
    }
}
