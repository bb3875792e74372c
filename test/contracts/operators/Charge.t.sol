// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICondition} from "../../../contracts/conditions/ICondition.sol";
import {IAuthCaptureEscrow} from "../../../contracts/escrow/IAuthCaptureEscrow.sol";
import {MarketplaceOperator} from "../../../contracts/operators/MarketplaceOperator.sol";
import {OperatorKind} from "../../../contracts/operators/OperatorFactory.sol";
import {PaymentOperator} from "../../../contracts/operators/PaymentOperator.sol";
import {Terms} from "../../../contracts/operators/Terms.sol";
import {AMOUNT, FUNDS} from "../fixture/Defaults.sol";
import {Fixture} from "../fixture/Fixture.sol";

contract ChargeTest is Fixture {
    Terms private terms;
    bytes private signature;

    function setUp() public override {
        super.setUp();
        terms = _terms();
        terms.escrowPeriodSeconds = 0;
        _sign();
    }

    function test_paysTheMerchantAtOnce() public {
        _expectEmit();
        emit PaymentOperator.PaymentOpened(id, payer, merchant);
        _charge(AMOUNT, 2e6, address(operator));

        _assertSplit(0, AMOUNT);
    }

    function test_cannotSkipAnEscrowPeriod() public {
        terms.escrowPeriodSeconds = 1;
        _sign();

        _expectRevert(MarketplaceOperator.ChargeWouldSkipEscrow.selector, abi.encode(1));
        _charge(AMOUNT, 2e6, address(operator));
    }

    function test_callerChoosesNeitherAmountNorFee() public {
        _expectRevert(PaymentOperator.NotFullAmount.selector, abi.encode(1, AMOUNT));
        _charge(1, 0, address(operator));
        _expectRevert(IAuthCaptureEscrow.FeeAmountOutOfRange.selector, abi.encode(0, 2e6, 2e6));
        _charge(AMOUNT, 0, address(operator));
        _expectRevert(IAuthCaptureEscrow.InvalidFeeReceiver.selector, abi.encode(stranger, operator));
        _charge(AMOUNT, 2e6, stranger);
    }

    function test_bothConditionsApply() public {
        ICondition onlyMerchant = ICondition(world.deploy("StaticAddressCondition", abi.encode(merchant)));
        terms.releaseCondition = onlyMerchant;
        _sign();
        _expectRevert(PaymentOperator.ConditionNotMet.selector, abi.encode(onlyMerchant));
        _charge(AMOUNT, 2e6, address(operator));

        (terms.authorizeCondition, terms.releaseCondition) = (onlyMerchant, ICondition(address(0)));
        _sign();
        _expectRevert(PaymentOperator.ConditionNotMet.selector, abi.encode(onlyMerchant));
        _charge(AMOUNT, 2e6, address(operator));

        vm.prank(merchant);
        _charge(AMOUNT, 2e6, address(operator));
        _assertSplit(0, AMOUNT);
    }

    function test_chargeIsActionZeroAndCanBeRefundedOnRequest() public {
        terms.recorder = world.recorder();
        _sign();
        _charge(AMOUNT, 2e6, address(operator));
        assertEq(terms.recorder.getRecordedAmount(id, 0), AMOUNT);

        _allowRefunds();
        _request(0, 40e6);
        _refund(arbiter, 0, 40e6);
        _assertBalance(payer, FUNDS - 60e6);
        _assertBalance(merchant, 58e6);
    }

    function _sign() private {
        _prepare(OperatorKind.Marketplace, terms);
        signature = world.signErc3009(info);
    }

    function _charge(uint256 amount, uint256 fee, address feeReceiver) private {
        operator.charge(info, amount, collector, signature, fee, feeReceiver);
    }
}
