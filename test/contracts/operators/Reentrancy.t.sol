// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

import {PaymentInfo} from "../../../contracts/escrow/PaymentInfo.sol";
import {AMOUNT, EXPIRY, RULING_DEADLINE} from "../fixture/Defaults.sol";
import {InsideCaller, ReentrantToken} from "../fixture/Faults.sol";
import {Fixture} from "../fixture/Fixture.sol";
import {PERMIT2} from "../fixture/ThirdParty.sol";

contract ReentrancyTest is Fixture {
    bytes4 private constant REENTRANT = ReentrancyGuardTransient.ReentrancyGuardReentrantCall.selector;

    function setUp() public override {
        super.setUp();
        _open(_terms());
    }

    function test_tokenCannotReenterTheOperatorInTheMiddleOfASplit() public {
        ReentrantToken token = _disputeInReentrantToken();
        token.arm(address(operator), abi.encodeCall(operator.retryPayout, (info)));
        _refundInEscrow(arbiter, 40e6);

        assertEq(token.result(), bytes.concat(REENTRANT));
        assertEq(token.balanceOf(payer), 40e6);
        assertEq(token.balanceOf(merchant), 58.8e6);
    }

    function test_tokenCannotReenterTheEscrow() public {
        ReentrantToken token = _disputeInReentrantToken();
        token.arm(address(escrow), abi.encodeCall(escrow.reclaim, (info)));
        _refundInEscrow(merchant, AMOUNT);

        assertEq(token.result(), bytes.concat(REENTRANT));
        assertEq(token.balanceOf(payer), AMOUNT);
    }

    function test_tokenCannotReenterAFeeDistribution() public {
        ReentrantToken token = _disputeInReentrantToken();
        _release(payer);
        token.arm(address(operator), abi.encodeCall(operator.distributeFees, (token)));
        operator.distributeFees(token);

        assertEq(token.result(), bytes.concat(REENTRANT));
        assertEq(token.balanceOf(operatorRecipient), 1.2e6);
    }

    function test_callFromInsideTheEscrowDoesNotPassForABlockedPayout() public {
        _request(0, 40e6);
        _warp(RULING_DEADLINE);
        PaymentInfo memory bait = info;
        bait.preApprovalExpiry = EXPIRY;
        InsideCaller caller = InsideCaller(vm.deployCode("Faults.sol:InsideCaller"));

        _expectRevert(REENTRANT, "");
        caller.callFromInside(escrow, bait, address(operator), abi.encodeCall(operator.resolve, (info)));
    }

    function test_auditedEscrowsLockDoesNotPassForABlockedPayoutEither() public {
        vm.mockCallRevert(address(escrow), escrow.void.selector, abi.encodeWithSignature("Reentrancy()"));

        _expectRevert(REENTRANT, "");
        _refundInEscrow(merchant, AMOUNT);
    }

    function _disputeInReentrantToken() private returns (ReentrantToken token) {
        token = ReentrantToken(vm.deployCode("Faults.sol:ReentrantToken", abi.encode(payer, AMOUNT)));
        vm.prank(payer);
        token.approve(PERMIT2, AMOUNT);

        info.token = address(token);
        operator.authorize(info, AMOUNT, world.permit2Collector(), world.signPermit2(info));
        _request(0, 40e6);
    }
}
