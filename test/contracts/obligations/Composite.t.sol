// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Attestation} from "@ethereum-attestation-service/eas-contracts/contracts/Common.sol";

import {ERC20EscrowObligation} from "../../../contracts/obligations/ERC20EscrowObligation.sol";
import {CompositeArbiter} from "../../../contracts/obligations/arbiters/CompositeArbiter.sol";
import {IArbiter, Verdict} from "../../../contracts/obligations/arbiters/IArbiter.sol";
import {TrustedOracleArbiter} from "../../../contracts/obligations/arbiters/TrustedOracleArbiter.sol";
import {FUNDS} from "../fixture/Defaults.sol";
import {Fault} from "../fixture/Faults.sol";
import {ALICE, ORACLE_3, REWARD, WINDOW_END, WORK} from "./fixture/WorkDefaults.sol";
import {ScriptedArbiter} from "./fixture/WorkFaults.sol";
import {WorkFixture} from "./fixture/WorkFixture.sol";

contract CompositeTest is WorkFixture {
    address private all;
    address private any;
    address[] private parts;
    bytes[] private demands;

    function setUp() public override {
        super.setUp();
        all = world.deploy("AllArbiter", "");
        any = world.deploy("AnyArbiter", "");
    }

    function test_everyPairOfVerdicts() public {
        (Verdict pending, Verdict pass, Verdict failure) = (Verdict.Pending, Verdict.Pass, Verdict.Fail);
        Verdict[9] memory ofAll = [pending, pending, failure, pending, pass, failure, failure, failure, failure];
        Verdict[9] memory ofAny = [pending, pass, pending, pass, pass, pass, pending, pass, failure];

        for (uint256 i; i < 9; ++i) {
            delete parts;
            delete demands;
            _addScripted(Verdict(i / 3));
            _addScripted(Verdict(i % 3));
            _assertVerdict(_open(all), ofAll[i]);
            _assertVerdict(_open(any), ofAny[i]);
        }
    }

    function test_eachPartGetsItsOwnDemand() public {
        _add(address(oracles), world.oracleDemand(1, 1));
        _add(address(oracles), world.oracleDemand(2, 3));
        bytes32 fulfillment = _pass(_open(all));
        _assertVerdict(fulfillment, Verdict.Pending);

        _vote(ORACLE_3, fulfillment, true);
        _collect(fulfillment);
        _assertBalance(ALICE, FUNDS + REWARD);
    }

    function test_compositesNest() public {
        _addScripted(Verdict.Fail);
        _add(address(oracles), world.oracleDemand(1, 1));
        bytes memory inner = abi.encode(parts, demands);
        delete parts;
        delete demands;
        _add(any, inner);
        _addScripted(Verdict.Pass);

        _collect(_pass(_open(all)));
        _assertBalance(ALICE, FUNDS + REWARD);
    }

    function test_partThatRevertsIsPending() public {
        _addScripted(Verdict.Pass).setFault(Fault.Revert);
        _assertVerdict(_open(all), Verdict.Pending);
        _assertVerdict(_open(any), Verdict.Pending);
    }

    function test_partsThatBurnTheirGasLeaveTheLastItsShare() public {
        for (uint256 i; i < 7; ++i) {
            _addScripted(Verdict.Fail).setFault(Fault.BurnGas);
        }
        _addScripted(Verdict.Pass).setGasNeeded(100_000);

        _assertVerdict(_open(any), Verdict.Pass);
    }

    function test_partWithAHugeAnswerCannotVetoAnotherPartsPass() public {
        _add(vm.deployCode("WorkFaults.sol:LongWindedArbiter"), "");
        _add(address(oracles), world.oracleDemand(1, 1));
        bytes32 fulfillment = _pass(_open(any));

        vm.warp(WINDOW_END);
        _expectRevert(ERC20EscrowObligation.FulfillmentPassed.selector, abi.encode(fulfillment));
        _reclaim();
        _collect(fulfillment);
        _assertBalance(ALICE, FUNDS + REWARD);
    }

    function test_eightPanelsOfSixteenFitTheArbitersGas() public {
        for (uint256 i; i < 8; ++i) {
            address arbiter = world.deploy("TrustedOracleArbiter", abi.encode(escrow));
            _add(arbiter, abi.encode(world.panel(16), 1, new bytes(1200)));
        }
        bytes32 fulfillment = _open(all);
        address last = world.panel(16)[15];
        for (uint256 i; i < 8; ++i) {
            oracles = TrustedOracleArbiter(parts[i]);
            _vote(last, fulfillment, true);
            vm.cool(parts[i]);
        }

        _assertVerdict(fulfillment, Verdict.Pass);
    }

    function test_partNestedTooDeepForItsShareStaysPending() public {
        bytes memory panel = world.oracleDemand(1, 1);
        for (uint256 i; i < 8; ++i) {
            _add(address(oracles), panel);
        }
        for (uint256 depth = 1; depth <= 3; ++depth) {
            _assertVerdict(_pass(_open(all)), depth < 3 ? Verdict.Pass : Verdict.Pending);
            (parts[0], demands[0]) = (all, offer.demand);
        }
    }

    function test_needsOneToEightPartsEachWithADemand() public {
        _assertInvalid();

        _addScripted(Verdict.Pass);
        demands.push();
        _assertInvalid();

        demands.pop();
        for (uint256 i; i < 8; ++i) {
            _add(parts[0], "");
        }
        _assertInvalid();
    }

    function _add(address part, bytes memory demand) private {
        parts.push(part);
        demands.push(demand);
    }

    function _addScripted(Verdict verdict) private returns (ScriptedArbiter part) {
        part = ScriptedArbiter(vm.deployCode("WorkFaults.sol:ScriptedArbiter", abi.encode(abi.encode(verdict))));
        _add(address(part), "");
    }

    function _open(address arbiter) private returns (bytes32 fulfillment) {
        (offer.arbiter, offer.demand) = (arbiter, abi.encode(parts, demands));
        _create();
        return _submit(ALICE, WORK);
    }

    function _assertInvalid() private {
        _assertVerdict(_open(all), Verdict.Pending);

        Attestation memory blank;
        _expectRevert(CompositeArbiter.InvalidParts.selector, abi.encode(parts.length, demands.length));
        IArbiter(any).checkStatement(blank, offer.demand, uid);
    }
}
