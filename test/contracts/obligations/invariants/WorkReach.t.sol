// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {CommonBase} from "forge-std/Base.sol";
import {StdAssertions} from "forge-std/StdAssertions.sol";

import {WorkWorld} from "../fixture/WorkWorld.sol";
import {WorkHandler} from "./WorkHandler.sol";

/// @notice Invariants hold trivially if nothing happens. This shows that the handler, in as many steps as each
/// invariant gets, has every call both succeed and be refused, and reaches every way for money to leave.
/// @dev Run it with `-vv` to see the counts.
contract WorkReachTest is CommonBase, StdAssertions {
    uint256 private constant STEPS = 3600;

    WorkHandler private handler;

    function setUp() public {
        WorkWorld world = WorkWorld(vm.deployCode("WorkWorld.sol:WorkWorld"));
        world.start();
        handler = WorkHandler(vm.deployCode("WorkHandler.sol:WorkHandler", abi.encode(world)));
    }

    function test_handlerReachesEveryCallAndEveryEnding() public {
        for (uint256 seed; seed < STEPS; ++seed) {
            vm.resetGasMetering();
            handler.step(seed);
        }

        assertEq(handler.breach(), "");
        _assertReached(
            "commit,reveal,vote,advance,collect,confirm,reclaim,settleBond,fundFees,returnFee,withdraw",
            " succeeded, refused"
        );
        _assertReached("paid,credit", " in coin, in USDC");
        _assertReached(
            "paid", " by hash lock, by several oracles, past a commitment, past a failure, past a pending one"
        );
        _assertReached("bond forfeited,bond returned,fee earned,reclaim tried against a pass", "");
    }

    /// @dev Every name with every suffix.
    function _assertReached(string memory nameList, string memory suffixList) private {
        (string[] memory names, string[] memory suffixes) = (vm.split(nameList, ","), vm.split(suffixList, ","));
        for (uint256 i; i < names.length * suffixes.length; ++i) {
            string memory what = string.concat(names[i / suffixes.length], suffixes[i % suffixes.length]);
            emit log_named_uint(what, handler.tally(what));
            assertGt(handler.tally(what), 0, what);
        }
    }
}
