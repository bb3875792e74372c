// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {RequestStatus} from "../../../contracts/operators/Dispute.sol";
import {OperatorState} from "../../../contracts/operators/OperatorState.sol";
import {PaymentOperator} from "../../../contracts/operators/PaymentOperator.sol";
import {AMOUNT, EXPIRY} from "../fixture/Defaults.sol";
import {Fixture} from "../fixture/Fixture.sol";

contract ExpireTest is Fixture {
    function setUp() public override {
        super.setUp();
        _open(_terms());
    }

    function test_anyoneReturnsWhatIsLeftOnce() public {
        _releasePart(payer, 30e6);
        _warp(EXPIRY);

        _expectEmit();
        emit PaymentOperator.Expired(id, 70e6);
        _expire();
        _assertSplit(70e6, 30e6);

        _expectRevert(OperatorState.NothingHeld.selector, abi.encode(id));
        _expire();
    }

    function test_notBeforeAuthorizationExpiry() public {
        _warp(EXPIRY - 1);
        _expectRevert(PaymentOperator.NotExpired.selector, abi.encode(id, EXPIRY));
        _expire();
    }

    function test_approvesARequestThatNobodyResolved() public {
        _request(0, 40e6);
        _warp(EXPIRY);
        _expire();

        _assertStatus(id, RequestStatus.Approved);
        _assertSplit(AMOUNT, 0);
    }
}
