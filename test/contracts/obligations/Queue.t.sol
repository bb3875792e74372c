// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {EscrowStatus, Escrows} from "../../../contracts/obligations/escrow/Escrows.sol";
import {GasFloor} from "../../../contracts/operators/GasFloor.sol";
import {FUNDS} from "../fixture/Defaults.sol";
import {ALICE, BOB, CAROL, REWARD, WINDOW_END, WORK} from "./fixture/WorkDefaults.sol";
import {WorkFixture} from "./fixture/WorkFixture.sol";

contract QueueTest is WorkFixture {
    uint256 private constant SPAM = 120;
    uint256 private constant GAS_LIMIT = 2_000_000;

    function setUp() public override {
        super.setUp();
        _create();
    }

    function test_queueTooLongForOneTransactionIsClearedInSteps() public {
        for (uint256 i = 1; i <= SPAM; ++i) {
            _fail(_submit(BOB, bytes32(i)));
        }
        bytes32 winner = _pass(_submit(ALICE, WORK));

        vm.expectPartialRevert(GasFloor.InsufficientGas.selector);
        escrow.collect{gas: GAS_LIMIT}(uid, winner, offer.demand);

        for (uint256 left = SPAM; left != 0; left -= 10) {
            escrow.advance{gas: GAS_LIMIT}(uid, offer.demand, 10);
            assertEq(_length(), left - 10 + 1);
        }
        escrow.collect{gas: GAS_LIMIT}(uid, winner, offer.demand);
        _assertBalance(ALICE, FUNDS + REWARD);
    }

    function test_advanceDropsPendingWorkOnlyAfterTheWindowAndNeverAPass() public {
        _fail(_submit(BOB, WORK));
        _submit(CAROL, WORK);
        bytes32 winner = _pass(_submit(ALICE, WORK));

        vm.warp(WINDOW_END - 1);
        escrow.advance(uid, offer.demand, 10);
        assertEq(_length(), 2);

        vm.warp(WINDOW_END);
        escrow.advance(uid, offer.demand, 10);
        assertEq(_length(), 1);
        _collect(winner);
        _assertBalance(ALICE, FUNDS + REWARD);

        _expectRevert(Escrows.EscrowClosed.selector, abi.encode(uid, EscrowStatus.Paid));
        escrow.advance(uid, offer.demand, 10);
    }

    function test_advanceTakesOnlyTheEscrowsOwnDemand() public {
        _pass(_submit(ALICE, WORK));
        vm.warp(WINDOW_END);

        _expectRevert(Escrows.WrongDemand.selector, abi.encode(uid));
        escrow.advance(uid, "", 1);
    }

    /// forge-config: default.fuzz.runs = 24
    function testFuzz_orderIsThatOfTheCommitmentsWhateverTheOrderOfReveals(uint256 seed) public {
        uint256[] memory order = new uint256[](9);
        for (uint256 i; i < order.length; ++i) {
            _commit(ALICE, bytes32(i + 1));
            uint256 j = uint256(keccak256(abi.encode(seed, i))) % (i + 1);
            order[i] = order[j];
            order[j] = i;
        }
        _waitToReveal();
        bytes32[9] memory fulfillments;
        for (uint256 i; i < order.length; ++i) {
            fulfillments[order[i]] = _fail(_reveal(ALICE, bytes32(order[i] + 1)));
        }

        for (uint256 i; i < order.length; ++i) {
            (bytes32 first,) = escrow.getQueue(uid);
            assertEq(first, fulfillments[i]);
            escrow.advance(uid, offer.demand, 1);
        }
    }

    function _length() private view returns (uint256 length) {
        (, length) = escrow.getQueue(uid);
    }
}
