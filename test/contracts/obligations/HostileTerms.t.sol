// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

import {NATIVE, Vault} from "../../../contracts/obligations/Vault.sol";
import {Verdict} from "../../../contracts/obligations/arbiters/IArbiter.sol";
import {Bonds} from "../../../contracts/obligations/escrow/Bonds.sol";
import {FUNDS, START} from "../fixture/Defaults.sol";
import {Fault, ReentrantToken} from "../fixture/Faults.sol";
import {ALICE, BOB, BOND, FEE, LOG, ORACLE, REWARD, SPONSOR, WINDOW_END, WORK} from "./fixture/WorkDefaults.sol";
import {Quirk, QuirkyToken, ScriptedArbiter} from "./fixture/WorkFaults.sol";
import {WorkFixture} from "./fixture/WorkFixture.sol";

/// @notice The sponsor picks the token, the statement contract and the arbiter.
contract HostileTermsTest is WorkFixture {
    function test_tokenThatDeliversLessIsRefused() public {
        _useQuirkyToken(Quirk.TakesAFee);
        _expectRevert(Vault.InexactTransfer.selector, abi.encode(REWARD - 1, REWARD));
        _create();
    }

    function test_tokenThatMovesIsPaidOnceWhateverItReturns() public {
        Quirk[2] memory quirks = [Quirk.ReturnsNothing, Quirk.MovesAndReturnsFalse];
        for (uint256 i; i < quirks.length; ++i) {
            _useQuirkyToken(quirks[i]);
            _create();
            _collect(_pass(_submit(ALICE, WORK)));

            _assertBalance(ALICE, REWARD);
            assertEq(escrow.creditOf(offer.token, ALICE), 0);
        }
    }

    function test_tokenThatOnlyClaimsToMoveIsCredited() public {
        _useQuirkyToken(Quirk.OnlyReturnsTrue);
        _create();
        _collect(_pass(_submit(ALICE, WORK)));

        assertEq(escrow.creditOf(offer.token, ALICE), REWARD);
    }

    function test_tokenCannotReenterTheEscrow() public {
        ReentrantToken token = _useReentrantToken();
        bytes[9] memory calls = [
            abi.encodeCall(escrow.create, (offer)),
            abi.encodeCall(escrow.reveal, (0, 0, 0, ALICE)),
            abi.encodeCall(escrow.advance, (0, "", 1)),
            abi.encodeCall(escrow.collect, (0, 0, "")),
            abi.encodeCall(escrow.confirm, (0, 0)),
            abi.encodeCall(escrow.reclaim, (0, "")),
            abi.encodeCall(escrow.settleBond, (0, 0, "")),
            abi.encodeCall(escrow.withdraw, (NATIVE, ALICE)),
            abi.encodeCall(escrow.withdrawNativeTo, (ALICE))
        ];
        for (uint256 i; i < calls.length; ++i) {
            token.arm(address(escrow), calls[i]);
            _create();
            assertEq(bytes4(token.result()), ReentrancyGuardTransient.ReentrancyGuardReentrantCall.selector);
        }
    }

    function test_tokenCannotReenterTheFees() public {
        ReentrantToken token = _useReentrantToken();
        _create();
        address[] memory panel = world.panel(1);
        bytes[3] memory calls = [
            abi.encodeCall(oracles.fundFees, (uid, panel, FEE)),
            abi.encodeCall(oracles.returnFee, (uid, ORACLE)),
            abi.encodeCall(oracles.vote, (uid, 0, true, LOG))
        ];
        for (uint256 i; i < calls.length; ++i) {
            token.arm(address(oracles), calls[i]);
            vm.prank(SPONSOR);
            oracles.fundFees(uid, panel, FEE);
            assertEq(bytes4(token.result()), ReentrancyGuardTransient.ReentrancyGuardReentrantCall.selector);
        }
    }

    function test_unclearAnswerIsPending() public {
        bytes[5] memory replies = [bytes(""), hex"01", abi.encode(3), abi.encode(257), abi.encode(1, 1)];
        for (uint256 i; i < replies.length; ++i) {
            _useArbiter(replies[i]);
            _assertVerdict(_submit(ALICE, WORK), Verdict.Pending);
        }
    }

    function test_revertThatReadsAsAVerdictIsPending() public {
        // It reverts with the word 1.
        vm.etch(offer.arbiter, hex"60015f5260205ffd");
        _create();
        _assertVerdict(_submit(ALICE, WORK), Verdict.Pending);
    }

    function test_arbiterMayAnswerWithABool() public {
        _useArbiter(abi.encode(false));
        _assertVerdict(_submit(ALICE, WORK), Verdict.Pending);

        _useArbiter(abi.encode(true));
        _collect(_submit(ALICE, WORK));
        _assertBalance(ALICE, FUNDS + REWARD);
    }

    function test_brokenArbiterTrapsNeitherRewardNorBond() public {
        offer.bond = BOND;
        Fault[3] memory faults = [Fault.Revert, Fault.BurnGas, Fault.Flood];
        for (uint256 i; i < faults.length; ++i) {
            vm.warp(START);
            _useArbiter(abi.encode(Verdict.Pass)).setFault(faults[i]);
            bytes32 fulfillment = _submit(ALICE, WORK);

            vm.warp(WINDOW_END);
            escrow.reclaim{gas: 1_400_000}(uid, offer.demand);
            escrow.settleBond{gas: 1_400_000}(uid, fulfillment, offer.demand);
            _assertBalance(SPONSOR, FUNDS);
            _assertBalance(ALICE, FUNDS);
        }
    }

    function test_hugeAnswerCostsNoMoreThanTheArbitersGas() public {
        offer.arbiter = vm.deployCode("WorkFaults.sol:LongWindedArbiter");
        _create();
        _submit(ALICE, WORK);

        vm.warp(WINDOW_END);
        escrow.reclaim{gas: 1_400_000}(uid, offer.demand);
        _assertBalance(SPONSOR, FUNDS);
    }

    function test_noGasLimitTurnsAPassIntoARefund() public {
        _useArbiter(abi.encode(Verdict.Pass)).setGasNeeded(995_000);
        bytes32 fulfillment = _submit(ALICE, WORK);
        vm.warp(WINDOW_END);

        for (uint256 limit = 900_000; limit < 1_200_000; limit += 2000) {
            try escrow.advance{gas: limit}(uid, offer.demand, 1) {} catch {}
            vm.expectRevert();
            escrow.reclaim{gas: limit}(uid, offer.demand);
        }
        _collect(fulfillment);
        _assertBalance(ALICE, FUNDS + REWARD);
    }

    function test_W9_statementContractCannotQueueWhatItDidNotAttestForTheEscrow() public {
        offer.statement = address(this);
        _useArbiter(abi.encode(Verdict.Pass));
        bytes32 other = world.create(BOB, offer);
        _queue(1, world.attest(address(this), ALICE, 0, ""));
        _queue(2, world.attest(address(this), ALICE, other, ""));
        _queue(3, world.attest(ALICE, ALICE, uid, ""));
        _queue(4, 0);

        vm.warp(WINDOW_END);
        _reclaim();
        _assertBalance(SPONSOR, FUNDS);
        _assertBalance(address(escrow), REWARD);
    }

    function test_statementContractPaysEachBondItselfAndCannotStackThem() public {
        (offer.statement, offer.bond) = (address(this), BOND);
        _create();
        bytes32 fulfillment = world.attest(address(this), ALICE, uid, "");
        escrow.commit(uid, WORK);
        _waitToReveal();
        vm.expectRevert(bytes("ERC20: transfer amount exceeds allowance"));
        escrow.reveal(uid, WORK, fulfillment, ALICE);

        offer.token = NATIVE;
        _create();
        _queue(1, fulfillment);
        escrow.commit(uid, WORK);
        _waitToReveal();
        _expectRevert(Bonds.BondAlreadyHeld.selector, abi.encode(fulfillment));
        escrow.reveal{value: BOND}(uid, WORK, fulfillment, ALICE);
    }

    function _queue(uint256 commitment, bytes32 fulfillment) private {
        escrow.commit(uid, bytes32(commitment));
        _waitToReveal();
        escrow.reveal{value: offer.bond}(uid, bytes32(commitment), fulfillment, ALICE);
    }

    function _useArbiter(bytes memory reply) private returns (ScriptedArbiter) {
        offer.arbiter = vm.deployCode("WorkFaults.sol:ScriptedArbiter", abi.encode(reply));
        _create();
        return ScriptedArbiter(offer.arbiter);
    }

    function _useQuirkyToken(Quirk quirk) private {
        _useToken("WorkFaults.sol:QuirkyToken");
        QuirkyToken(offer.token).setQuirk(quirk);
    }

    function _useReentrantToken() private returns (ReentrantToken) {
        _useToken("Faults.sol:ReentrantToken");
        return ReentrantToken(offer.token);
    }

    function _useToken(string memory artifact) private {
        offer.token = vm.deployCode(artifact, abi.encode(SPONSOR, FUNDS));
        world.approveAll(offer.token, SPONSOR);
    }
}
