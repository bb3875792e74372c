// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IAuthCaptureEscrow} from "../../../contracts/escrow/IAuthCaptureEscrow.sol";
import {TokenStore} from "../../../contracts/escrow/TokenStore.sol";
import {AMOUNT, EXPIRY, FUNDS, REFUND_EXPIRY} from "../fixture/Defaults.sol";
import {EscrowFixture} from "./EscrowFixture.sol";

/// @notice The escrow's `capture`, `void`, `reclaim` and `refund`.
contract EscrowPayOutTest is EscrowFixture {
    function setUp() public override {
        super.setUp();
        _hold(AMOUNT);
    }

    function test_captureIsPartialAndRepeatable() public {
        vm.expectEmit(address(escrow));
        emit IAuthCaptureEscrow.PaymentCaptured(id, 50e6, 1e6, address(this));
        _capture(50e6, 1e6, address(this));
        _assertState(50e6, 50e6);

        _warp(EXPIRY - 1);
        _capture(50e6, 1e6, address(this));
        _assertState(0, AMOUNT);
        _assertSplit(0, AMOUNT);
    }

    function test_captureCannotReachAnotherPaymentInTheSameStore() public {
        _nextPayment(address(this), 0);
        _hold(AMOUNT);

        _expectRevert(IAuthCaptureEscrow.InsufficientAuthorization.selector, abi.encode(id, AMOUNT, AMOUNT + 1));
        _capture(AMOUNT + 1, 0, address(this));
    }

    function test_captureEndsAtAuthorizationExpiry() public {
        _warp(EXPIRY);
        _expectRevert(IAuthCaptureEscrow.AfterAuthorizationExpiry.selector, abi.encode(EXPIRY, EXPIRY));
        _capture(AMOUNT, 2e6, address(this));
    }

    function test_feeLiesBetweenTheFloorsOfItsBounds() public {
        info.maxFeeBps = 300;
        _hold(AMOUNT);

        _expectRevert(IAuthCaptureEscrow.FeeAmountOutOfRange.selector, abi.encode(18, 19, 29));
        _capture(999, 18, address(this));
        _expectRevert(IAuthCaptureEscrow.FeeAmountOutOfRange.selector, abi.encode(30, 19, 29));
        _capture(999, 30, address(this));

        _capture(999, 19, address(this));
        _capture(999, 29, address(this));
        _assertBalance(address(this), 48);
        _assertBalance(merchant, 2 * 999 - 48);
    }

    function test_feeGoesOnlyToTheAgreedReceiver() public {
        _expectRevert(IAuthCaptureEscrow.InvalidFeeReceiver.selector, abi.encode(stranger, this));
        _capture(AMOUNT, 2e6, stranger);
    }

    function test_openFeeReceiverLetsTheOperatorNameAnyoneButZero() public {
        (info.feeReceiver, info.maxFeeBps) = (address(0), 10_000);
        _hold(AMOUNT);

        _expectRevert(IAuthCaptureEscrow.ZeroFeeReceiver.selector, "");
        _capture(AMOUNT, AMOUNT, address(0));

        _capture(AMOUNT, AMOUNT, stranger);
        _assertBalance(stranger, AMOUNT);
        _assertBalance(merchant, 0);
    }

    function test_voidReturnsTheRemainderOnce() public {
        _capture(50e6, 1e6, address(this));

        vm.expectEmit(address(escrow));
        emit IAuthCaptureEscrow.PaymentVoided(id, 50e6);
        escrow.void(info);
        _assertSplit(50e6, 50e6);

        _expectRevert(IAuthCaptureEscrow.ZeroAuthorization.selector, abi.encode(id));
        escrow.void(info);
    }

    function test_payerReclaimsFromAuthorizationExpiry() public {
        vm.startPrank(payer);
        _warp(EXPIRY - 1);
        _expectRevert(IAuthCaptureEscrow.BeforeAuthorizationExpiry.selector, abi.encode(EXPIRY - 1, EXPIRY));
        escrow.reclaim(info);

        _warp(EXPIRY);
        vm.expectEmit(address(escrow));
        emit IAuthCaptureEscrow.PaymentReclaimed(id, AMOUNT);
        escrow.reclaim(info);
        _assertSplit(AMOUNT, 0);
    }

    function test_strangerMovesNothing() public {
        bytes4 invalid = IAuthCaptureEscrow.InvalidSender.selector;
        vm.startPrank(stranger);

        _expectRevert(invalid, abi.encode(stranger, this));
        _capture(AMOUNT, 2e6, address(this));
        _expectRevert(invalid, abi.encode(stranger, this));
        escrow.void(info);
        _expectRevert(invalid, abi.encode(stranger, this));
        escrow.refund(info, 1, collector, "");
        _expectRevert(invalid, abi.encode(stranger, payer));
        escrow.reclaim(info);
    }

    function test_refundSpendsTheOperatorsAllowanceAndNoHeldMoney() public {
        address refunder = world.refundCollector();
        _capture(50e6, 1e6, address(this));
        usdc.approve(refunder, 1e6);

        _warp(REFUND_EXPIRY - 1);
        vm.expectEmit(address(escrow));
        emit IAuthCaptureEscrow.PaymentRefunded(id, 1e6, refunder);
        escrow.refund(info, 1e6, refunder, "");

        _assertState(50e6, 49e6);
        _assertBalance(payer, FUNDS - AMOUNT + 1e6);
        _assertBalance(address(this), 0);
        _assertBalance(escrow.getTokenStore(address(this)), 50e6);
    }

    function test_refundIsBoundedInAmountCollectorAndTime() public {
        address refunder = world.refundCollector();
        _capture(50e6, 1e6, address(this));

        _expectRevert(IAuthCaptureEscrow.RefundExceedsCapture.selector, abi.encode(50e6 + 1, 50e6));
        escrow.refund(info, 50e6 + 1, refunder, "");
        _expectRevert(IAuthCaptureEscrow.InvalidCollectorForOperation.selector, "");
        escrow.refund(info, 1, collector, "");

        _warp(REFUND_EXPIRY);
        _expectRevert(IAuthCaptureEscrow.AfterRefundExpiry.selector, abi.encode(REFUND_EXPIRY, REFUND_EXPIRY));
        escrow.refund(info, 1, refunder, "");
    }

    function test_storeIsDeployedAtTheFirstPayoutAndObeysOnlyTheEscrow() public {
        address store = escrow.getTokenStore(address(this));
        assertEq(store.code.length, 0);
        assertNotEq(store, escrow.getTokenStore(stranger));

        vm.expectEmit(address(escrow));
        emit IAuthCaptureEscrow.TokenStoreCreated(address(this), store);
        _capture(50e6, 1e6, address(this));

        _expectRevert(TokenStore.OnlyEscrow.selector, abi.encode(this));
        TokenStore(store).sendTokens(address(usdc), stranger, 1);
    }
}
