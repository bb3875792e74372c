// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {VmSafe} from "forge-std/Vm.sol";

import {ICondition} from "../../../contracts/conditions/ICondition.sol";
import {MarketplaceOperator} from "../../../contracts/operators/MarketplaceOperator.sol";
import {OperatorFactory, OperatorKind} from "../../../contracts/operators/OperatorFactory.sol";
import {SilenceRule, Terms} from "../../../contracts/operators/Terms.sol";
import {IRecorder} from "../../../contracts/recorders/IRecorder.sol";
import {OPERATOR_BPS, PROTOCOL_BPS} from "../fixture/Defaults.sol";
import {Fixture} from "../fixture/Fixture.sol";

contract FactoryTest is Fixture {
    OperatorFactory private factory;
    OperatorKind private kind;
    Terms private terms;

    function setUp() public override {
        super.setUp();
        factory = world.factory();
        terms = _terms();
    }

    function test_deploysAtTheAddressOfItsTerms() public {
        address predicted = factory.computeAddress(kind, terms);
        assertFalse(factory.isGenuine(predicted));

        vm.expectEmit(address(factory));
        emit OperatorFactory.OperatorDeployed(predicted, arbiter, kind);
        assertEq(_deploy(), predicted);
        assertEq(abi.encode(MarketplaceOperator(predicted).getTerms()), abi.encode(terms));
    }

    function test_secondDeploymentReturnsTheFirstAndEmitsNothing() public {
        address first = _deploy();

        vm.recordLogs();
        assertEq(_deploy(), first);
        assertEq(vm.getRecordedLogs().length, 0);
    }

    function test_otherTermsOrAnotherKindGiveAnotherAddress() public {
        address first = _deploy();
        assertNotEq(factory.computeAddress(OperatorKind.Delivery, terms), first);
        assertNotEq(factory.computeAddress(OperatorKind.Tab, terms), first);

        terms.rulingSeconds += 1;
        assertNotEq(_deploy(), first);
    }

    function test_describesEveryKind() public {
        _assertDescribed();
        kind = OperatorKind.Tab;
        _assertDescribed();
        _useDelivery();
        _assertDescribed();
    }

    function test_copyOfAnOperatorsCodeIsNotGenuine() public {
        vm.etch(stranger, _deploy().code);

        address[3] memory fakes = [stranger, payer, factory.MARKETPLACE_IMPLEMENTATION()];
        for (uint256 i; i < fakes.length; ++i) {
            assertFalse(factory.isGenuine(fakes[i]));
            _expectRevert(OperatorFactory.NotGenuine.selector, abi.encode(fakes[i]));
            factory.describe(fakes[i]);
        }
    }

    function test_refusesTermsWithoutAnArbiter() public {
        terms.arbiter = address(0);
        _expectRefusal(OperatorFactory.NoArbiter.selector, "");
    }

    function test_marketplaceDurationsAreAtMostAYear() public {
        (terms.escrowPeriodSeconds, terms.freezeSeconds, terms.rulingSeconds) = (365 days, 365 days, 365 days);
        _assertDescribed();

        terms.rulingSeconds += 1;
        _expectDurationRefusal("rulingSeconds", 365 days + 1, 1, 365 days);
        terms.freezeSeconds += 1;
        _expectDurationRefusal("freezeSeconds", 365 days + 1, 0, 365 days);
        terms.escrowPeriodSeconds += 1;
        _expectDurationRefusal("escrowPeriodSeconds", 365 days + 1, 0, 365 days);
    }

    function test_marketplaceArbiterHasTimeToRule() public {
        terms.rulingSeconds = 0;
        _expectDurationRefusal("rulingSeconds", 0, 1, 365 days);
    }

    function test_tabHasAPeriodAndTimeToRule() public {
        kind = OperatorKind.Tab;

        terms.rulingSeconds = 0;
        _expectDurationRefusal("rulingSeconds", 0, 1, 365 days);
        terms.escrowPeriodSeconds = 0;
        _expectDurationRefusal("escrowPeriodSeconds", 0, 1, 365 days);
    }

    function test_deliveryHasAPeriodAndNoTermsThatItWouldIgnore() public {
        _useDelivery();

        terms.onArbiterSilence = SilenceRule.Release;
        _expectRefusal(OperatorFactory.DeliveryAlwaysRefundsOnSilence.selector, "");
        terms.rulingSeconds = 1;
        _expectDurationRefusal("rulingSeconds", 1, 0, 0);
        terms.freezeSeconds = 1;
        _expectDurationRefusal("freezeSeconds", 1, 0, 0);
        terms.escrowPeriodSeconds = 0;
        _expectDurationRefusal("escrowPeriodSeconds", 0, 1, 365 days);
    }

    function test_feeIsAtMostTheWholePayment() public {
        terms.arbiterFeeBps = 10_000 - OPERATOR_BPS - PROTOCOL_BPS;
        _assertDescribed();

        terms.arbiterFeeBps += 1;
        _expectRefusal(OperatorFactory.FeeTooHigh.selector, abi.encode(10_001));
    }

    function test_shareAndRecipientComeTogether() public {
        terms.protocolFeeBps = 0;
        _expectRefusal(OperatorFactory.FeeShareMismatch.selector, abi.encode(0, protocolRecipient));

        terms.operatorFeeRecipient = address(0);
        _expectRefusal(OperatorFactory.FeeShareMismatch.selector, abi.encode(OPERATOR_BPS, 0));
    }

    function test_refusesPluginsWithoutCode() public {
        terms.recorder = IRecorder(payer);
        _expectRefusal(OperatorFactory.NotAContract.selector, abi.encode(payer));
        terms.releaseCondition = ICondition(merchant);
        _expectRefusal(OperatorFactory.NotAContract.selector, abi.encode(merchant));
        terms.authorizeCondition = ICondition(stranger);
        _expectRefusal(OperatorFactory.NotAContract.selector, abi.encode(stranger));
    }

    function test_refusesImplementationsWithoutCode() public {
        _expectRevert(OperatorFactory.NotAContract.selector, abi.encode(stranger));
        world.deploy("OperatorFactory", abi.encode(stranger, escrow, escrow));
        _expectRevert(OperatorFactory.NotAContract.selector, abi.encode(stranger));
        world.deploy("OperatorFactory", abi.encode(escrow, stranger, escrow));
        _expectRevert(OperatorFactory.NotAContract.selector, abi.encode(stranger));
        world.deploy("OperatorFactory", abi.encode(escrow, escrow, stranger));
    }

    function test_operatorsFitTheCodeSizeLimit() public {
        // Coverage and mutation runs build without the optimizer.
        vm.skip(vm.isContext(VmSafe.ForgeContext.Coverage) || !vm.envOr("FOUNDRY_OPTIMIZER", true));

        assertLe(factory.MARKETPLACE_IMPLEMENTATION().code.length, 24_576, "marketplace");
        assertLe(factory.DELIVERY_IMPLEMENTATION().code.length, 24_576, "delivery");
        assertLe(factory.TAB_IMPLEMENTATION().code.length, 24_576, "tab");
    }

    function _useDelivery() private {
        kind = OperatorKind.Delivery;
        terms = world.termsOf(kind);
    }

    function _deploy() private returns (address) {
        return factory.deploy(kind, terms);
    }

    function _assertDescribed() private {
        address deployed = _deploy();
        (OperatorKind describedKind, Terms memory describedTerms) = factory.describe(deployed);
        assertTrue(factory.isGenuine(deployed));
        assertEq(abi.encode(describedKind, describedTerms), abi.encode(kind, terms));
    }

    function _expectRefusal(bytes4 selector, bytes memory args) private {
        _expectRevert(selector, args);
        _deploy();
    }

    function _expectDurationRefusal(string memory term, uint256 value, uint256 min, uint256 max) private {
        _expectRefusal(OperatorFactory.InvalidDuration.selector, abi.encode(term, value, min, max));
    }
}
