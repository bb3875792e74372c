// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {RequestStatus} from "../../../contracts/operators/Dispute.sol";
import {OperatorState} from "../../../contracts/operators/OperatorState.sol";
import {Terms} from "../../../contracts/operators/Terms.sol";
import {RefundAfterRelease} from "../../../contracts/operators/modules/RefundAfterRelease.sol";
import {RefundRequest} from "../../../contracts/operators/modules/RefundRequest.sol";
import {Rulings} from "../../../contracts/operators/modules/Rulings.sol";
import {AMOUNT, FUNDS, REFUND_EXPIRY, RULING_DEADLINE} from "../fixture/Defaults.sol";
import {Fixture} from "../fixture/Fixture.sol";

/// @notice Requests and refunds on released money. The payer has released 50 and then 30, and 20 is still held.
contract RefundAfterReleaseTest is Fixture {
    bytes32 private first;

    function setUp() public override {
        super.setUp();
        Terms memory terms = _terms();
        terms.recorder = world.recorder();
        _open(terms);
        _allowRefunds();
        _releasePart(payer, 50e6);
        _releasePart(payer, 30e6);
        first = keccak256(abi.encode(id, 1));

        // Money from other sales, which no ruling on this payment may reach.
        world.mint(merchant, FUNDS);
    }

    function test_merchantRefundsUnaskedUpToAllThatWasReleased() public {
        _expectRevert(OperatorState.InvalidAmount.selector, abi.encode(80e6 + 1, 80e6));
        _refund(merchant, 0, 80e6 + 1);

        _warp(REFUND_EXPIRY - 1);
        _expectEmit();
        emit RefundAfterRelease.Refunded(id, 0, 80e6);
        _refund(merchant, 0, 80e6);
        _assertRefunded(80e6);
    }

    function test_nobodyElseSpendsTheAllowance() public {
        _setDelegate(delegate, true);
        _request(1, 50e6);

        address[3] memory others = [payer, delegate, stranger];
        for (uint256 i; i < others.length; ++i) {
            _expectRevert(RefundAfterRelease.NotMerchantOrArbiter.selector, abi.encode(others[i]));
            _refund(others[i], 1, 1);
        }
    }

    function test_arbiterRefundsOnlyOnARequestOnceAndUpToIt() public {
        _expectRevert(Rulings.NoPendingRequest.selector, abi.encode(first));
        _refund(arbiter, 1, 1);

        _request(1, 40e6);
        _expectRevert(OperatorState.InvalidAmount.selector, abi.encode(40e6 + 1, 40e6));
        _refund(arbiter, 1, 40e6 + 1);

        _refund(arbiter, 1, 25e6);
        _assertRefunded(25e6);
        _assertStatus(first, RequestStatus.Approved);

        _expectRevert(Rulings.NoPendingRequest.selector, abi.encode(first));
        _refund(arbiter, 1, 1);
        _expectRevert(OperatorState.AlreadyRuled.selector, abi.encode(first));
        _request(1, 1);
    }

    function test_arbiterTakesNoMoreThanTheMerchantKeptOverAllRequests() public {
        _request(1, 50e6);
        _request(2, 30e6);
        _refund(arbiter, 1, 50e6);

        _expectRevert(OperatorState.InvalidAmount.selector, abi.encode(28.4e6 + 1, 28.4e6));
        _refund(arbiter, 2, 28.4e6 + 1);

        _refund(arbiter, 2, 28.4e6);
        _assertBalance(merchant, FUNDS);
    }

    function test_requestOnHeldMoneyNeverReachesTheAllowance() public {
        _request(0, 20e6);
        _expectRevert(RefundAfterRelease.RequestConcernsHeldMoney.selector, abi.encode(id));
        _refund(arbiter, 0, 20e6);

        _refund(merchant, 0, 20e6);
        _assertStatus(id, RequestStatus.Pending);
    }

    function test_merchantsOwnRefundCountsAgainstTheRequest() public {
        _request(1, 40e6);
        _refund(merchant, 1, 15e6);
        _assertStatus(first, RequestStatus.Pending);
        _expectRevert(OperatorState.InvalidAmount.selector, abi.encode(40e6, 25e6));
        _refund(arbiter, 1, 40e6);

        _refund(merchant, 1, 25e6);
        _assertStatus(first, RequestStatus.Approved);
        _assertRefunded(40e6);
    }

    function test_nonceAsksForUpToWhatThatReleasePaid() public {
        _expectRevert(OperatorState.InvalidAmount.selector, abi.encode(30e6 + 1, 30e6));
        _request(2, 30e6 + 1);
        _expectRevert(RefundRequest.UnknownRelease.selector, abi.encode(id, 3));
        _request(3, 1);

        _expectEmit();
        emit RefundRequest.RefundRequested(first, payer, merchant, id, 1, 50e6, false);
        _request(1, 50e6);
        assertEq(operator.getRequestKey(id, 1), first);
        _assertStatus(id, RequestStatus.None);
    }

    function test_requestLeavesOutWhatWasRefundedAlready() public {
        _refund(merchant, 0, 70e6);
        _expectRevert(OperatorState.InvalidAmount.selector, abi.encode(50e6, 10e6));
        _request(1, 50e6);
    }

    function test_withoutARecorderOnlyNonceZeroExists() public {
        _open(_terms());
        _release(payer);
        _expectRevert(RefundRequest.UnknownRelease.selector, abi.encode(id, 1));
        _request(1, 1);

        _request(0, AMOUNT);
        _assertStatus(id, RequestStatus.Pending);
    }

    function test_requestOnAReleaseHoldsNothingAndSilenceCannotGrantIt() public {
        _request(1, 50e6);
        _warp(RULING_DEADLINE);
        _expectRevert(RefundRequest.NoOpenRequest.selector, abi.encode(id));
        _resolve();

        _release(stranger);
        _assertBalance(merchant, FUNDS + 98e6);
    }

    function test_requestsAreDeniedAndCancelledOneByOne() public {
        _request(1, 50e6);
        _request(2, 30e6);
        _warp(REFUND_EXPIRY - 1);

        _cancel(payer, 2);
        _assertStatus(first, RequestStatus.Pending);
        _deny(arbiter, 1);
        _assertStatus(first, RequestStatus.Denied);
        _assertStatus(keccak256(abi.encode(id, 2)), RequestStatus.Cancelled);
    }

    function test_everythingLapsesAtRefundExpiry() public {
        (bytes4 over, bytes memory args) = (RefundRequest.RefundWindowOver.selector, abi.encode(id, REFUND_EXPIRY));
        _request(1, 50e6);
        _warp(REFUND_EXPIRY);

        _expectRevert(over, args);
        _request(2, 1);
        _expectRevert(over, args);
        _deny(arbiter, 1);
        _expectRevert(over, args);
        _refund(arbiter, 1, 1);
        _expectRevert(over, args);
        _refund(merchant, 1, 1);
    }

    function test_rogueOperatorCannotSpendTheAllowanceGivenToAnother() public {
        _payThroughRogueOperator();

        _expectMessage("ERC20: transfer amount exceeds allowance");
        _refund(stranger, 0, 1);
    }

    function test_rogueOperatorWithAnAllowanceTakesBackOnlyWhatItBrought() public {
        uint256 balance = usdc.balanceOf(merchant);
        _payThroughRogueOperator();
        _allowRefunds();

        _expectRevert(OperatorState.InvalidAmount.selector, abi.encode(AMOUNT, 8.3e6));
        _refund(stranger, 0, AMOUNT);

        _refund(stranger, 0, 8.3e6);
        _assertBalance(merchant, balance);
    }

    /// @dev The stranger is the arbiter, takes 90% as a fee, and is in league with the payer.
    function _payThroughRogueOperator() private {
        Terms memory terms = _terms();
        (terms.arbiter, terms.arbiterFeeBps) = (stranger, 9000);
        _open(terms);
        _release(payer);
        _request(0, AMOUNT);
    }

    function _assertRefunded(uint256 amount) private view {
        assertEq(operator.refundedAfterRelease(id), amount);
        assertEq(_held(), 20e6);
        _assertBalance(payer, FUNDS - AMOUNT + amount);
        _assertBalance(merchant, FUNDS + 78.4e6 - amount);
        _assertBalance(address(operator), 1.6e6);
    }
}
