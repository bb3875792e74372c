// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {StdAssertions} from "forge-std/StdAssertions.sol";
import {StdInvariant} from "forge-std/StdInvariant.sol";

import {IAuthCaptureEscrow} from "../../../contracts/escrow/IAuthCaptureEscrow.sol";
import {PaymentOperator} from "../../../contracts/operators/PaymentOperator.sol";
import {TabOperator} from "../../../contracts/operators/TabOperator.sol";
import {Batches} from "../../../contracts/operators/modules/Batches.sol";
import {Freeze} from "../../../contracts/operators/modules/Freeze.sol";
import {Payouts} from "../../../contracts/operators/modules/Payouts.sol";
import {RefundRequest} from "../../../contracts/operators/modules/RefundRequest.sol";
import {Rulings} from "../../../contracts/operators/modules/Rulings.sol";
import {ARBITER_BPS, Accounts, FEE_BPS, FUNDS, OPERATOR_BPS, PROTOCOL_BPS} from "../fixture/Defaults.sol";
import {IUsdc} from "../fixture/ThirdParty.sol";
import {World} from "../fixture/World.sol";
import {Handler} from "./Handler.sol";
import {Ghost} from "./Model.sol";

/// @dev A breach of the first four stays in the handler's books, so they need not be checked after each step. What an
/// invariant function changes is thrown away, so the last two play each payment to its end from every state.
contract InvariantsTest is Accounts, StdAssertions, StdInvariant {
    World private world;
    Handler private handler;
    IUsdc private usdc;
    IAuthCaptureEscrow private escrow;

    function setUp() public {
        world = World(vm.deployCode("World.sol:World"));
        usdc = world.usdc();
        escrow = IAuthCaptureEscrow(world.escrow());
        handler = Handler(vm.deployCode("Handler.sol:Handler", abi.encode(world)));

        bytes4[] memory selectors = new bytes4[](1);
        selectors[0] = Handler.step.selector;
        targetContract(address(handler));
        targetSelector(FuzzSelector({addr: address(handler), selectors: selectors}));
    }

    /// forge-config: default.invariant.check_interval = 20
    function invariant_tokensAreConserved() public view {
        Ghost[] memory ghosts = handler.getAll();
        (uint256 payerFunds, uint256 merchantFunds) = (FUNDS, FUNDS);
        for (uint256 i; i < ghosts.length; ++i) {
            Ghost memory g = ghosts[i];
            assertEq(g.repaid + g.released + _held(g), g.info.maxAmount, "a payment adds up");
            payerFunds = payerFunds + g.repaid + g.refunded - g.info.maxAmount;
            merchantFunds = merchantFunds + g.released - g.fees - g.refunded;
        }
        assertEq(usdc.balanceOf(payer), payerFunds, "payer");
        assertEq(usdc.balanceOf(merchant), merchantFunds, "merchant");

        uint256 total = payerFunds + merchantFunds;
        for (uint256 i; i < 5; ++i) {
            address operator = handler.operators(i);
            uint256 stored = usdc.balanceOf(escrow.getTokenStore(operator));
            assertEq(stored, _heldBy(operator, ghosts), "a store has what its payments hold");
            total += stored + usdc.balanceOf(operator);
        }
        total += usdc.balanceOf(operatorRecipient) + usdc.balanceOf(protocolRecipient) + usdc.balanceOf(arbiter);
        assertEq(total, usdc.totalSupply(), "nobody else has any");
    }

    /// forge-config: default.invariant.check_interval = 20
    function invariant_nobodyGetsMoreThanTheirShare() public view {
        Ghost[] memory ghosts = handler.getAll();
        uint256 fees;
        for (uint256 i; i < ghosts.length; ++i) {
            Ghost memory g = ghosts[i];
            assertLe(g.repaid, g.payerShare + g.unclaimed, "payer's share");
            assertLe(g.released + g.payerShare + g.unclaimed, g.info.maxAmount, "merchant's share");
            assertLe(g.released, g.ceiling, "what the payer signed");
            if (g.closeBy != 0) {
                (uint96 claim,) = TabOperator(g.info.operator).closings(g.id);
                assertLe(claim, g.ceiling, "a tab's claim");
            }
            assertLe(g.refunded, g.released, "refunds");
            assertEq(g.overdrawn, 0, "arbiter's reach into the allowance");
            assertLe(g.fees * 10_000, g.released * FEE_BPS, "fee");
            fees += g.fees;
        }
        assertLe(usdc.balanceOf(operatorRecipient) * FEE_BPS, fees * OPERATOR_BPS, "operator's fee");
        assertLe(usdc.balanceOf(protocolRecipient) * FEE_BPS, fees * PROTOCOL_BPS, "protocol's fee");
        assertLe(usdc.balanceOf(arbiter) * FEE_BPS, fees * ARBITER_BPS, "arbiter's fee");
    }

    /// forge-config: default.invariant.check_interval = 20
    function invariant_merchantGetsNothingEarlyWithoutConsent() public view {
        Ghost[] memory ghosts = handler.getAll();
        for (uint256 i; i < ghosts.length; ++i) {
            assertEq(ghosts[i].releasedEarly, 0);
        }
    }

    /// forge-config: default.invariant.check_interval = 20
    function invariant_onlyWhatTheRulesAllowSucceeds() public view {
        assertEq(handler.breach(), "");
    }

    /// @dev A day before expiry, and after a last try by the payer, the merchant alone collects all that is theirs.
    /// An open tab is first closed at its last second.
    function invariant_payerCannotRunOutTheCaptureWindow() public {
        Ghost[] memory ghosts = handler.getHeld();
        uint256 start = vm.getBlockTimestamp();
        handler.healToken();

        for (uint256 i; i < ghosts.length; ++i) {
            Ghost memory g = ghosts[i];
            if (start >= g.info.authorizationExpiry || (g.delivery && !g.decided)) continue;
            if (g.open && start >= g.closeBy) continue;
            if (g.open) _closeAtTheLastSecond(g);

            vm.warp(Math.max(start, g.info.authorizationExpiry - 1 days));
            _try(payer, g, abi.encodeCall(Freeze.freeze, (g.info)));
            _try(payer, g, abi.encodeCall(RefundRequest.requestRefund, (g.info, 0, _held(g) - g.unclaimed)));
            _try(payer, g, abi.encodeCall(PaymentOperator.expire, (g.info)));
            _end(merchant, g);

            uint256 released = escrow.paymentState(g.id).refundableAmount + g.refunded;
            assertEq(_held(g), 0, "ended");
            assertEq(released, g.info.maxAmount - g.unclaimed - handler.dueAfterSilence(g.id), "released");
        }
        vm.warp(start);
    }

    /// @dev By the ruling deadline, or an open tab's `closeBy`, while the payment can be captured. By `expire` alone
    /// after that.
    function invariant_strangerCanEndEveryPayment() public {
        Ghost[] memory ghosts = handler.getHeld();
        uint256 start = vm.getBlockTimestamp();
        handler.healToken();

        for (uint256 i; i < ghosts.length; ++i) {
            Ghost memory g = ghosts[i];
            uint256 snapshot = vm.snapshotState();
            vm.warp(Math.max(start, g.info.authorizationExpiry));
            _try(stranger, g, abi.encodeCall(PaymentOperator.expire, (g.info)));
            assertEq(_held(g), 0, "held after expiry");
            vm.revertToStateAndDelete(snapshot);
            if (start >= g.info.authorizationExpiry) continue;

            vm.warp(Math.max(start, g.open ? g.closeBy : g.rulingDeadline));
            if (g.open) _try(stranger, g, abi.encodeCall(TabOperator.returnDeposit, (g.info)));
            _end(stranger, g);
            assertEq(_held(g), 0, "held after the ruling deadline");
        }
        vm.warp(start);
    }

    /// @dev The payer has signed for over half of the deposit, and tries to get out first.
    function _closeAtTheLastSecond(Ghost memory g) private {
        g.unclaimed = g.info.maxAmount / 3;
        TabOperator.Voucher memory voucher;
        voucher.total = g.info.maxAmount - g.unclaimed;
        voucher.signature = world.signVoucher(voucherKey, g.info, voucher.total, 0);

        vm.warp(g.closeBy - 1);
        _try(payer, g, abi.encodeCall(TabOperator.returnDeposit, (g.info)));
        _try(payer, g, abi.encodeCall(TabOperator.closeTab, (g.info, 1, voucher)));
        _try(payer, g, abi.encodeCall(PaymentOperator.refundInEscrow, (g.info, g.info.maxAmount)));
        _try(payer, g, abi.encodeCall(PaymentOperator.expire, (g.info)));
        _try(merchant, g, abi.encodeCall(TabOperator.closeTab, (g.info, voucher.total, voucher)));
    }

    /// @dev Tries each call that can end a payment before its expiry.
    function _end(address actor, Ghost memory g) private {
        _try(actor, g, abi.encodeCall(Payouts.retryPayout, (g.info)));
        if (g.delivery) return _try(actor, g, abi.encodeCall(PaymentOperator.refundInEscrow, (g.info, _held(g))));

        _try(actor, g, abi.encodeCall(Rulings.resolve, (g.info)));
        _try(actor, g, abi.encodeCall(PaymentOperator.release, (g.info)));
    }

    function _try(address actor, Ghost memory g, bytes memory data) private {
        bytes[] memory calls = new bytes[](1);
        calls[0] = data;
        vm.prank(actor);
        Batches(g.info.operator).callMany(calls);
    }

    function _held(Ghost memory g) private view returns (uint256) {
        return escrow.paymentState(g.id).capturableAmount;
    }

    function _heldBy(address operator, Ghost[] memory ghosts) private view returns (uint256 held) {
        for (uint256 i; i < ghosts.length; ++i) {
            if (ghosts[i].info.operator == operator) held += _held(ghosts[i]);
        }
    }
}
