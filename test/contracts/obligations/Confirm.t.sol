// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20EscrowObligation} from "../../../contracts/obligations/ERC20EscrowObligation.sol";
import {EscrowStatus, Escrows} from "../../../contracts/obligations/escrow/Escrows.sol";
import {FUNDS} from "../fixture/Defaults.sol";
import {ALICE, BOND, OTHER_WORK, REWARD, SPONSOR, WORK} from "./fixture/WorkDefaults.sol";
import {WorkFixture} from "./fixture/WorkFixture.sol";

contract ConfirmTest is WorkFixture {
    function setUp() public override {
        super.setUp();
        (offer.confirmable, offer.bond) = (true, BOND);
        _create();
    }

    function test_sponsorPaysASoleSolverOnceWithoutAVerdict() public {
        bytes32 fulfillment = _submit(ALICE, WORK);

        vm.expectEmit(address(escrow));
        emit ERC20EscrowObligation.EscrowPaid(uid, fulfillment, ALICE);
        _confirm(SPONSOR, fulfillment);
        _assertBalance(ALICE, FUNDS + REWARD);
        _assertBalance(address(escrow), 0);

        _expectRevert(Escrows.EscrowClosed.selector, abi.encode(uid, EscrowStatus.Paid));
        _confirm(SPONSOR, fulfillment);
    }

    function test_onlyTheSponsor() public {
        bytes32 fulfillment = _submit(ALICE, WORK);
        _expectRevert(ERC20EscrowObligation.NotSponsor.selector, abi.encode(ALICE));
        _confirm(ALICE, fulfillment);
    }

    function test_onlyWhereTheTermsAllowIt() public {
        offer.confirmable = false;
        _create();
        bytes32 fulfillment = _submit(ALICE, WORK);

        _expectRevert(ERC20EscrowObligation.NotConfirmable.selector, abi.encode(uid));
        _confirm(SPONSOR, fulfillment);
    }

    function test_sponsorCannotConfirmTheirOwnOnceASolverHasCommitted() public {
        bytes32 own = _submit(SPONSOR, OTHER_WORK);
        _commit(ALICE, WORK);

        _expectRevert(ERC20EscrowObligation.Contested.selector, abi.encode(uid));
        _confirm(SPONSOR, own);
    }

    function test_countOfCommitmentsCannotOverflow() public {
        bytes32 own = _submit(SPONSOR, OTHER_WORK);
        for (uint256 i; i < 256; ++i) {
            escrow.commit(uid, bytes32(i));
        }

        _expectRevert(ERC20EscrowObligation.Contested.selector, abi.encode(uid));
        _confirm(SPONSOR, own);
    }

    function test_onlyTheRevealedFulfillment() public {
        _expectRevert(ERC20EscrowObligation.NotTheWinner.selector, abi.encode(0, 0));
        _confirm(SPONSOR, 0);

        bytes32 fulfillment = _submit(ALICE, WORK);
        bytes32 forged = world.attest(SPONSOR, SPONSOR, uid, "");
        _expectRevert(ERC20EscrowObligation.NotTheWinner.selector, abi.encode(forged, fulfillment));
        _confirm(SPONSOR, forged);
    }

    function _confirm(address actor, bytes32 fulfillment) private {
        vm.prank(actor);
        escrow.confirm(uid, fulfillment);
    }
}
