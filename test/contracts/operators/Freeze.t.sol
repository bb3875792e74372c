// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {OperatorState} from "../../../contracts/operators/OperatorState.sol";
import {Terms} from "../../../contracts/operators/Terms.sol";
import {EscrowPeriod} from "../../../contracts/operators/modules/EscrowPeriod.sol";
import {Freeze} from "../../../contracts/operators/modules/Freeze.sol";
import {RefundRequest} from "../../../contracts/operators/modules/RefundRequest.sol";
import {AMOUNT, FROZEN_END, PERIOD_END} from "../fixture/Defaults.sol";
import {Fixture} from "../fixture/Fixture.sol";

contract FreezeTest is Fixture {
    function setUp() public override {
        super.setUp();
        _open(_terms());
    }

    function test_extendsThePeriodByFreezeSeconds() public {
        _warp(PERIOD_END - 1);
        _expectEmit();
        emit Freeze.Frozen(id, FROZEN_END);
        _freeze(payer);

        _warp(FROZEN_END - 1);
        _expectRevert(EscrowPeriod.EscrowPeriodActive.selector, abi.encode(id, FROZEN_END));
        _release(merchant);

        _warp(FROZEN_END);
        _release(merchant);
        _assertSplit(0, AMOUNT);
    }

    function test_onlyThePayerFreezes() public {
        _expectRevert(OperatorState.NotPayer.selector, abi.encode(arbiter));
        _freeze(arbiter);
    }

    function test_onlyDuringThePeriod() public {
        _warp(PERIOD_END);
        _expectRevert(EscrowPeriod.EscrowPeriodOver.selector, abi.encode(id, PERIOD_END));
        _freeze(payer);
    }

    function test_onlyOnceEvenAfterUnfreezing() public {
        _freeze(payer);
        _expectRevert(Freeze.FreezeUsed.selector, abi.encode(id));
        _freeze(payer);

        _unfreeze(payer);
        _expectRevert(Freeze.FreezeUsed.selector, abi.encode(id));
        _freeze(payer);
    }

    function test_notAfterADenial() public {
        _request(0, 1);
        _deny(arbiter, 0);

        _expectRevert(OperatorState.AlreadyRuled.selector, abi.encode(id));
        _freeze(payer);
    }

    function test_onlyWhileMoneyIsHeld() public {
        _release(payer);
        _expectRevert(OperatorState.NothingHeld.selector, abi.encode(id));
        _freeze(payer);
    }

    function test_onlyWhereTheTermsOfferIt() public {
        Terms memory terms = _terms();
        terms.freezeSeconds = 0;
        _open(terms);

        _expectRevert(Freeze.FreezeNotOffered.selector, "");
        _freeze(payer);
    }

    function test_unfreezingRestoresThePlainPeriod() public {
        _freeze(payer);
        _expectEmit();
        emit Freeze.Unfrozen(id);
        _unfreeze(arbiter);

        _expectRevert(EscrowPeriod.EscrowPeriodActive.selector, abi.encode(id, PERIOD_END));
        _release(merchant);

        _warp(PERIOD_END);
        _release(merchant);
        _assertSplit(0, AMOUNT);
    }

    function test_merchantCannotUnfreeze() public {
        _freeze(payer);
        _expectRevert(OperatorState.NotPayerOrArbiter.selector, abi.encode(merchant));
        _unfreeze(merchant);
    }

    function test_unfreezesOnlyWhileFrozen() public {
        _expectRevert(Freeze.NotFrozen.selector, abi.encode(id));
        _unfreeze(payer);

        _freeze(payer);
        _warp(FROZEN_END);
        _expectRevert(EscrowPeriod.EscrowPeriodOver.selector, abi.encode(id, FROZEN_END));
        _unfreeze(payer);
    }

    function test_requestMadeInTheExtensionOutlastsAnUnfreeze() public {
        _freeze(payer);
        _warp(FROZEN_END - 1);
        _request(0, AMOUNT);
        _unfreeze(arbiter);

        _expectRevert(RefundRequest.RequestOpen.selector, abi.encode(id));
        _release(merchant);
    }

    function _unfreeze(address actor) private {
        vm.prank(actor);
        operator.unfreeze(info);
    }
}
