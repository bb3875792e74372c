// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {RequestStatus} from "../../../contracts/operators/Dispute.sol";
import {OperatorState} from "../../../contracts/operators/OperatorState.sol";
import {EscrowPeriod} from "../../../contracts/operators/modules/EscrowPeriod.sol";
import {RefundRequest} from "../../../contracts/operators/modules/RefundRequest.sol";
import {Rulings} from "../../../contracts/operators/modules/Rulings.sol";
import {AMOUNT, FROZEN_END, PERIOD_END, RULING, RULING_DEADLINE} from "../fixture/Defaults.sol";
import {Fixture} from "../fixture/Fixture.sol";

/// @notice Requests on held money.
contract RefundRequestTest is Fixture {
    function setUp() public override {
        super.setUp();
        _open(_terms());
    }

    function test_requestIsPendingAndMovesNothing() public {
        _warp(PERIOD_END - 1);
        _expectEmit();
        emit RefundRequest.RefundRequested(id, payer, merchant, id, 0, 40e6, false);
        _request(0, 40e6);

        _assertStatus(id, RequestStatus.Pending);
        assertEq(_dispute(id).requested, 40e6);
        _assertSplit(0, 0);
    }

    function test_statusesHaveTheirPublishedNumbers() public pure {
        assertEq(
            abi.encode(
                RequestStatus.Pending,
                RequestStatus.Approved,
                RequestStatus.Denied,
                RequestStatus.Refused,
                RequestStatus.Cancelled
            ),
            abi.encode(0, 1, 2, 3, 4)
        );
    }

    function test_onlyThePayerRequests() public {
        _expectRevert(OperatorState.NotPayer.selector, abi.encode(this));
        operator.requestRefund(info, 0, 1);
    }

    function test_onlyDuringThePeriod() public {
        _warp(PERIOD_END);
        _expectRevert(EscrowPeriod.EscrowPeriodOver.selector, abi.encode(id, PERIOD_END));
        _request(0, 1);
    }

    function test_asksForAtMostWhatIsStillHeld() public {
        _releasePart(payer, 30e6);

        _expectRevert(OperatorState.InvalidAmount.selector, abi.encode(70e6 + 1, 70e6));
        _request(0, 70e6 + 1);
        _expectRevert(OperatorState.InvalidAmount.selector, abi.encode(0, 70e6));
        _request(0, 0);
    }

    function test_asksForMoreThanWasConceded() public {
        _refundInEscrow(merchant, 30e6);
        _expectRevert(RefundRequest.AlreadyConceded.selector, abi.encode(30e6, 30e6));
        _request(0, 30e6);

        _request(0, 30e6 + 1);
        _assertStatus(id, RequestStatus.Pending);
    }

    function test_openRequestCannotBeRaised() public {
        _request(0, 1);
        _expectRevert(RefundRequest.RequestOpen.selector, abi.encode(id));
        _request(0, AMOUNT);
    }

    function test_cancellingLiftsTheHold() public {
        _request(0, AMOUNT);
        _warp(PERIOD_END);

        _expectEmit();
        emit RefundRequest.RequestStatusChanged(id, RequestStatus.Cancelled);
        _cancel(payer, 0);
        _release(merchant);

        _assertSplit(0, AMOUNT);
    }

    function test_secondRequestIsMarkedAsReopened() public {
        _request(0, 1);
        _cancel(payer, 0);

        _expectEmit();
        emit RefundRequest.RefundRequested(id, payer, merchant, id, 0, 40e6, true);
        _request(0, 40e6);
    }

    function test_onlyThePayerCancelsAndOnlyAnOpenRequest() public {
        _expectRevert(RefundRequest.NoOpenRequest.selector, abi.encode(id));
        _cancel(payer, 0);

        _request(0, AMOUNT);
        _expectRevert(OperatorState.NotPayer.selector, abi.encode(merchant));
        _cancel(merchant, 0);
    }

    function test_askingAgainAtTheLastSecondLeavesTheArbiterAllTheirTime() public {
        _freeze(payer);
        _request(0, 1);
        _warp(FROZEN_END - 1);
        _cancel(payer, 0);
        _request(0, AMOUNT);

        _warp(FROZEN_END + RULING - 1);
        _expectRevert(Rulings.RulingDeadlineNotReached.selector, abi.encode(id, RULING_DEADLINE));
        _resolve();

        _deny(arbiter, 0);
        _release(merchant);
        _assertSplit(0, AMOUNT);
    }

    function test_payerCannotExhaustTheRevisionCounter() public {
        for (uint256 i; i < 32; ++i) {
            _request(0, 1);
            _cancel(payer, 0);
        }

        _expectRevert(RefundRequest.TooManyRequests.selector, abi.encode(id));
        _request(0, 1);
    }
}
