// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";

import {NATIVE, Vault} from "../../../contracts/obligations/Vault.sol";
import {GasFloor} from "../../../contracts/operators/GasFloor.sol";
import {FUNDS} from "../fixture/Defaults.sol";
import {Fault, Faulty} from "../fixture/Faults.sol";
import {ALICE, REWARD, SPONSOR, STRANGER, WINDOW_END, WORK} from "./fixture/WorkDefaults.sol";
import {WorkFixture} from "./fixture/WorkFixture.sol";

contract CreditsTest is WorkFixture {
    function test_nativeCoinIsPushedToTheSolverOrTheSponsor() public {
        offer.token = NATIVE;
        _create();
        _collect(_pass(_submit(ALICE, WORK)));
        _assertBalance(ALICE, FUNDS + REWARD);

        _create();
        vm.warp(WINDOW_END);
        _reclaim();
        _assertBalance(SPONSOR, FUNDS - REWARD);
        _assertBalance(address(escrow), 0);
    }

    function test_blockedSolverIsCreditedAndAnyonePaysThemOnceLater() public {
        _create();
        bytes32 fulfillment = _pass(_submit(ALICE, WORK));
        world.setBlocked(ALICE, true);

        vm.expectEmit(address(escrow));
        emit Vault.Credited(offer.token, ALICE, REWARD);
        _collect(fulfillment);
        _expectRevert(SafeERC20.SafeERC20FailedOperation.selector, abi.encode(offer.token));
        escrow.withdraw(offer.token, ALICE);

        world.setBlocked(ALICE, false);
        vm.expectEmit(address(escrow));
        emit Vault.Withdrawn(offer.token, ALICE, ALICE, REWARD);
        escrow.withdraw(offer.token, ALICE);
        _assertBalance(ALICE, FUNDS + REWARD);

        _expectRevert(Vault.NoCredit.selector, abi.encode(offer.token, ALICE));
        escrow.withdraw(offer.token, ALICE);
    }

    function test_creditsAddUpWhileTheTokenIsPaused() public {
        bytes32 first = world.create(SPONSOR, offer);
        _create();
        vm.warp(WINDOW_END);
        world.setPaused(true);
        escrow.reclaim(first, offer.demand);
        _reclaim();

        world.setPaused(false);
        escrow.withdraw(offer.token, SPONSOR);
        _assertBalance(SPONSOR, FUNDS);
    }

    function test_walletThatRevertsOrBurnsGasIsCredited() public {
        Fault[3] memory faults = [Fault.Revert, Fault.BurnGas, Fault.Flood];
        for (uint256 i; i < faults.length; ++i) {
            address wallet = _payWallet(faults[i]);
            assertEq(escrow.creditOf(NATIVE, wallet), REWARD);

            Faulty(wallet).setFault(Fault.None);
            escrow.withdraw(NATIVE, wallet);
            _assertBalance(wallet, REWARD);
        }
    }

    function test_onlyItsOwnerSendsACreditInCoinElsewhere() public {
        address wallet = _payWallet(Fault.Revert);
        _expectRevert(Faulty.Broken.selector, "");
        escrow.withdraw(NATIVE, wallet);
        _expectRevert(Vault.NoCredit.selector, abi.encode(NATIVE, address(this)));
        escrow.withdrawNativeTo(STRANGER);

        vm.startPrank(wallet);
        _expectRevert(Vault.NoRecipient.selector, "");
        escrow.withdrawNativeTo(address(0));
        escrow.withdrawNativeTo(ALICE);
        _assertBalance(ALICE, FUNDS + REWARD);
        assertEq(escrow.creditOf(NATIVE, wallet), 0);
    }

    function test_failedPushCountsOnlyIfItHadEnoughGas() public {
        _create();
        world.setBlocked(SPONSOR, true);
        vm.warp(WINDOW_END);

        vm.expectPartialRevert(GasFloor.InsufficientGas.selector);
        escrow.reclaim{gas: 400_000}(uid, offer.demand);
        escrow.reclaim{gas: 600_000}(uid, offer.demand);
        assertEq(escrow.creditOf(offer.token, SPONSOR), REWARD);
    }

    function _payWallet(Fault fault) private returns (address wallet) {
        wallet = vm.deployCode("WorkFaults.sol:FaultyWallet");
        Faulty(wallet).setFault(fault);
        offer.token = NATIVE;
        _create();
        escrow.collect{gas: 1_300_000}(uid, _pass(_submit(wallet, WORK)), offer.demand);
    }
}
