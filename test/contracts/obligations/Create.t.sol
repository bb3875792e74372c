// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";

import {ERC20EscrowObligation} from "../../../contracts/obligations/ERC20EscrowObligation.sol";
import {NATIVE, Vault} from "../../../contracts/obligations/Vault.sol";
import {FUNDS, START} from "../fixture/Defaults.sol";
import {ALICE, BOB, CAROL, REWARD, SPONSOR, STRANGER, WINDOW_END, WORK} from "./fixture/WorkDefaults.sol";
import {WorkFixture} from "./fixture/WorkFixture.sol";

contract CreateTest is WorkFixture {
    function test_locksTheRewardAndPublishesTheDemand() public {
        uint256 snapshot = vm.snapshotState();
        bytes32 expected = world.create(SPONSOR, offer);
        vm.revertToState(snapshot);

        vm.expectEmit(address(escrow));
        emit ERC20EscrowObligation.EscrowCreated(expected, SPONSOR, offer.demand);
        _create();

        _assertBalance(SPONSOR, FUNDS - REWARD);
        _assertBalance(address(escrow), REWARD);
        assertEq(escrow.getVerdictDeadline(uid), WINDOW_END);
    }

    function test_equalOffersInOneBlockAreSeparateEscrows() public {
        bytes32 first = world.create(SPONSOR, offer);
        _create();
        _collect(_pass(_submit(ALICE, WORK)));

        vm.warp(WINDOW_END);
        escrow.reclaim(first, offer.demand);
        _assertBalance(SPONSOR, FUNDS - REWARD);
        _assertBalance(ALICE, FUNDS + REWARD);
    }

    function test_spendsNobodyElsesAllowance() public {
        vm.expectRevert(bytes("ERC20: transfer amount exceeds allowance"));
        world.create(STRANGER, offer);
    }

    function test_nativeCoinMustMatchTheReward() public {
        offer.token = NATIVE;
        for (uint256 sent = REWARD - 1; sent <= REWARD + 1; sent += 2) {
            _expectRevert(Vault.WrongValue.selector, abi.encode(sent, REWARD));
            vm.prank(SPONSOR);
            escrow.create{value: sent}(offer);
        }
    }

    function test_refusesCoinBesideAToken() public {
        _expectRevert(Vault.WrongValue.selector, abi.encode(1, 0));
        vm.prank(SPONSOR);
        escrow.create{value: 1}(offer);
    }

    function test_refusesAnEmptyReward() public {
        offer.amount = 0;
        _expectRevert(ERC20EscrowObligation.NoReward.selector, "");
        _create();
    }

    function test_tokenStatementAndArbiterMustBeContracts() public {
        offer.arbiter = ALICE;
        _expectRevert(ERC20EscrowObligation.NotAContract.selector, abi.encode(ALICE));
        _create();

        offer.statement = BOB;
        _expectRevert(ERC20EscrowObligation.NotAContract.selector, abi.encode(BOB));
        _create();

        offer.token = CAROL;
        _expectRevert(ERC20EscrowObligation.NotAContract.selector, abi.encode(CAROL));
        _create();
    }

    function test_demandIsBounded() public {
        offer.demand = new bytes(16_384);
        _create();

        offer.demand.push();
        _expectRevert(ERC20EscrowObligation.DemandTooLong.selector, abi.encode(16_385, 16_384));
        _create();
    }

    function test_deadlineIsInTheComingYear() public {
        uint40 today = SafeCast.toUint40(START);
        uint40[2] memory accepted = [today + 1, today + 366 days];
        uint40[2] memory refused = [today, today + 366 days + 1];
        for (uint256 i; i < 2; ++i) {
            offer.deadline = accepted[i];
            _create();

            offer.deadline = refused[i];
            _expectRevert(ERC20EscrowObligation.InvalidDeadline.selector, abi.encode(refused[i], accepted));
            _create();
        }
    }

    function test_verdictWindowIsBounded() public {
        uint32[2] memory accepted = [uint32(10 minutes), 90 days];
        uint32[2] memory refused = [uint32(10 minutes - 1), 90 days + 1];
        for (uint256 i; i < 2; ++i) {
            offer.verdictSeconds = accepted[i];
            _create();

            offer.verdictSeconds = refused[i];
            _expectRevert(ERC20EscrowObligation.InvalidVerdictWindow.selector, abi.encode(refused[i], accepted));
            _create();
        }
    }
}
