// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {OperatorKind} from "../../../contracts/operators/OperatorFactory.sol";
import {Terms} from "../../../contracts/operators/Terms.sol";
import {PaymentIndexRecorder} from "../../../contracts/recorders/PaymentIndexRecorder.sol";
import {AMOUNT, FEE_BPS} from "../fixture/Defaults.sol";
import {Fixture} from "../fixture/Fixture.sol";

contract PaymentIndexRecorderTest is Fixture {
    PaymentIndexRecorder private recorder;

    function setUp() public override {
        super.setUp();
        recorder = world.recorder();
        Terms memory terms = _terms();
        terms.recorder = recorder;
        _prepare(OperatorKind.Marketplace, terms);
    }

    function test_numbersTheAuthorizationZeroAndEachReleaseAfterIt() public {
        assertEq(recorder.getPaymentIndex(info), 0);
        _authorize();
        _releasePart(payer, 30e6);

        vm.expectEmit(address(recorder));
        emit PaymentIndexRecorder.Recorded(id, 2, 70e6);
        _release(payer);

        assertEq(recorder.getPaymentIndex(info), 3);
        uint256[4] memory amounts = [uint256(AMOUNT), 30e6, 70e6, 0];
        for (uint256 i; i < amounts.length; ++i) {
            assertEq(recorder.getRecordedAmount(id, i), amounts[i]);
        }
        _assertPage(0, 10, 1, 1);
    }

    function test_rulingIsNotRecorded() public {
        _authorize();
        _request(0, 40e6);
        _refundInEscrow(arbiter, 40e6);

        assertEq(recorder.getPaymentIndex(info), 1);
    }

    function test_strangerCannotWrite() public {
        _expectRefusal(stranger);
    }

    function test_genuineOperatorCannotWriteForAnother() public {
        _expectRefusal(world.factory().deploy(OperatorKind.Marketplace, _terms()));
    }

    function test_operatorThatIsNotGenuineCannotWriteEvenForItself() public {
        vm.etch(stranger, address(operator).code);
        info.operator = stranger;
        _expectRefusal(stranger);
    }

    function test_listsEachPartysPaymentsOldestFirstWithTheirBlocks() public {
        bytes32[3] memory ids;
        for (uint256 i; i < ids.length; ++i) {
            vm.roll(100 + i);
            _nextPayment(address(operator), FEE_BPS);
            if (i == 1) info.receiver = stranger;
            _authorize();
            ids[i] = id;
        }

        (PaymentIndexRecorder.Listing[] memory page,) = recorder.getPayerPayments(address(operator), payer, 1, 2);
        assertEq(abi.encode(page), abi.encode(32, 2, ids[1], 101, ids[2], 102));
        (page,) = recorder.getReceiverPayments(address(operator), merchant, 0, 10);
        assertEq(abi.encode(page), abi.encode(32, 2, ids[0], 100, ids[2], 102));
    }

    function test_pagesStopAtTheEndOfTheList() public {
        for (uint256 i; i < 3; ++i) {
            _nextPayment(address(operator), FEE_BPS);
            _authorize();
        }

        _assertPage(0, 2, 2, 3);
        _assertPage(2, 2, 1, 3);
        _assertPage(0, 0, 0, 3);
        _assertPage(type(uint256).max, 1000, 0, 3);
    }

    function test_eachOperatorHasItsOwnLists() public {
        _authorize();
        _prepare(OperatorKind.Marketplace, _terms());

        _assertPage(0, 10, 0, 0);
    }

    function test_pageHasAtMostAThousandEntries() public {
        _expectRevert(PaymentIndexRecorder.PageTooLarge.selector, abi.encode(1001, 1000));
        recorder.getPayerPayments(address(operator), payer, 0, 1001);
    }

    function _expectRefusal(address sender) private {
        _expectRevert(PaymentIndexRecorder.NotPaymentOperator.selector, abi.encode(sender));
        vm.prank(sender);
        recorder.record(info, AMOUNT);
    }

    function _assertPage(uint256 offset, uint256 limit, uint256 length, uint256 total) private view {
        (PaymentIndexRecorder.Listing[] memory page, uint256 count) =
            recorder.getPayerPayments(address(operator), payer, offset, limit);
        assertEq(page.length, length);
        assertEq(count, total);
    }
}
