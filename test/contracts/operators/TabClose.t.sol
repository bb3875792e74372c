// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

import {IAuthCaptureEscrow} from "../../../contracts/escrow/IAuthCaptureEscrow.sol";
import {OperatorState} from "../../../contracts/operators/OperatorState.sol";
import {PaymentOperator} from "../../../contracts/operators/PaymentOperator.sol";
import {TabOperator} from "../../../contracts/operators/TabOperator.sol";
import {Terms} from "../../../contracts/operators/Terms.sol";
import {EscrowPeriod} from "../../../contracts/operators/modules/EscrowPeriod.sol";
import {Payouts} from "../../../contracts/operators/modules/Payouts.sol";
import {Consent, SignedActions} from "../../../contracts/operators/modules/SignedActions.sol";
import {AMOUNT, FEE_BPS, FUNDS, START} from "../fixture/Defaults.sol";
import {Fault, Faulty, FaultyPlugin, ReentrantToken, SmartWallet} from "../fixture/Faults.sol";
import {PERMIT2} from "../fixture/ThirdParty.sol";
import {CLAIM, CLOSE_BY, REST, TAB_EXPIRY, TabFixture} from "./TabFixture.sol";

/// @notice An open tab, and its three ways out: a voucher, a settlement, or the return of the deposit.
contract TabCloseTest is TabFixture {
    uint256 private constant CURVE_ORDER = 0xFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFEBAAEDCE6AF48A03BBFD25E8CD0364141;

    TabOperator.Voucher private voucher;
    Consent private consent;

    function setUp() public override {
        super.setUp();
        voucher = _voucher(voucherKey, CLAIM);
        consent = _settlement(payer, CLAIM, TAB_EXPIRY);
    }

    function test_depositMustOutlastADisputeThatStartsAtCloseBy() public {
        info.authorizationExpiry -= 1;
        bytes memory signature = world.signErc3009(info);

        _expectRevert(EscrowPeriod.AuthorizationExpiryTooEarly.selector, abi.encode(TAB_EXPIRY - 1, TAB_EXPIRY));
        tab.authorize(info, AMOUNT, collector, signature);
    }

    function test_depositCannotBeCharged() public {
        info.salt += 1;
        bytes memory signature = world.signErc3009(info);

        vm.expectRevert(bytes(""));
        operator.charge(info, AMOUNT, collector, signature, AMOUNT * FEE_BPS / 10_000, address(tab));
    }

    function test_depositWhoseCloseByHasPassedCanOnlyBeReturned() public {
        _returnDeposit(merchant);
        info.salt = world.newTabSalt(START);
        _authorize();

        _expectRevert(TabOperator.TooLateToClose.selector, abi.encode(id, START));
        _close(merchant, CLAIM, voucher);
        _returnDeposit(payer);
        _assertSplit(AMOUNT, 0);
    }

    function test_nothingIsReleasedOrDisputedBeforeTheClose() public {
        _expectOpen();
        _release(payer);
        _expectOpen();
        _refundInEscrow(merchant, 1);
        _expectOpen();
        _freeze(payer);
        _expectOpen();
        _request(0, 1);

        _warp(TAB_EXPIRY - 1);
        _expectOpen();
        _release(merchant);
    }

    function test_closeRecordsTheClaimAndMovesNothing() public {
        _warp(CLOSE_BY - 1);
        world.setPaused(true);

        _expectEmit();
        emit TabOperator.TabClosed(id, CLAIM - 1);
        _close(merchant, CLAIM - 1, voucher);

        (uint96 claim, uint48 closedAt) = tab.closings(id);
        assertEq(abi.encode(claim, closedAt), abi.encode(CLAIM - 1, CLOSE_BY - 1));
        _assertSplit(0, 0);
    }

    function test_onlyTheMerchantOrADelegateClosesOrSettles() public {
        address[4] memory others = [payer, voucherKey, arbiter, delegate];
        for (uint256 i; i < others.length; ++i) {
            _expectBothRefused(others[i], CLAIM, TabOperator.NotMerchant.selector, abi.encode(others[i]));
        }

        _setDelegate(delegate, true);
        _close(delegate, CLAIM, voucher);
        _release(payer);
        _assertSplit(REST, CLAIM);
    }

    function test_revokedDelegateCannotEndATab() public {
        _setDelegate(delegate, true);
        _setDelegate(delegate, false);

        _expectBothRefused(delegate, CLAIM, TabOperator.NotMerchant.selector, abi.encode(delegate));
        _expectOpen();
        _returnDeposit(delegate);
    }

    function test_neitherClosesNorSettlesFromCloseByOn() public {
        _warp(CLOSE_BY);
        _expectBothRefused(merchant, CLAIM, TabOperator.TooLateToClose.selector, abi.encode(id, CLOSE_BY));
    }

    function test_claimIsAboveZeroAndWithinWhatWasSigned() public {
        _expectBothRefused(merchant, 0, OperatorState.InvalidAmount.selector, abi.encode(0, CLAIM));
        _expectBothRefused(merchant, CLAIM + 1, OperatorState.InvalidAmount.selector, abi.encode(CLAIM + 1, CLAIM));
    }

    function test_voucherAboveTheDepositIsGoodForTheDeposit() public {
        voucher = _voucher(voucherKey, type(uint256).max);
        _expectRevert(OperatorState.InvalidAmount.selector, abi.encode(AMOUNT + 1, AMOUNT));
        _close(merchant, AMOUNT + 1, voucher);

        _close(merchant, AMOUNT, voucher);
        _release(payer);
        _assertSplit(0, AMOUNT);
    }

    function test_closedTabIsNotClosedAgainSettledOrReturned() public {
        _close(merchant, 1, voucher);
        _expectBothRefused(merchant, CLAIM, TabOperator.TabAlreadyClosed.selector, abi.encode(id));

        _warp(CLOSE_BY);
        _expectRevert(TabOperator.TabAlreadyClosed.selector, abi.encode(id));
        _returnDeposit(payer);
    }

    function test_voucherIsSignedByTheVoucherKeyAndCoversEachField() public {
        _expectInvalid(_voucher(payer, CLAIM));

        TabOperator.Voucher memory changed = voucher;
        changed.total += 1;
        _expectInvalid(changed);
        changed = voucher;
        changed.sequence += 1;
        _expectInvalid(changed);
    }

    function test_voucherHasOneEncoding() public {
        TabOperator.Voucher memory changed = voucher;
        (bytes32 r, uint256 s) = abi.decode(voucher.signature, (bytes32, uint256));
        uint8 v = uint8(voucher.signature[64]);

        changed.signature = abi.encodePacked(r, CURVE_ORDER - s, 55 - v);
        _expectInvalid(changed);
        changed.signature = abi.encodePacked(r, s, v - 27);
        _expectInvalid(changed);
    }

    function test_tabWithoutAVoucherKeyTakesNoVoucher() public {
        info.salt = uint256(CLOSE_BY) << 48;
        _authorize();
        delete voucher.signature;

        _expectRevert(SignedActions.InvalidSignature.selector, abi.encode(0));
        _close(merchant, CLAIM, voucher);
    }

    function test_walletCanAgreeToASettlementButCannotBeTheVoucherKey() public {
        address wallet = _payFromAWallet();
        info.salt = uint256(uint160(wallet)) << 96 | uint256(CLOSE_BY) << 48;
        _authorize();
        (voucher, consent) = (_voucher(wallet, CLAIM), _settlement(wallet, CLAIM, TAB_EXPIRY));

        _expectRevert(SignedActions.InvalidSignature.selector, abi.encode(wallet));
        _close(merchant, CLAIM, voucher);
        _settle(merchant, CLAIM, CLAIM, consent);
        _assertSplit(REST, CLAIM);
    }

    function test_walletThatWithdrawsItsSettlementStillOwesItsVoucher() public {
        address wallet = _payFromAWallet();
        _authorize();
        consent = _settlement(wallet, CLAIM, TAB_EXPIRY);
        SmartWallet(wallet).setFault(Fault.Refuse);

        _expectRevert(SignedActions.InvalidSignature.selector, abi.encode(wallet));
        _settle(merchant, CLAIM, CLAIM, consent);

        _close();
        _warp(CLOSE_BY);
        _release(merchant);
        _assertSplit(REST, CLAIM);
    }

    function test_signaturesAreForOneTabOnOneOperator() public {
        info.salt += 1;
        _authorize();
        _expectForeign();

        info.salt -= 1;
        uint256 salt = info.salt;
        Terms memory terms = _terms();
        terms.rulingSeconds -= 1;
        _prepareTab(terms);
        info.salt = salt;
        _authorize();
        _expectForeign();
    }

    function test_signaturesAreForOneChain() public {
        vm.chainId(8453);
        voucher = _voucher(voucherKey, CLAIM);
        consent = _settlement(payer, CLAIM, TAB_EXPIRY);
        vm.chainId(31_337);

        _expectForeign();
    }

    function test_batchClosesWhatItCanAndLeavesTheRestOpen() public {
        bytes[] memory calls = new bytes[](3);
        calls[0] = abi.encodeCall(tab.closeTab, (info, 1, _voucher(stranger, CLAIM)));
        calls[1] = abi.encodeCall(tab.closeTab, (info, CLAIM, voucher));
        calls[2] = calls[1];

        vm.prank(stranger);
        assertFalse(tab.callMany(calls)[1]);
        vm.prank(merchant);
        bool[] memory closed = tab.callMany(calls);
        assertEq(abi.encode(closed[0], closed[1], closed[2]), abi.encode(false, true, false));
    }

    function test_settlementPaysBothAtOnceAndOnce() public {
        _setDelegate(delegate, true);
        _settle(delegate, 50e6, CLAIM, consent);
        _assertSplit(50e6, 50e6);

        vm.expectPartialRevert(SignedActions.SignatureUsed.selector);
        _settle(merchant, CLAIM, CLAIM, consent);
    }

    function test_voucherKeyCannotWaiveTheDispute() public {
        consent = _settlement(voucherKey, CLAIM, TAB_EXPIRY);
        _expectRevert(OperatorState.NotPayer.selector, abi.encode(voucherKey));
        _settle(merchant, CLAIM, CLAIM, consent);
    }

    function test_settlementCoversItsLimitAndDeadline() public {
        consent = _settlement(payer, CLAIM, START);
        _expectRevert(SignedActions.InvalidSignature.selector, abi.encode(payer));
        _settle(merchant, CLAIM, CLAIM + 1, consent);

        _warp(START + 1);
        _expectRevert(SignedActions.SignatureExpired.selector, abi.encode(START));
        _settle(merchant, CLAIM, CLAIM, consent);
    }

    function test_settlementWithABlockedMerchantLeavesTheTabOpen() public {
        world.setBlocked(merchant, true);
        _expectMessage("Blacklistable: account is blacklisted");
        _settle(merchant, CLAIM, CLAIM, consent);

        _warp(CLOSE_BY);
        _returnDeposit(stranger);
        _assertSplit(AMOUNT, 0);
    }

    function test_settlementWithABlockedPayerPaysTheMerchant() public {
        world.setBlocked(payer, true);
        _settle(merchant, CLAIM, CLAIM, consent);
        _assertSplit(0, CLAIM);

        world.setBlocked(payer, false);
        tab.retryPayout(info);
        _assertSplit(REST, CLAIM);
    }

    function test_brokenRecorderStopsASettlementButNotTheReturnOfTheDeposit() public {
        FaultyPlugin plugin = FaultyPlugin(vm.deployCode("Faults.sol:FaultyPlugin"));
        Terms memory terms = _terms();
        (terms.authorizeCondition, terms.recorder) = (plugin, plugin);
        _reopen(terms);
        plugin.setFault(Fault.Revert);
        consent = _settlement(payer, CLAIM, TAB_EXPIRY);

        _expectRevert(Faulty.Broken.selector, "");
        _settle(merchant, CLAIM, CLAIM, consent);

        _warp(CLOSE_BY);
        _returnDeposit(stranger);
        _assertSplit(AMOUNT, 0);
    }

    function test_releaseConditionStopsASettlementButNotACloseOrARefund() public {
        FaultyPlugin plugin = FaultyPlugin(vm.deployCode("Faults.sol:FaultyPlugin"));
        Terms memory terms = _terms();
        terms.releaseCondition = plugin;
        _reopen(terms);
        plugin.setFault(Fault.Refuse);
        consent = _settlement(payer, CLAIM, TAB_EXPIRY);

        _expectRevert(PaymentOperator.ConditionNotMet.selector, abi.encode(plugin));
        _settle(merchant, CLAIM, CLAIM, consent);

        _close();
        _refundInEscrow(merchant, CLAIM);
        _assertSplit(AMOUNT, 0);
    }

    function test_tokenCannotReenterASettlement() public {
        ReentrantToken token = ReentrantToken(vm.deployCode("Faults.sol:ReentrantToken", abi.encode(payer, AMOUNT)));
        vm.prank(payer);
        token.approve(PERMIT2, AMOUNT);
        info.token = address(token);
        tab.authorize(info, AMOUNT, world.permit2Collector(), world.signPermit2(info));

        token.arm(address(tab), abi.encodeCall(tab.returnDeposit, (info)));
        _settle(merchant, CLAIM, CLAIM, _settlement(payer, CLAIM, TAB_EXPIRY));

        assertEq(token.result(), bytes.concat(ReentrancyGuardTransient.ReentrancyGuardReentrantCall.selector));
        assertEq(token.balanceOf(payer), REST);
    }

    function test_payerCannotTakeTheDepositBackBeforeCloseBy() public {
        _warp(CLOSE_BY - 1);

        _expectOpen();
        _returnDeposit(payer);
        _expectRevert(PaymentOperator.NotExpired.selector, abi.encode(id, TAB_EXPIRY));
        _expire();
        vm.expectPartialRevert(IAuthCaptureEscrow.BeforeAuthorizationExpiry.selector);
        vm.prank(payer);
        escrow.reclaim(info);
    }

    function test_anyoneReturnsTheDepositFromCloseByOn() public {
        _warp(CLOSE_BY);
        world.setBlocked(payer, true);
        _expectMessage("Blacklistable: account is blacklisted");
        _returnDeposit(stranger);
        world.setBlocked(payer, false);

        _expectEmit();
        emit Payouts.RefundedInEscrow(id, AMOUNT);
        _returnDeposit(stranger);
        _assertSplit(AMOUNT, 0);
    }

    function test_depositThatADelegateReturnedCannotBeClaimed() public {
        _setDelegate(delegate, true);
        _returnDeposit(delegate);
        _assertSplit(AMOUNT, 0);

        _expectBothRefused(merchant, CLAIM, OperatorState.NothingHeld.selector, abi.encode(id));
    }

    function test_openTabExpires() public {
        _warp(TAB_EXPIRY);
        _expire();
        _assertSplit(AMOUNT, 0);
    }

    /// @dev Returns the first deposit, and describes one from a smart wallet that is not yet made.
    function _payFromAWallet() private returns (address wallet) {
        _returnDeposit(merchant);
        wallet = vm.deployCode("Faults.sol:SmartWallet", abi.encode(payer));
        world.setOwner(wallet, payer);
        world.mint(wallet, FUNDS);
        info.payer = wallet;
    }

    function _expectOpen() private {
        _expectRevert(TabOperator.TabNotClosed.selector, abi.encode(id, CLOSE_BY));
    }

    function _expectBothRefused(address actor, uint256 claim, bytes4 selector, bytes memory args) private {
        _expectRevert(selector, args);
        _close(actor, claim, voucher);
        _expectRevert(selector, args);
        _settle(actor, claim, CLAIM, consent);
    }

    function _expectInvalid(TabOperator.Voucher memory invalid) private {
        _expectRevert(SignedActions.InvalidSignature.selector, abi.encode(voucherKey));
        _close(merchant, CLAIM, invalid);
    }

    function _expectForeign() private {
        _expectInvalid(voucher);
        _expectRevert(SignedActions.InvalidSignature.selector, abi.encode(payer));
        _settle(merchant, CLAIM, CLAIM, consent);
    }
}
