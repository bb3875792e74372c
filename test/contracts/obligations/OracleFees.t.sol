// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {NATIVE, Vault} from "../../../contracts/obligations/Vault.sol";
import {OracleFees} from "../../../contracts/obligations/arbiters/OracleFees.sol";
import {TrustedOracleArbiter} from "../../../contracts/obligations/arbiters/TrustedOracleArbiter.sol";
import {FUNDS} from "../fixture/Defaults.sol";
import {
    ALICE,
    BOB,
    FEE,
    ORACLE,
    ORACLE_2,
    REWARD,
    SPONSOR,
    STRANGER,
    WINDOW_END,
    WORK
} from "./fixture/WorkDefaults.sol";
import {WorkFixture} from "./fixture/WorkFixture.sol";

contract OracleFeesTest is WorkFixture {
    address[] private panel;

    function setUp() public override {
        super.setUp();
        panel = world.panel(2);
        offer.demand = world.oracleDemand(1, 2);
        _create();
    }

    function test_feeIsTheSameForAPassAndAFailure() public {
        vm.expectEmit(address(oracles));
        emit OracleFees.FeeFunded(uid, ORACLE_2, FEE);
        _fund(SPONSOR, FEE);
        _assertBalance(SPONSOR, FUNDS - REWARD - 2 * FEE);
        bytes32 fulfillment = _submit(ALICE, WORK);

        vm.expectEmit(address(oracles));
        emit OracleFees.FeeSettled(uid, ORACLE, ORACLE, FEE);
        _vote(ORACLE, fulfillment, true);
        _vote(ORACLE_2, fulfillment, false);
        _assertBalance(ORACLE, FEE);
        _assertBalance(ORACLE_2, FEE);
    }

    function test_furtherVotesAndOtherVotersEarnNothing() public {
        _fund(SPONSOR, FEE);
        _fail(_submit(ALICE, WORK));
        _vote(STRANGER, _fail(_submit(BOB, WORK)), true);

        _assertBalance(ORACLE, FEE);
        _assertBalance(address(oracles), FEE);
    }

    function test_W9_noFeeForAVoteOnAnotherEscrowsFulfillmentOrAForgedOne() public {
        bytes32 elsewhere = _submit(ALICE, WORK);
        _create();
        _fund(SPONSOR, FEE);

        bytes32[3] memory strays = [elsewhere, world.attest(ALICE, ALICE, uid, ""), bytes32(0)];
        for (uint256 i; i < strays.length; ++i) {
            _expectRevert(TrustedOracleArbiter.NotAFulfillment.selector, abi.encode(uid, strays[i]));
            _pass(strays[i]);
        }
    }

    function test_fundingAgainAddsUp() public {
        _fund(SPONSOR, FEE);
        _fund(SPONSOR, 1);
        _pass(_submit(ALICE, WORK));
        _assertBalance(ORACLE, FEE + 1);
    }

    function test_anyoneReturnsAnUnearnedFeeOnceAfterTheWindow() public {
        _fund(SPONSOR, FEE);
        vm.warp(WINDOW_END - 1);
        _expectRevert(OracleFees.VerdictWindowOpen.selector, abi.encode(uid, WINDOW_END));
        oracles.returnFee(uid, ORACLE);

        vm.warp(WINDOW_END);
        vm.expectEmit(address(oracles));
        emit OracleFees.FeeSettled(uid, ORACLE, SPONSOR, FEE);
        oracles.returnFee(uid, ORACLE);
        _assertBalance(SPONSOR, FUNDS - REWARD - FEE);

        _expectRevert(OracleFees.NoFee.selector, abi.encode(uid));
        oracles.returnFee(uid, ORACLE);
    }

    function test_blockedOracleStillVotesAndIsCredited() public {
        _fund(SPONSOR, FEE);
        world.setBlocked(ORACLE, true);
        _collect(_pass(_submit(ALICE, WORK)));

        world.setBlocked(ORACLE, false);
        oracles.withdraw(offer.token, ORACLE);
        _assertBalance(ORACLE, FEE);
    }

    function test_feeInNativeCoinCoversEveryOracle() public {
        offer.token = NATIVE;
        _create();
        _expectRevert(Vault.WrongValue.selector, abi.encode(FEE, 2 * FEE));
        vm.prank(SPONSOR);
        oracles.fundFees{value: FEE}(uid, panel, FEE);

        vm.prank(SPONSOR);
        oracles.fundFees{value: 2 * FEE}(uid, panel, FEE);
        _pass(_submit(ALICE, WORK));
        _assertBalance(ORACLE, FEE);
    }

    function test_onlyTheSponsorFundsAndOnlyWhileVotesAreTaken() public {
        _expectRevert(OracleFees.NotSponsor.selector, abi.encode(ALICE));
        _fund(ALICE, FEE);

        vm.warp(WINDOW_END);
        _expectRevert(OracleFees.VerdictWindowOver.selector, abi.encode(uid, WINDOW_END));
        _fund(SPONSOR, FEE);
    }

    function test_fundingNeedsAnAmountAndOneToSixteenOracles() public {
        _expectRevert(OracleFees.NoFee.selector, abi.encode(uid));
        _fund(SPONSOR, 0);

        for (uint256 count; count <= 17; count += 17) {
            panel = world.panel(count);
            _expectRevert(OracleFees.InvalidOracleCount.selector, abi.encode(count, 16));
            _fund(SPONSOR, FEE);
        }
    }

    function _fund(address actor, uint256 amount) private {
        vm.prank(actor);
        oracles.fundFees(uid, panel, amount);
    }
}
