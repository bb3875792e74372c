// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";

import {OperatorFactory, OperatorKind} from "../../../contracts/operators/OperatorFactory.sol";
import {Terms} from "../../../contracts/operators/Terms.sol";
import {AMOUNT, FEE_BPS, PERIOD_END} from "../fixture/Defaults.sol";
import {Fixture} from "../fixture/Fixture.sol";

/// @notice A payment is hashed from calldata, and the terms are copied from code, without being decoded.
contract RawBytesTest is Fixture {
    /// @dev Every field of a payment but the salt, which has no bit to spare.
    uint256 private constant PADDED_FIELDS = 11;

    function setUp() public override {
        super.setUp();
        _prepare(OperatorKind.Marketplace, _terms());
    }

    function test_escrowCollectsNoPaymentWithDirtyPadding() public {
        _nextPayment(address(this), FEE_BPS);
        bytes memory signature = world.signErc3009(info);
        _assertOnlyCleanCallSucceeds(
            address(escrow), abi.encodeCall(escrow.authorize, (info, AMOUNT, collector, signature))
        );

        _nextPayment(address(this), FEE_BPS);
        signature = world.signErc3009(info);
        _assertOnlyCleanCallSucceeds(
            address(escrow), abi.encodeCall(escrow.charge, (info, AMOUNT, collector, signature, 2e6, address(this)))
        );
    }

    function test_operatorActsOnNoPaymentWithDirtyPadding() public {
        bytes memory signature = world.signErc3009(info);
        _assertOnlyCleanCallSucceeds(
            address(operator), abi.encodeCall(operator.authorize, (info, AMOUNT, collector, signature))
        );

        _warp(PERIOD_END);
        _assertOnlyCleanCallSucceeds(address(operator), abi.encodeCall(operator.release, (info)));
        _assertSplit(0, AMOUNT);
    }

    /// @dev An implementation reads its own code as terms, so each payment matches those as far as it can.
    function test_implementationTakesNoPayment() public {
        OperatorFactory factory = world.factory();
        address[2] memory implementations = [factory.MARKETPLACE_IMPLEMENTATION(), factory.DELIVERY_IMPLEMENTATION()];
        for (uint256 i; i < implementations.length; ++i) {
            (bool readable, bytes memory encoded) = implementations[i].staticcall(abi.encodeCall(operator.getTerms, ()));
            uint256 feeBps = readable ? abi.decode(encoded, (Terms)).feeBps() : 0;
            _nextPayment(implementations[i], SafeCast.toUint16(Math.min(feeBps, 10_000)));
            (info.authorizationExpiry, info.refundExpiry) = (type(uint48).max, type(uint48).max);

            bytes memory signature = world.signErc3009(info);
            (bool succeeded,) =
                implementations[i].call(abi.encodeCall(operator.authorize, (info, AMOUNT, collector, signature)));
            assertFalse(succeeded);
        }
    }

    /// @param data A call whose first argument is a payment.
    function _assertOnlyCleanCallSucceeds(address target, bytes memory data) private {
        for (uint256 field; field < PADDED_FIELDS; ++field) {
            data[4 + 32 * field] = 0x01;
            (bool succeeded,) = target.call(data);
            assertFalse(succeeded);
            data[4 + 32 * field] = 0x00;
        }
        Address.functionCall(target, data);
    }
}
