// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {CommonBase} from "forge-std/Base.sol";
import {StdAssertions} from "forge-std/StdAssertions.sol";

import {Handler} from "./Handler.sol";

/// @notice Invariants hold trivially if nothing happens. This shows that the handler, in fewer steps than each
/// invariant gets, succeeds at every action in every form, and in each role that may take it.
/// @dev Run it with `-vv` to see the counts.
contract ReachTest is CommonBase, StdAssertions {
    uint256 private constant STEPS = 6000;

    Handler private handler;

    function setUp() public {
        handler = Handler(vm.deployCode("Handler.sol:Handler", abi.encode(vm.deployCode("World.sol:World"))));
    }

    function test_handlerReachesEveryActionRoleAndDeepState() public {
        for (uint256 seed; seed < STEPS; ++seed) {
            vm.resetGasMetering();
            handler.step(seed);
        }

        _assertReached(
            "release,refundInEscrow,request,cancel,deny,refuse,refund,freeze,unfreeze,evidence,setDelegate",
            " direct, signed, batched"
        );
        _assertReached("authorize,charge,resolve,retryPayout,expire", " direct, batched, by stranger");
        _assertReached("release,refundInEscrow", " by payer, by merchant, by delegate, by arbiter, by stranger");
        _assertReached("evidence", " by payer, by merchant, by delegate, by arbiter");
        _assertReached("refund", " by merchant, by arbiter");
        _assertReached("unfreeze", " by payer, by arbiter");
        _assertReached("closeTab,settleTab,returnDeposit", " direct, batched, by merchant, by delegate");
        _assertReached("returnDeposit by stranger,claim resolved,unclaimed rest retried", "");
        _assertReached("silence", " refunds, releases");
        _assertReached("payer,merchant", " blocked");
        _assertReached("releaseMany,distributeFees,reclaim by payer", "");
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
