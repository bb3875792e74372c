// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IAuthCaptureEscrow} from "../../../contracts/escrow/IAuthCaptureEscrow.sol";
import {RequestStatus} from "../../../contracts/operators/Dispute.sol";
import {OperatorState} from "../../../contracts/operators/OperatorState.sol";
import {EscrowPeriod} from "../../../contracts/operators/modules/EscrowPeriod.sol";
import {Payouts} from "../../../contracts/operators/modules/Payouts.sol";
import {RefundRequest} from "../../../contracts/operators/modules/RefundRequest.sol";
import {AMOUNT, EXPIRY, PERIOD_END, RULING_DEADLINE} from "../fixture/Defaults.sol";
import {Fixture} from "../fixture/Fixture.sol";

contract ReleaseTest is Fixture {
    function setUp() public override {
        super.setUp();
        _open(_terms());
    }

    function test_payerReleasesAtAnyTime() public {
        _expectEmit();
        emit Payouts.Released(id, AMOUNT);
        _release(payer);

        _assertSplit(0, AMOUNT);
    }

    function testFuzz_payerReleasesPartAndTheRestStaysHeld(uint256 seed) public {
        uint256 amount = 1 + seed % AMOUNT;
        _releasePart(payer, amount);

        _assertSplit(0, amount);
    }

    function test_nobodyElseReleasesDuringThePeriod() public {
        _setDelegate(delegate, true);
        _warp(PERIOD_END - 1);

        address[4] memory others = [merchant, delegate, arbiter, stranger];
        for (uint256 i; i < others.length; ++i) {
            _expectRevert(EscrowPeriod.EscrowPeriodActive.selector, abi.encode(id, PERIOD_END));
            _release(others[i]);
        }
    }

    function test_anyoneReleasesTheRestOnceThePeriodIsOver() public {
        _releasePart(payer, 30e6);
        _warp(PERIOD_END);
        _release(stranger);

        _assertSplit(0, AMOUNT);
    }

    function test_onlyThePayerReleasesPart() public {
        _warp(PERIOD_END);
        _expectRevert(OperatorState.NotPayer.selector, abi.encode(merchant));
        _releasePart(merchant, AMOUNT - 1);
    }

    function test_refusesZeroAndMoreThanIsHeld() public {
        _expectRevert(OperatorState.InvalidAmount.selector, abi.encode(0, AMOUNT));
        _releasePart(payer, 0);
        _expectRevert(OperatorState.InvalidAmount.selector, abi.encode(AMOUNT + 1, AMOUNT));
        _releasePart(payer, AMOUNT + 1);
    }

    function test_cannotReleaseTwice() public {
        _release(payer);

        _expectRevert(OperatorState.NothingHeld.selector, abi.encode(id));
        _release(payer);
    }

    function test_requestHoldsTheFundsPastThePeriod() public {
        _request(0, 1);
        _warp(RULING_DEADLINE);

        _expectRevert(RefundRequest.RequestOpen.selector, abi.encode(id));
        _release(merchant);
    }

    function test_onlyAFullReleaseCancelsThePayersRequest() public {
        _request(0, 40e6);
        _releasePart(payer, 10e6);
        _assertStatus(id, RequestStatus.Pending);

        _release(payer);
        _assertStatus(id, RequestStatus.Cancelled);
        _assertSplit(0, AMOUNT);
    }

    function test_releaseEndsAtAuthorizationExpiry() public {
        _warp(EXPIRY);
        _expectRevert(IAuthCaptureEscrow.AfterAuthorizationExpiry.selector, abi.encode(EXPIRY, EXPIRY));
        _release(merchant);
    }
}
