// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {CommonBase} from "forge-std/Base.sol";

import {ERC20EscrowObligation} from "../../../../contracts/obligations/ERC20EscrowObligation.sol";
import {NATIVE, Vault} from "../../../../contracts/obligations/Vault.sol";
import {Verdict} from "../../../../contracts/obligations/arbiters/IArbiter.sol";
import {TrustedOracleArbiter} from "../../../../contracts/obligations/arbiters/TrustedOracleArbiter.sol";
import {EscrowStatus} from "../../../../contracts/obligations/escrow/Escrows.sol";
import {FUNDS} from "../../fixture/Defaults.sol";
import {Dice} from "../../invariants/Dice.sol";
import {
    ALICE,
    BOB,
    BOND,
    CAROL,
    FEE,
    LOG,
    ORACLE,
    ORACLE_2,
    ORACLE_3,
    OTHER_WORK,
    REVEAL_DELAY,
    REWARD,
    SPONSOR,
    STRANGER,
    WORK
} from "../fixture/WorkDefaults.sol";
import {WorkWorld} from "../fixture/WorkWorld.sol";
import {Bounty, Entry, WorkModel} from "./WorkModel.sol";

/// @notice Plays sponsors, solvers, oracles and a stranger, while time passes and payouts are refused.
/// @dev The model says beforehand whether each call should succeed. A wrong outcome, either way, is stored for the
/// invariants to find: a revert would undo the evidence.
contract WorkHandler is CommonBase, WorkModel, Dice {
    WorkWorld private world;
    ERC20EscrowObligation private escrow;
    TrustedOracleArbiter private oracles;
    address private usdc;

    /// @notice The first call whose outcome was not the model's.
    string public breach;
    mapping(string what => uint256) public tally;

    address[4] private _parties = [SPONSOR, ALICE, BOB, CAROL];
    /// @dev The stranger votes too, and is on no panel.
    address[4] private _voters = [ORACLE, ORACLE_2, ORACLE_3, STRANGER];
    mapping(bytes32 fulfillment => bool) private _strangerVoted;
    address private _blocked;
    bool private _paused;

    constructor(WorkWorld world_) {
        (world, escrow, oracles, usdc) = (world_, world_.escrow(), world_.oracles(), address(world_.usdc()));
        for (uint256 i; i < _parties.length; ++i) {
            worthOf[usdc][_parties[i]] = FUNDS;
            worthOf[NATIVE][_parties[i]] = FUNDS;
        }
    }

    function step(uint256 seed) external {
        _seed(seed);
        vm.roll(block.number + _roll(5));
        uint256 total = _bounties.length;
        if (total == 0 || _chance(_bounties[total - 1].status == EscrowStatus.Open ? 1 : 20)) return _create();

        Bounty storage b = _bounties[_chance(88) ? total - 1 : _roll(total)];
        uint256 choice = _roll(100);
        if (choice < 6) _disturb();
        else if (choice < 10) _withdraw(b.offer.token);
        else if (choice < 15) _fund(b);
        else if (choice < 19) _returnFee(b, _roll(3));
        else if (choice < 26) _reclaim(b);
        else if (choice < 30) _advance(b);
        else if (choice < 30 + (_isAccepting(b) ? 4 : 12)) _wait(b);
        else if (b.entries.length == 0 || _chance(b.entries.length < 4 ? 20 : 3)) _commit(b);
        else _actOn(b, _roll(b.entries.length));
    }

    function heal() public {
        if (_paused) world.setPaused(false);
        if (_blocked != address(0)) {
            world.setBlocked(_blocked, false);
            vm.etch(_blocked, "");
        }
        (_paused, _blocked) = (false, address(0));
    }

    function _actOn(Bounty storage b, uint256 place) private {
        Entry storage e = b.entries[place];
        if (e.isHeldBack && e.fulfillment == 0 && _chance(90)) return _commit(b);

        uint256 choice = _roll(100);
        if (e.fulfillment == 0 || choice < 4) _reveal(b, e);
        else if (choice < 54) _vote(b, e, _chance(90) && b.quorum != 0 ? _roll(b.panelSize) : _roll(4));
        else if (choice < 76) _collect(b, place);
        else if (choice < 84) _confirm(b, e);
        else _settleBond(b, e);
    }

    function _create() private {
        heal();
        Bounty storage b = _bounties.push();
        ERC20EscrowObligation.Offer memory offer = world.bounty();
        (offer.token, offer.amount) = (_chance(50) ? usdc : NATIVE, 1 + _roll(REWARD));
        (offer.bond, offer.confirmable) = (_chance(60) ? 1 + _roll(BOND) : 0, _chance(50));
        offer.deadline = SafeCast.toUint40(block.timestamp + 1 days);
        if (_chance(15)) {
            (offer.statement, offer.arbiter) = (address(world.hashLock()), address(world.hashLock()));
            offer.demand = abi.encode(keccak256(abi.encode(WORK)));
        } else {
            b.panelSize = _chance(50) ? 1 : 2 + _roll(2);
            b.quorum = 1 + _roll(b.panelSize);
            offer.demand = world.oracleDemand(SafeCast.toUint8(b.quorum), b.panelSize);
        }

        (b.sponsor, b.offer, b.status) = (_parties[_roll(2)], offer, EscrowStatus.Open);
        b.uid = world.create(b.sponsor, offer);
        worthOf[offer.token][b.sponsor] -= offer.amount;
    }

    function _commit(Bounty storage b) private {
        (address solver, bytes32 work) = (_parties[_roll(4)], _chance(50) ? WORK : OTHER_WORK);
        bytes memory data = b.quorum == 0 ? abi.encode(abi.encode(work)) : world.commitData(work);
        bytes memory call = abi.encodeCall(escrow.commit, (b.uid, world.commitmentOf(b.uid, solver, data)));
        if (!_send("commit", _isAccepting(b), STRANGER, address(escrow), call)) return;

        for (uint256 i; i < b.entries.length; ++i) {
            if (b.entries[i].solver == solver && b.entries[i].work == work) return;
        }
        Entry storage e = b.entries.push();
        (e.solver, e.work, e.committedIn, e.isHeldBack) = (solver, work, block.number, _chance(20));
    }

    function _reveal(Bounty storage b, Entry storage e) private {
        bool allowed = _isAccepting(b) && e.fulfillment == 0 && block.number >= e.committedIn + REVEAL_DELAY
            && (b.offer.bond == 0 || _canPayIn(b.offer.token, e.solver));
        uint256 value = b.offer.token == NATIVE ? b.offer.bond : 0;
        (bool succeeded, bytes memory result) = address(world)
            .call(
                b.quorum == 0
                    ? abi.encodeCall(world.revealPreimage, (b.uid, e.solver, abi.encode(e.work), value))
                    : abi.encodeCall(world.revealCommit, (b.uid, e.solver, e.work, value))
            );
        if (!_judge("reveal", allowed, succeeded)) return;

        (e.fulfillment, e.holdsBond) = (abi.decode(result, (bytes32)), b.offer.bond != 0);
        worthOf[b.offer.token][e.solver] -= b.offer.bond;
    }

    function _vote(Bounty storage b, Entry storage e, uint256 seat) private {
        bool passed = _chance(50);
        bool isFirst = seat == 3 ? !_strangerVoted[e.fulfillment] : e.votes[seat] == Verdict.Pending;
        bytes memory call = abi.encodeCall(oracles.vote, (b.uid, e.fulfillment, passed, LOG));
        if (!_send("vote", isFirst && !_isOver(b), _voters[seat], address(oracles), call)) return;

        if (seat == 3) {
            _strangerVoted[e.fulfillment] = true;
            return;
        }
        e.votes[seat] = passed ? Verdict.Pass : Verdict.Fail;
        if (b.fees[seat] != 0) ++tally["fee earned"];
        worthOf[b.offer.token][_voters[seat]] += b.fees[seat];
        b.fees[seat] = 0;
    }

    function _collect(Bounty storage b, uint256 place) private {
        bool allowed = b.status == EscrowStatus.Open && _winnerOf(b) == place;
        bytes memory call = abi.encodeCall(escrow.collect, (b.uid, b.entries[place].fulfillment, b.offer.demand));
        if (!_send("collect", allowed, STRANGER, address(escrow), call)) return;

        _onPaid(b, b.entries[place]);
        ++tally[b.offer.token == NATIVE ? "paid in coin" : "paid in USDC"];
        if (b.quorum != 1) ++tally[b.quorum == 0 ? "paid by hash lock" : "paid by several oracles"];
        for (uint256 i; i < place; ++i) {
            if (b.entries[i].fulfillment == 0) ++tally["paid past a commitment"];
            else if (_verdictOf(b, b.entries[i]) == Verdict.Fail) ++tally["paid past a failure"];
            else ++tally["paid past a pending one"];
        }
    }

    function _confirm(Bounty storage b, Entry storage e) private {
        address actor = _chance(80) ? b.sponsor : _parties[_roll(4)];
        // Whether a loser has been dropped yet is the one thing that the model leaves to the contract.
        (, uint256 queued) = escrow.getQueue(b.uid);
        bool allowed = b.status == EscrowStatus.Open && actor == b.sponsor && b.offer.confirmable
            && b.entries.length == 1 && queued != 0;
        bytes memory call = abi.encodeCall(escrow.confirm, (b.uid, e.fulfillment));
        if (_send("confirm", allowed, actor, address(escrow), call)) _onPaid(b, e);
    }

    function _reclaim(Bounty storage b) private {
        bool isDue = b.status == EscrowStatus.Open && _isOver(b);
        bool hasPass = _winnerOf(b) != NOBODY;
        if (isDue && hasPass) ++tally["reclaim tried against a pass"];
        bytes memory call = abi.encodeCall(escrow.reclaim, (b.uid, b.offer.demand));
        if (!_send("reclaim", isDue && !hasPass, STRANGER, address(escrow), call)) return;

        b.status = EscrowStatus.Reclaimed;
        worthOf[b.offer.token][b.sponsor] += b.offer.amount;
    }

    function _advance(Bounty storage b) private {
        bytes memory call = abi.encodeCall(escrow.advance, (b.uid, b.offer.demand, _roll(4)));
        _send("advance", b.status == EscrowStatus.Open, STRANGER, address(escrow), call);
    }

    function _settleBond(Bounty storage b, Entry storage e) private {
        Verdict verdict = _verdictOf(b, e);
        bool allowed = e.holdsBond && (verdict != Verdict.Pending || _isOver(b));
        bytes memory call = abi.encodeCall(escrow.settleBond, (b.uid, e.fulfillment, b.offer.demand));
        if (!_send("settleBond", allowed, STRANGER, address(escrow), call)) return;

        e.holdsBond = false;
        worthOf[b.offer.token][verdict == Verdict.Fail ? b.sponsor : e.solver] += b.offer.bond;
        ++tally[verdict == Verdict.Fail ? "bond forfeited" : "bond returned"];
    }

    function _fund(Bounty storage b) private {
        (address actor, uint256 amount) = (_chance(90) ? b.sponsor : _parties[_roll(4)], 1 + _roll(FEE));
        address[] memory panel = world.panel(1 + _roll(3));
        uint256 total = amount * panel.length;
        bytes memory call = abi.encodeCall(oracles.fundFees, (b.uid, panel, amount));
        vm.prank(actor);
        (bool succeeded,) = address(oracles).call{value: b.offer.token == NATIVE ? total : 0}(call);
        if (!_judge("fundFees", actor == b.sponsor && !_isOver(b) && _canPayIn(b.offer.token, actor), succeeded)) {
            return;
        }

        worthOf[b.offer.token][actor] -= total;
        for (uint256 i; i < panel.length; ++i) {
            b.fees[i] += amount;
        }
    }

    function _returnFee(Bounty storage b, uint256 seat) private {
        bytes memory call = abi.encodeCall(oracles.returnFee, (b.uid, _voters[seat]));
        if (!_send("returnFee", b.fees[seat] != 0 && _isOver(b), STRANGER, address(oracles), call)) return;

        worthOf[b.offer.token][b.sponsor] += b.fees[seat];
        b.fees[seat] = 0;
    }

    function _withdraw(address token) private {
        Vault vault = _chance(70) ? Vault(escrow) : Vault(oracles);
        address account = _anyone();
        bool allowed = vault.creditOf(token, account) != 0 && account != _blocked && _canPayIn(token, account);
        bytes memory call = abi.encodeCall(vault.withdraw, (token, account));
        if (_send("withdraw", allowed, STRANGER, address(vault), call)) {
            ++tally[token == NATIVE ? "credit in coin" : "credit in USDC"];
        }
    }

    /// @dev It lands on a deadline or a second before one, where a mistake would show.
    function _wait(Bounty storage b) private {
        uint256 next = b.offer.deadline + (_isAccepting(b) ? 0 : b.offer.verdictSeconds);
        vm.warp(Math.max(block.timestamp, next - _roll(2)));
    }

    /// @dev A blocked account is on USDC's list, and has code that refuses native coin.
    function _disturb() private {
        heal();
        if (_chance(20)) {
            _paused = true;
            world.setPaused(true);
        } else if (_chance(70)) {
            _blocked = _anyone();
            world.setBlocked(_blocked, true);
            vm.etch(_blocked, hex"5f5ffd");
        }
    }

    function _anyone() private returns (address) {
        return _chance(80) ? _parties[_roll(4)] : _voters[_roll(3)];
    }

    function _canPayIn(address token, address account) private view returns (bool) {
        return token == NATIVE || (!_paused && account != _blocked);
    }

    function _send(string memory name, bool allowed, address actor, address target, bytes memory call)
        private
        returns (bool)
    {
        vm.prank(actor);
        (bool succeeded,) = target.call(call);
        return _judge(name, allowed, succeeded);
    }

    /// @return Whether the model should book the call.
    function _judge(string memory name, bool allowed, bool succeeded) private returns (bool) {
        string memory what = string.concat(name, succeeded ? " succeeded" : " refused");
        if (allowed != succeeded && bytes(breach).length == 0) breach = what;
        ++tally[what];
        return allowed && succeeded;
    }
}
