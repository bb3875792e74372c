// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IAuthCaptureEscrow} from "../../../contracts/escrow/IAuthCaptureEscrow.sol";
import {AMOUNT, APPROVAL_END, EXPIRY, FEE_BPS} from "../fixture/Defaults.sol";
import {InexactCollector} from "../fixture/Faults.sol";
import {EscrowFixture} from "./EscrowFixture.sol";

/// @notice The escrow's `authorize` and `charge`.
contract EscrowCollectTest is EscrowFixture {
    function test_hashFollowsThePublishedTypeStringAndBindsTheChain() public {
        assertEq(escrow.getHash(info), id);

        vm.chainId(8453);
        assertNotEq(escrow.getHash(info), id);
    }

    function test_authorizeHoldsTheAmountInTheOperatorsStore() public {
        vm.expectEmit(address(escrow));
        emit IAuthCaptureEscrow.PaymentAuthorized(id, info, AMOUNT, collector);
        _hold(AMOUNT);

        _assertState(AMOUNT, 0);
        _assertSplit(0, 0);
    }

    function test_chargePaysMerchantAndFeeAtOnce() public {
        vm.expectEmit(address(escrow));
        emit IAuthCaptureEscrow.PaymentCharged(id, info, AMOUNT, collector, 2e6, address(this));
        escrow.charge(info, AMOUNT, collector, world.signErc3009(info), 2e6, address(this));

        _assertState(0, AMOUNT);
        _assertSplit(0, AMOUNT);
    }

    function test_chargeRefusesAFeeOutsideTheBounds() public {
        _expectRevert(IAuthCaptureEscrow.FeeAmountOutOfRange.selector, abi.encode(3e6, 2e6, 2e6));
        escrow.charge(info, AMOUNT, collector, "", 3e6, address(this));
    }

    function test_onlyTheOperatorCollects() public {
        info.operator = stranger;
        _expectRefusal(AMOUNT, IAuthCaptureEscrow.InvalidSender.selector, abi.encode(this, stranger));
    }

    function test_refusesAnAmountOutOfRange() public {
        _expectRefusal(0, IAuthCaptureEscrow.ZeroAmount.selector, "");
        _expectRefusal(AMOUNT + 1, IAuthCaptureEscrow.ExceedsMaxAmount.selector, abi.encode(AMOUNT + 1, AMOUNT));
        _expectRefusal(2 ** 120, IAuthCaptureEscrow.AmountOverflow.selector, abi.encode(2 ** 120, 2 ** 120 - 1));
    }

    function test_refusesFromPreApprovalExpiry() public {
        _warp(APPROVAL_END);
        _expectRefusal(
            AMOUNT, IAuthCaptureEscrow.AfterPreApprovalExpiry.selector, abi.encode(APPROVAL_END, APPROVAL_END)
        );
    }

    function test_refusesExpiriesOutOfOrder() public {
        bytes4 invalid = IAuthCaptureEscrow.InvalidExpiries.selector;
        info.refundExpiry = EXPIRY - 1;
        _expectRefusal(AMOUNT, invalid, abi.encode(APPROVAL_END, EXPIRY, EXPIRY - 1));

        info.authorizationExpiry = APPROVAL_END - 1;
        _expectRefusal(AMOUNT, invalid, abi.encode(APPROVAL_END, APPROVAL_END - 1, EXPIRY - 1));
    }

    function test_acceptsEqualExpiriesUntilTheLastSecond() public {
        (info.authorizationExpiry, info.refundExpiry) = (APPROVAL_END, APPROVAL_END);
        _warp(APPROVAL_END - 1);
        _hold(AMOUNT);

        _assertState(AMOUNT, 0);
    }

    function test_refusesImpossibleFeeBounds() public {
        info.maxFeeBps = 10_001;
        _expectRefusal(AMOUNT, IAuthCaptureEscrow.FeeBpsOverflow.selector, abi.encode(10_001));

        info.maxFeeBps = FEE_BPS - 1;
        _expectRefusal(AMOUNT, IAuthCaptureEscrow.InvalidFeeBpsRange.selector, abi.encode(FEE_BPS, FEE_BPS - 1));
    }

    function test_collectsAPaymentOnceEvenAfterItIsVoided() public {
        _hold(AMOUNT);
        escrow.void(info);

        _expectRefusal(AMOUNT, IAuthCaptureEscrow.PaymentAlreadyCollected.selector, abi.encode(id));
    }

    function test_refusesARefundCollector() public {
        collector = world.refundCollector();
        _expectRefusal(AMOUNT, IAuthCaptureEscrow.InvalidCollectorForOperation.selector, "");
    }

    function test_acceptsAnyCollectorThatDeliversExactlyTheAmount() public {
        collector = address(new InexactCollector());
        world.mint(collector, AMOUNT - 1);
        _expectRefusal(AMOUNT, IAuthCaptureEscrow.TokenCollectionFailed.selector, "");
        _expectRefusal(AMOUNT - 2, IAuthCaptureEscrow.TokenCollectionFailed.selector, "");

        _hold(AMOUNT - 1);
        _assertState(AMOUNT - 1, 0);
    }

    function _expectRefusal(uint256 amount, bytes4 selector, bytes memory args) private {
        _expectRevert(selector, args);
        escrow.authorize(info, amount, collector, "");

        _expectRevert(selector, args);
        escrow.charge(info, amount, collector, "", amount * FEE_BPS / 10_000, address(this));
    }
}
