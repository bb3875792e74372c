// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Attestation} from "@ethereum-attestation-service/eas-contracts/contracts/Common.sol";

import {ERC20EscrowObligation} from "../../../contracts/obligations/ERC20EscrowObligation.sol";
import {HashLockArbiter} from "../../../contracts/obligations/arbiters/HashLockArbiter.sol";
import {Verdict} from "../../../contracts/obligations/arbiters/IArbiter.sol";
import {Submissions} from "../../../contracts/obligations/escrow/Submissions.sol";
import {FUNDS} from "../fixture/Defaults.sol";
import {ALICE, BOB, REWARD} from "./fixture/WorkDefaults.sol";
import {WorkFixture} from "./fixture/WorkFixture.sol";

contract HashLockTest is WorkFixture {
    bytes private constant SECRET = "open sesame";

    HashLockArbiter private lock;

    function setUp() public override {
        super.setUp();
        lock = world.hashLock();
        (offer.statement, offer.arbiter, offer.demand) = (address(lock), address(lock), abi.encode(keccak256(SECRET)));
        _create();
    }

    function test_paysForThePreimageAndNotForAGuess() public {
        bytes32 guess = _answer(BOB, "open barley");
        _assertVerdict(guess, Verdict.Fail);

        _collect(_answer(ALICE, SECRET));
        _assertBalance(ALICE, FUNDS + REWARD);
    }

    function test_frontRunnerWhoSeesTheRevealGainsNothing() public {
        world.commit(uid, ALICE, abi.encode(SECRET));
        _waitToReveal();

        vm.expectPartialRevert(Submissions.UnknownCommitment.selector);
        world.revealPreimage(uid, BOB, SECRET, 0);
        world.commit(uid, BOB, abi.encode(SECRET));
        vm.expectPartialRevert(Submissions.RevealTooEarly.selector);
        world.revealPreimage(uid, BOB, SECRET, 0);

        bytes32 original = world.revealPreimage(uid, ALICE, SECRET, 0);
        _waitToReveal();
        bytes32 copy = world.revealPreimage(uid, BOB, SECRET, 0);
        _expectRevert(ERC20EscrowObligation.NotTheWinner.selector, abi.encode(copy, original));
        _collect(copy);

        _collect(original);
        _assertBalance(ALICE, FUNDS + REWARD);
    }

    function test_W9_passesOnlyItsOwnAttestationForTheEscrow() public {
        Attestation memory answer = world.eas().getAttestation(_answer(ALICE, SECRET));
        assertTrue(lock.checkStatement(answer, offer.demand, 0) == Verdict.Fail);

        answer.attester = BOB;
        assertTrue(lock.checkStatement(answer, offer.demand, uid) == Verdict.Fail);
    }

    function test_preimageIsBounded() public {
        _answer(ALICE, new bytes(256));
        _expectRevert(HashLockArbiter.PreimageTooLong.selector, abi.encode(257, 256));
        world.revealPreimage(uid, ALICE, new bytes(257), 0);
    }

    function _answer(address solver, bytes memory preimage) private returns (bytes32) {
        world.commit(uid, solver, abi.encode(preimage));
        _waitToReveal();
        return world.revealPreimage(uid, solver, preimage, 0);
    }
}
