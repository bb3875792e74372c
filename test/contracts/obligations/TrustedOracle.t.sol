// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Attestation} from "@ethereum-attestation-service/eas-contracts/contracts/Common.sol";

import {Verdict} from "../../../contracts/obligations/arbiters/IArbiter.sol";
import {OracleFees} from "../../../contracts/obligations/arbiters/OracleFees.sol";
import {TrustedOracleArbiter} from "../../../contracts/obligations/arbiters/TrustedOracleArbiter.sol";
import {FUNDS} from "../fixture/Defaults.sol";
import {
    ALICE,
    BOB,
    LOG,
    ORACLE,
    ORACLE_2,
    ORACLE_3,
    REWARD,
    SPONSOR,
    WINDOW_END,
    WORK
} from "./fixture/WorkDefaults.sol";
import {WorkFixture} from "./fixture/WorkFixture.sol";

contract TrustedOracleTest is WorkFixture {
    bytes32 private fulfillment;

    function setUp() public override {
        super.setUp();
        _open(1, 1);
    }

    function test_voteCarriesItsLogHashAndIsFinal() public {
        for (uint256 i; i < 2; ++i) {
            (bool passed, Verdict expected) = i == 0 ? (true, Verdict.Pass) : (false, Verdict.Fail);
            _open(1, 1);
            _assertVerdict(fulfillment, Verdict.Pending);

            vm.expectEmit(address(oracles));
            emit TrustedOracleArbiter.Voted(uid, fulfillment, ORACLE, passed, LOG);
            _vote(ORACLE, fulfillment, passed);
            _expectRevert(TrustedOracleArbiter.AlreadyVoted.selector, abi.encode(fulfillment, ORACLE));
            _vote(ORACLE, fulfillment, !passed);

            (, bytes32 logHash) = oracles.getVote(uid, fulfillment, ORACLE);
            assertEq(logHash, LOG);
            _assertVerdict(fulfillment, expected);
        }
    }

    function test_voteNeedsALogHash() public {
        _expectRevert(TrustedOracleArbiter.NoLogHash.selector, "");
        oracles.vote(uid, fulfillment, true, 0);
    }

    function test_votesOfOthersDoNotCount() public {
        _vote(ALICE, fulfillment, true);
        _vote(SPONSOR, fulfillment, false);
        _assertVerdict(fulfillment, Verdict.Pending);
    }

    function test_voteBelongsToOneFulfillment() public {
        _pass(fulfillment);
        _assertVerdict(_submit(BOB, WORK), Verdict.Pending);
    }

    function test_W9_voteUnderAnotherEscrowCountsInNeither() public {
        bytes32 own = uid;
        _create();
        _assertVerdict(_pass(fulfillment), Verdict.Fail);

        uid = own;
        _assertVerdict(fulfillment, Verdict.Pending);
    }

    function test_W9_voteDoesNotMakeAForgedFulfillmentPass() public {
        _assertVerdict(_pass(world.attest(ALICE, ALICE, uid, "")), Verdict.Fail);
        _assertVerdict(_pass(0), Verdict.Fail);
    }

    function test_W6_votesEndWithTheWindow() public {
        vm.warp(WINDOW_END);
        _expectRevert(OracleFees.VerdictWindowOver.selector, abi.encode(uid, WINDOW_END));
        _pass(fulfillment);
    }

    function test_twoOfThreePassDespiteOneFailure() public {
        _open(2, 3);
        _vote(ORACLE, fulfillment, false);
        _vote(ORACLE_2, fulfillment, true);
        _assertVerdict(fulfillment, Verdict.Pending);

        _vote(ORACLE_3, fulfillment, true);
        _collect(fulfillment);
        _assertBalance(ALICE, FUNDS + REWARD);
    }

    function test_failsOnceTheQuorumIsOutOfReach() public {
        address[] memory panel = world.panel(3);
        for (uint8 quorum = 1; quorum <= 3; ++quorum) {
            _open(quorum, 3);
            for (uint256 i; i <= 3 - quorum; ++i) {
                _assertVerdict(fulfillment, Verdict.Pending);
                _vote(panel[i], fulfillment, false);
            }
            _assertVerdict(fulfillment, Verdict.Fail);
        }
    }

    function test_sixteenOraclesFitTheArbitersGas() public {
        _open(16, 16);
        address[] memory panel = world.panel(16);
        for (uint256 i; i < panel.length; ++i) {
            _vote(panel[i], fulfillment, true);
        }
        vm.cool(address(oracles));
        _assertVerdict(fulfillment, Verdict.Pass);
    }

    function test_malformedPanelDecidesNothing() public {
        _assertRefused(world.oracleDemand(0, 1), TrustedOracleArbiter.InvalidQuorum.selector, abi.encode(0, 1));
        _assertRefused(world.oracleDemand(2, 1), TrustedOracleArbiter.InvalidQuorum.selector, abi.encode(2, 1));
        _assertRefused(world.oracleDemand(1, 17), OracleFees.InvalidOracleCount.selector, abi.encode(17, 16));

        address[] memory panel = world.panel(3);
        panel[2] = ORACLE;
        _assertRefused(abi.encode(panel, 2, ""), TrustedOracleArbiter.DuplicateOracle.selector, abi.encode(ORACLE));
    }

    /// @dev Some off-chain decoders read such a demand without complaint.
    function test_panelWithStrayBitsInAnAddressDecidesNothing() public {
        uint256[] memory panel = new uint256[](1);
        panel[0] = (1 << 160) | uint160(ORACLE);
        offer.demand = abi.encode(panel, 1, "");
        _create();

        _assertVerdict(_pass(_submit(ALICE, WORK)), Verdict.Pending);
    }

    function test_oraclePublishesABoundedUrl() public {
        vm.startPrank(ORACLE);
        vm.expectEmit(address(oracles));
        emit TrustedOracleArbiter.UrlSet(ORACLE, "https://oracle.example");
        oracles.setUrl("https://oracle.example");
        assertEq(oracles.urlOf(ORACLE), "https://oracle.example");

        oracles.setUrl(string(new bytes(256)));
        _expectRevert(TrustedOracleArbiter.UrlTooLong.selector, abi.encode(257, 256));
        oracles.setUrl(string(new bytes(257)));
    }

    function _open(uint8 quorum, uint256 count) private {
        offer.demand = world.oracleDemand(quorum, count);
        _create();
        fulfillment = _submit(ALICE, WORK);
    }

    function _assertRefused(bytes memory demand, bytes4 selector, bytes memory args) private {
        offer.demand = demand;
        _create();
        _assertVerdict(_pass(_submit(ALICE, WORK)), Verdict.Pending);

        Attestation memory blank;
        _expectRevert(selector, args);
        oracles.checkStatement(blank, demand, uid);
    }
}
