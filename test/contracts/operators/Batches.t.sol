// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Vm} from "forge-std/Vm.sol";

import {PaymentInfo} from "../../../contracts/escrow/PaymentInfo.sol";
import {GasFloor} from "../../../contracts/operators/GasFloor.sol";
import {OperatorKind} from "../../../contracts/operators/OperatorFactory.sol";
import {PaymentOperator} from "../../../contracts/operators/PaymentOperator.sol";
import {Batches} from "../../../contracts/operators/modules/Batches.sol";
import {RefundRequest} from "../../../contracts/operators/modules/RefundRequest.sol";
import {Rulings} from "../../../contracts/operators/modules/Rulings.sol";
import {AMOUNT, FEE_BPS, FUNDS, PERIOD_END} from "../fixture/Defaults.sol";
import {Fault, Faulty} from "../fixture/Faults.sol";
import {Fixture} from "../fixture/Fixture.sol";

contract BatchesTest is Fixture {
    PaymentInfo[] private payments;
    PaymentOperator.Authorization[] private items;
    bytes[] private calls;

    function setUp() public override {
        super.setUp();
        _prepare(OperatorKind.Marketplace, _terms());
        for (uint256 i; i < 3; ++i) {
            _nextPayment(address(operator), FEE_BPS);
            payments.push(info);
            items.push();
            _setItem(i);
        }
    }

    function test_authorizeManySkipsAndReportsABadItem() public {
        items[1].tokenCollector = stranger;

        _expectSkipped(1, abi.encodeWithSelector(PaymentOperator.UnknownCollector.selector, stranger));
        _assertOnlyMiddleFailed(operator.authorizeMany(items));
        _assertBalance(payer, FUNDS - 2 * AMOUNT);
    }

    function test_walletThatBurnsGasCannotSinkTheBatch() public {
        _payMiddleItemFrom(Fault.BurnGas);

        _assertOnlyMiddleFailed(operator.authorizeMany{gas: 2_000_000}(items));
        _assertBalance(payer, FUNDS - 2 * AMOUNT);
    }

    function test_longRevertDataIsCutTo256Bytes() public {
        _payMiddleItemFrom(Fault.Flood);
        items[1].tokenCollector = world.permit2Collector();

        vm.recordLogs();
        _assertOnlyMiddleFailed(operator.authorizeMany(items));

        Vm.Log[] memory logs = vm.getRecordedLogs();
        bytes memory reason;
        for (uint256 i; i < logs.length; ++i) {
            if (logs[i].topics[0] == Batches.ItemSkipped.selector) {
                (, reason) = abi.decode(logs[i].data, (uint256, bytes));
            }
        }
        assertEq(reason.length, 256);
    }

    function test_releaseManySkipsAndReportsADisputedPayment() public {
        operator.authorizeMany(items);
        info = payments[1];
        _request(0, 1);
        _warp(PERIOD_END);

        _expectSkipped(1, abi.encodeWithSelector(RefundRequest.RequestOpen.selector, world.hashOf(info)));
        _assertOnlyMiddleFailed(operator.releaseMany(payments));
        _assertBalance(merchant, 196e6);
    }

    function test_releaseManyActsAsItsCaller() public {
        operator.authorizeMany(items);
        assertEq(abi.encode(operator.releaseMany(payments)), abi.encode(new bool[](3)));

        vm.prank(payer);
        operator.releaseMany(payments);
        _assertBalance(merchant, 294e6);
    }

    function test_callManyRulesAsItsCallerAndSkipsWhatFails() public {
        operator.authorizeMany(items);
        for (uint256 i; i < 3; ++i) {
            info = payments[i];
            if (i != 1) _request(0, AMOUNT);
            calls.push(abi.encodeCall(operator.refundInEscrow, (info, AMOUNT)));
        }
        assertEq(abi.encode(operator.callMany(calls)), abi.encode(new bool[](3)));

        _expectSkipped(1, abi.encodeWithSelector(Rulings.NoPendingRequest.selector, world.hashOf(payments[1])));
        vm.prank(arbiter);
        _assertOnlyMiddleFailed(operator.callMany(calls));
        _assertBalance(payer, FUNDS - AMOUNT);
    }

    function test_noGasLimitMakesABatchSucceedWithoutAGoodItem() public {
        _assertAllOrNothing(abi.encodeCall(operator.authorizeMany, (items)));
        _assertBalance(payer, FUNDS - 3 * AMOUNT);

        _warp(PERIOD_END);
        _assertAllOrNothing(abi.encodeCall(operator.releaseMany, (payments)));
        _assertBalance(merchant, 294e6);
    }

    function test_itemIsSkippedOnlyIfItHadItsWholeAllowance() public {
        calls.push(abi.encodeCall(operator.release, (info)));

        vm.expectPartialRevert(GasFloor.InsufficientGas.selector);
        operator.callMany{gas: 1_000_000}(calls);

        assertFalse(operator.callMany{gas: 1_100_000}(calls)[0]);
    }

    function test_batchHasAtMostAHundredItems() public {
        assertEq(operator.callMany(new bytes[](100)).length, 100);

        _expectRevert(Batches.BatchTooLarge.selector, abi.encode(101, 100));
        operator.callMany(new bytes[](101));
    }

    /// @dev Raises the gas until the batch goes through, as an estimate would.
    function _assertAllOrNothing(bytes memory batch) private {
        (bool succeeded, bytes memory result) = (false, "");
        uint256 attempts;
        while (!succeeded) (succeeded, result) = address(operator).call{gas: ++attempts * 5000}(batch);

        assertGt(attempts, 1);
        assertEq(result, abi.encode(32, 3, true, true, true));
    }

    function _setItem(uint256 index) private {
        items[index] = PaymentOperator.Authorization({
            info: info, tokenCollector: collector, collectorData: world.signErc3009(info)
        });
    }

    function _payMiddleItemFrom(Fault fault) private {
        info.payer = vm.deployCode("Faults.sol:SmartWallet", abi.encode(payer));
        world.setOwner(info.payer, payer);
        world.mint(info.payer, FUNDS);
        Faulty(info.payer).setFault(fault);
        _setItem(1);
    }

    function _expectSkipped(uint256 index, bytes memory reason) private {
        _expectEmit();
        emit Batches.ItemSkipped(index, reason);
    }

    function _assertOnlyMiddleFailed(bool[] memory succeeded) private pure {
        assertEq(abi.encode(succeeded), abi.encode(32, 3, true, false, true));
    }
}
