// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {NATIVE, Vault} from "../../../contracts/obligations/Vault.sol";
import {Bonds} from "../../../contracts/obligations/escrow/Bonds.sol";
import {FUNDS} from "../fixture/Defaults.sol";
import {ALICE, BOB, BOND, OTHER_WORK, REWARD, SPONSOR, STRANGER, WINDOW_END, WORK} from "./fixture/WorkDefaults.sol";
import {WorkFixture} from "./fixture/WorkFixture.sol";

contract BondsTest is WorkFixture {
    function setUp() public override {
        super.setUp();
        offer.bond = BOND;
        _create();
    }

    function test_revealStakesTheBondAndLeavesNothingWithTheStatementContract() public {
        _submit(ALICE, WORK);

        _assertBalance(ALICE, FUNDS - BOND);
        _assertBalance(address(escrow), REWARD + BOND);
        _assertBalance(offer.statement, 0);
        assertEq(world.usdc().allowance(offer.statement, address(escrow)), 0);
    }

    function test_noRevealWithoutTheBond() public {
        _commit(STRANGER, WORK);
        _waitToReveal();

        vm.expectRevert(bytes("ERC20: transfer amount exceeds allowance"));
        _reveal(STRANGER, WORK);
    }

    function test_winnerGetsItBackWithTheReward() public {
        bytes32 fulfillment = _pass(_submit(ALICE, WORK));
        _collect(fulfillment);
        _assertBalance(ALICE, FUNDS + REWARD);

        _expectRevert(Bonds.NoBondHeld.selector, abi.encode(fulfillment));
        _settle(fulfillment);
    }

    function test_winnerWhoTookItEarlyIsNotPaidItAgain() public {
        _submit(BOB, WORK);
        bytes32 fulfillment = _pass(_submit(ALICE, WORK));
        _settle(fulfillment);
        _assertBalance(ALICE, FUNDS);

        vm.warp(WINDOW_END);
        _collect(fulfillment);
        _assertBalance(ALICE, FUNDS + REWARD);
        _assertBalance(address(escrow), BOND);
    }

    function test_failureForfeitsItToTheSponsorOnce() public {
        bytes32 fulfillment = _fail(_submit(ALICE, WORK));

        vm.expectEmit(address(escrow));
        emit Bonds.BondSettled(uid, fulfillment, SPONSOR);
        _settle(fulfillment);
        _assertBalance(SPONSOR, FUNDS - REWARD + BOND);

        _expectRevert(Bonds.NoBondHeld.selector, abi.encode(fulfillment));
        _settle(fulfillment);
    }

    function test_passThatCameSecondGetsItBack() public {
        bytes32 winner = _pass(_submit(ALICE, WORK));
        bytes32 second = _pass(_submit(BOB, OTHER_WORK));
        _collect(winner);

        _settle(second);
        _assertBalance(BOB, FUNDS);
    }

    function test_unjudgedWorkGetsItBackWhenTheWindowEnds() public {
        bytes32 fulfillment = _submit(ALICE, WORK);
        vm.warp(WINDOW_END - 1);
        _expectRevert(Bonds.VerdictPending.selector, abi.encode(fulfillment, WINDOW_END));
        _settle(fulfillment);

        vm.warp(WINDOW_END);
        _reclaim();
        _settle(fulfillment);
        _assertBalance(ALICE, FUNDS);
        _assertBalance(address(escrow), 0);
    }

    function test_anotherEscrowCannotForfeitIt() public {
        bytes32 fulfillment = _submit(ALICE, WORK);
        uid = world.create(BOB, offer);

        _expectRevert(Bonds.NoBondHeld.selector, abi.encode(fulfillment));
        _settle(fulfillment);
    }

    function test_bondInNativeCoinMustBeExact() public {
        offer.token = NATIVE;
        _create();
        _commit(ALICE, WORK);
        _waitToReveal();
        _expectRevert(Vault.WrongValue.selector, abi.encode(BOND - 1, BOND));
        world.revealCommit(uid, ALICE, WORK, BOND - 1);

        _settle(_fail(_reveal(ALICE, WORK)));
        _assertBalance(ALICE, FUNDS - BOND);
        _assertBalance(SPONSOR, FUNDS - REWARD + BOND);
    }

    function _settle(bytes32 fulfillment) private {
        vm.prank(STRANGER);
        escrow.settleBond(uid, fulfillment, offer.demand);
    }
}
