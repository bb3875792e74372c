// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {CommonBase} from "forge-std/Base.sol";
import {StdAssertions} from "forge-std/StdAssertions.sol";
import {StdInvariant} from "forge-std/StdInvariant.sol";

import {ERC20EscrowObligation} from "../../../../contracts/obligations/ERC20EscrowObligation.sol";
import {NATIVE, Vault} from "../../../../contracts/obligations/Vault.sol";
import {Verdict} from "../../../../contracts/obligations/arbiters/IArbiter.sol";
import {TrustedOracleArbiter} from "../../../../contracts/obligations/arbiters/TrustedOracleArbiter.sol";
import {EscrowStatus} from "../../../../contracts/obligations/escrow/Escrows.sol";
import {FUNDS} from "../../fixture/Defaults.sol";
import {ALICE, BOB, CAROL, ORACLE, ORACLE_2, ORACLE_3, SPONSOR, STRANGER} from "../fixture/WorkDefaults.sol";
import {WorkWorld} from "../fixture/WorkWorld.sol";
import {WorkHandler} from "./WorkHandler.sol";
import {Bounty} from "./WorkModel.sol";

/// @dev A breach stays in the books or on the chain, so nothing need be checked after each step.
/// forge-config: default.invariant.runs = 12
/// forge-config: default.invariant.depth = 300
/// forge-config: default.invariant.check_interval = 50
contract WorkInvariantsTest is CommonBase, StdAssertions, StdInvariant {
    WorkWorld private world;
    WorkHandler private handler;
    ERC20EscrowObligation private escrow;
    TrustedOracleArbiter private oracles;

    address[2] private tokens;
    address[8] private accounts = [ORACLE, ORACLE_2, ORACLE_3, SPONSOR, ALICE, BOB, CAROL, STRANGER];

    function setUp() public {
        world = WorkWorld(vm.deployCode("WorkWorld.sol:WorkWorld"));
        world.start();
        (escrow, oracles, tokens) = (world.escrow(), world.oracles(), [NATIVE, address(world.usdc())]);
        handler = WorkHandler(vm.deployCode("WorkHandler.sol:WorkHandler", abi.encode(world)));

        bytes4[] memory selectors = new bytes4[](1);
        selectors[0] = WorkHandler.step.selector;
        targetContract(address(handler));
        targetSelector(FuzzSelector({addr: address(handler), selectors: selectors}));
    }

    /// @dev The model pays a reward once: to the earliest pass, a confirmed sole solver or the sponsor.
    function invariant_everyoneHasWhatTheRulesGiveThem() public view {
        assertEq(handler.breach(), "");

        for (uint256 t; t < tokens.length; ++t) {
            address token = tokens[t];
            (uint256 locked, uint256 fees) = handler.owedIn(token);
            uint256 outside;
            for (uint256 i; i < accounts.length; ++i) {
                uint256 balance = world.balanceOf(token, accounts[i]);
                uint256 escrowCredit = escrow.creditOf(token, accounts[i]);
                uint256 feeCredit = oracles.creditOf(token, accounts[i]);
                assertEq(balance + escrowCredit + feeCredit, handler.worthOf(token, accounts[i]), "an account");
                (outside, locked, fees) = (outside + balance, locked + escrowCredit, fees + feeCredit);
            }
            assertEq(world.balanceOf(token, address(escrow)), locked, "the escrow holds what it owes");
            assertEq(world.balanceOf(token, address(oracles)), fees, "the arbiter holds what it owes");
            assertEq(outside + locked + fees, 4 * FUNDS, "nobody else has any");
        }
    }

    /// @dev The model books only an oracle's first vote, and only within the window, so its verdicts cannot change.
    function invariant_verdictsStandAndNoSponsorIsRepaidOverAPass() public view {
        for (uint256 i; i < handler.count(); ++i) {
            Bounty memory b = handler.get(i);
            bool isRepaid = escrow.getState(b.uid).status == EscrowStatus.Reclaimed;
            for (uint256 j; j < b.entries.length; ++j) {
                if (b.entries[j].fulfillment == 0) continue;

                Verdict verdict = escrow.getVerdict(b.uid, b.entries[j].fulfillment, b.offer.demand);
                assertEq(uint8(verdict), uint8(handler.verdictOf(i, j)), "verdict");
                assertFalse(isRepaid && verdict == Verdict.Pass, "repaid over a pass");
            }
        }
    }

    /// @dev All but the withdrawals must work while payouts are still being refused.
    function invariant_strangerCanEndEveryEscrowBondAndFee() public {
        uint256 start = vm.getBlockTimestamp();
        for (uint256 i; i < handler.count(); ++i) {
            Bounty memory b = handler.get(i);
            vm.warp(Math.max(start, b.offer.deadline + b.offer.verdictSeconds));
            vm.startPrank(STRANGER);
            _end(b);
            vm.stopPrank();
        }
        vm.warp(start);

        handler.heal();
        for (uint256 t; t < tokens.length; ++t) {
            _empty(escrow, tokens[t]);
            _empty(oracles, tokens[t]);
        }
    }

    /// @dev It goes by what the chain shows, as a stranger would.
    function _end(Bounty memory b) private {
        if (escrow.getState(b.uid).status == EscrowStatus.Open) {
            escrow.advance(b.uid, b.offer.demand, b.entries.length);
            (bytes32 first,) = escrow.getQueue(b.uid);
            if (first == 0) escrow.reclaim(b.uid, b.offer.demand);
            else escrow.collect(b.uid, first, b.offer.demand);
        }
        for (uint256 i; i < b.entries.length; ++i) {
            bytes32 fulfillment = b.entries[i].fulfillment;
            if (escrow.isBondHeld(b.uid, fulfillment)) escrow.settleBond(b.uid, fulfillment, b.offer.demand);
        }
        for (uint256 i; i < b.fees.length; ++i) {
            if (oracles.feeOf(b.uid, accounts[i]) != 0) oracles.returnFee(b.uid, accounts[i]);
        }
    }

    function _empty(Vault vault, address token) private {
        for (uint256 i; i < accounts.length; ++i) {
            if (vault.creditOf(token, accounts[i]) == 0) continue;

            vm.prank(STRANGER);
            vault.withdraw(token, accounts[i]);
        }
        assertEq(world.balanceOf(token, address(vault)), 0, "left behind");
    }
}
