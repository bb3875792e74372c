// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Terms} from "../../../contracts/operators/Terms.sol";
import {Delegates} from "../../../contracts/operators/modules/Delegates.sol";
import {RefundAfterRelease} from "../../../contracts/operators/modules/RefundAfterRelease.sol";
import {AMOUNT, FEE_BPS} from "../fixture/Defaults.sol";
import {Fixture} from "../fixture/Fixture.sol";

contract DelegatesTest is Fixture {
    function setUp() public override {
        super.setUp();
        _open(_terms());
        _setDelegate(delegate, true);
    }

    function test_delegateConcedesAndRefundsToThePayer() public {
        _refundInEscrow(delegate, 30e6);
        assertEq(_dispute(id).payerShare, 30e6);

        _refundInEscrow(delegate, AMOUNT);
        _assertSplit(AMOUNT, 0);
    }

    function test_revokedDelegateIsAStranger() public {
        _expectEmit();
        emit Delegates.DelegateSet(merchant, delegate, false);
        _setDelegate(delegate, false);

        assertEq(operator.delegateRevision(merchant), 2);
        _expectNoPower(delegate);
    }

    function test_delegateActsForOneMerchantOnly() public {
        _nextPayment(address(operator), FEE_BPS);
        info.receiver = stranger;
        _authorize();

        _expectNoPower(delegate);
    }

    function test_delegateActsOnOneOperatorOnly() public {
        Terms memory terms = _terms();
        terms.rulingSeconds -= 1;
        _open(terms);

        _expectNoPower(delegate);
    }

    function test_delegateCannotAppointAnother() public {
        vm.prank(delegate);
        operator.setDelegate(stranger, true);

        _expectNoPower(stranger);
    }

    function test_arbiterCannotBeMadeADelegate() public {
        _expectRevert(Delegates.DelegateIsArbiter.selector, abi.encode(arbiter));
        _setDelegate(arbiter, true);
    }

    function _expectNoPower(address actor) private {
        assertFalse(operator.isDelegate(info.receiver, actor));
        _expectRevert(RefundAfterRelease.NotMerchantOrArbiter.selector, abi.encode(actor));
        _refundInEscrow(actor, AMOUNT);
    }
}
