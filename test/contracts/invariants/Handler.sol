// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";

import {IAuthCaptureEscrow} from "../../../contracts/escrow/IAuthCaptureEscrow.sol";
import {PaymentInfo} from "../../../contracts/escrow/PaymentInfo.sol";
import {MarketplaceOperator} from "../../../contracts/operators/MarketplaceOperator.sol";
import {OperatorKind} from "../../../contracts/operators/OperatorFactory.sol";
import {PaymentOperator} from "../../../contracts/operators/PaymentOperator.sol";
import {TabOperator} from "../../../contracts/operators/TabOperator.sol";
import {SilenceRule, Terms} from "../../../contracts/operators/Terms.sol";
import {Delegates} from "../../../contracts/operators/modules/Delegates.sol";
import {Fees} from "../../../contracts/operators/modules/Fees.sol";
import {Payouts} from "../../../contracts/operators/modules/Payouts.sol";
import {Rulings} from "../../../contracts/operators/modules/Rulings.sol";
import {Consent} from "../../../contracts/operators/modules/SignedActions.sol";
import {Action, Intent} from "../fixture/ActionEncoder.sol";
import {AMOUNT, FEE_BPS, FREEZE, FUNDS, PERIOD, RULING} from "../fixture/Defaults.sol";
import {World} from "../fixture/World.sol";
import {Driver} from "./Driver.sol";
import {Ghost, GhostRequest} from "./Model.sol";

/// @notice Plays every role, and a stranger, on five operators, while time passes and USDC blocks and pauses.
/// @dev It has one entry, so that it can weight its choices: even ones would end most payments before a dispute.
contract Handler is Driver {
    uint256 private constant SILENCE_RELEASES = 1;
    uint256 private constant NO_PERIOD = 2;
    uint256 private constant DELIVERY = 3;
    uint256 private constant TAB = 4;

    address[5] public operators;

    address private _blocked;

    constructor(World world_) Driver(world_) {
        vm.label(payer, "payer");
        vm.label(merchant, "merchant");
        vm.label(delegate, "delegate");
        vm.label(arbiter, "arbiter");
        vm.label(stranger, "stranger");
        world.mint(merchant, FUNDS);

        for (uint256 i; i < operators.length; ++i) {
            OperatorKind kind = i == DELIVERY ? OperatorKind.Delivery : OperatorKind.Marketplace;
            if (i == TAB) kind = OperatorKind.Tab;
            Terms memory terms = world.termsOf(kind);
            if (i == SILENCE_RELEASES) terms.onArbiterSilence = SilenceRule.Release;
            else terms.recorder = world.recorder();
            if (i == NO_PERIOD) terms.escrowPeriodSeconds = 0;
            operators[i] = world.factory().deploy(kind, terms);

            vm.startPrank(merchant);
            usdc.approve(operators[i], type(uint256).max);
            Delegates(operators[i]).setDelegate(delegate, true);
            vm.stopPrank();
            _onSetDelegate(operators[i], merchant, delegate, true);
        }
    }

    function step(uint256 seed) external {
        _seed(seed);
        uint256 count = _ghosts.length;
        if (count == 0 || _chance(_oddsOfMovingOn(_ghosts[count - 1]))) return _pay();

        Ghost storage g = _ghosts[_chance(90) ? count - 1 : _roll(count)];
        uint256 choice = _roll(100);
        if (choice < 8) {
            _disturbToken(g);
        } else if (choice < 11) {
            _wait(g);
        } else if (choice < 14) {
            _require(_lastSignedCall.length == 0 || !_call(stranger, _lastSignedTarget, _lastSignedCall), "a replay");
        } else if (choice < 16) {
            _distributeFees(g);
        } else if (choice < 20) {
            _setDelegate(g);
        } else if (g.closeBy != 0 && _chance(g.open ? 75 : 8)) {
            _endTab(g);
        } else if (_inEscrow(g) != 0 && (g.decided ? _chance(40) : _chance(10))) {
            _finish(g);
        } else if (_chance(g.delivery ? 90 : _heldOf(g) == 0 ? 10 : 33)) {
            _moveHeldMoney(g);
        } else {
            _dispute(g);
        }
    }

    /// @notice Lifts the pause and the block.
    function healToken() public {
        world.setPaused(false);
        world.setBlocked(_blocked, false);
        delete _blocked;
    }

    function _oddsOfMovingOn(Ghost storage g) private view returns (uint256) {
        if (_inEscrow(g) != 0) return 2;
        return g.delivery || g.released == g.refunded ? 50 : 10;
    }

    /// @dev Some payments are for part of their amount, leave no capture window, or are charged despite a period.
    function _pay() private {
        if (_chance(50)) healToken();
        uint256 index = _chance(15) ? TAB : _roll(operators.length);
        Ghost storage g = _describe(index);
        bool charging = _chance(index == NO_PERIOD ? 50 : 10);
        uint256 amount = _chance(5) ? 1 : g.info.maxAmount;
        address actor = _anyone();

        _begin(g.info.operator, false);
        if (!_submit(g.info, amount, charging, actor)) return _ghosts.pop();

        _judge(charging ? "charge" : "authorize", actor, amount == g.info.maxAmount);
        _book(g, charging && index == NO_PERIOD);
    }

    function _describe(uint256 index) private returns (Ghost storage g) {
        g = _ghosts.push();
        g.delivery = index == DELIVERY;
        g.refundsOnSilence = index != SILENCE_RELEASES;
        if (index == TAB) (g.open, g.closeBy) = (true, _now() + 2 days);
        g.periodEnd = (g.open ? g.closeBy : _now() + 1 hours) + (index == NO_PERIOD ? 0 : PERIOD);
        g.rulingDeadline = g.periodEnd + (g.delivery ? 0 : FREEZE + RULING);

        PaymentInfo memory info = world.newPayment(operators[index], FEE_BPS);
        info.maxAmount = SafeCast.toUint120(1 + _roll(_chance(20) ? 200 : AMOUNT));
        info.preApprovalExpiry = SafeCast.toUint48(_now() + 1 hours);
        info.authorizationExpiry = SafeCast.toUint48(g.rulingDeadline + (_chance(8) ? _roll(1 days) : 1 days));
        info.refundExpiry = info.authorizationExpiry + 30 days;
        if (g.open) info.salt = world.newTabSalt(g.closeBy);
        else g.ceiling = info.maxAmount;
        g.info = info;
        g.id = world.hashOf(info);
        _indexOf[g.id] = _ghosts.length - 1;
    }

    function _submit(PaymentInfo memory info, uint256 amount, bool charging, address actor) private returns (bool) {
        PaymentOperator.Authorization[] memory items = new PaymentOperator.Authorization[](2);
        PaymentOperator.Authorization memory item = items[1];
        item.info = info;
        if (_chance(50)) {
            (item.tokenCollector, item.collectorData) = (world.erc3009Collector(), world.signErc3009(info));
        } else {
            (item.tokenCollector, item.collectorData) = (world.permit2Collector(), world.signPermit2(info));
        }

        if (charging) return _send(actor, info.operator, _encodeCharge(item, amount));
        if (_isBatched() && amount == info.maxAmount) {
            vm.prank(actor);
            return PaymentOperator(info.operator).authorizeMany(items)[1];
        }
        return _send(
            actor,
            info.operator,
            abi.encodeCall(PaymentOperator.authorize, (info, amount, item.tokenCollector, item.collectorData))
        );
    }

    function _encodeCharge(PaymentOperator.Authorization memory item, uint256 amount)
        private
        pure
        returns (bytes memory)
    {
        return abi.encodeCall(
            MarketplaceOperator.charge,
            (item.info, amount, item.tokenCollector, item.collectorData, amount * FEE_BPS / 10_000, item.info.operator)
        );
    }

    /// @dev Some claims are above what was signed, and some are signed by the wrong one of the payer's two keys.
    function _endTab(Ghost storage g) private {
        if (g.open && _chance(20)) _waitUntil(g.closeBy);
        address actor = _mostly(_chance(50) ? merchant : delegate);
        _begin(g.info.operator, false);
        if (_chance(_now() >= g.closeBy ? 60 : 10)) return _returnDeposit(g, _chance(60) ? _anyone() : actor);

        (bool settling, bool forged) = (_chance(30), _chance(10));
        uint256 signed = _around(g.info.maxAmount);
        uint256 claim = _around(signed);
        if (!forged) g.ceiling = Math.max(g.ceiling, signed);

        address signer = settling == forged ? voucherKey : payer;
        bytes memory data = (settling ? _encodeSettlement : _encodeClose)(g.info, claim, signed, signer);
        if (!_send(actor, g.info.operator, data)) return;

        bool allowed = !forged && claim <= signed && _onClose(g, actor, claim, settling);
        _judge(settling ? "settleTab" : "closeTab", actor, allowed);
        _book(g, allowed && settling);
    }

    function _returnDeposit(Ghost storage g, address actor) private {
        if (!_send(actor, g.info.operator, abi.encodeCall(TabOperator.returnDeposit, (g.info)))) return;

        _judge("returnDeposit", actor, _onReturnDeposit(g, actor));
        _book(g, false);
    }

    function _encodeClose(PaymentInfo memory info, uint256 claim, uint256 total, address signer)
        private
        view
        returns (bytes memory)
    {
        TabOperator.Voucher memory voucher =
            TabOperator.Voucher({total: total, sequence: 1, signature: world.signVoucher(signer, info, total, 1)});
        return abi.encodeCall(TabOperator.closeTab, (info, claim, voucher));
    }

    function _encodeSettlement(PaymentInfo memory info, uint256 claim, uint256 limit, address signer)
        private
        view
        returns (bytes memory)
    {
        Consent memory consent;
        (consent.signer, consent.deadline) = (signer, type(uint48).max);
        consent.signature = world.signSettlement(signer, info, limit, consent.deadline);
        return abi.encodeCall(TabOperator.settleTab, (info, claim, limit, consent));
    }

    function _moveHeldMoney(Ghost storage g) private {
        GhostRequest storage request = _requests[g.id][0];
        Intent memory i;
        if (_chance(20)) _waitUntil(request.open && _chance(50) ? g.rulingDeadline : _periodEndOf(g));
        // Only a payout that the payer cannot receive leaves a tab's rest in escrow by itself.
        if (g.unclaimed != 0 && _chance(25)) _blockOnly(payer);

        if (_chance(50)) {
            i.action = Action.Release;
            i.signer = _now() >= g.periodEnd ? _anyone() : _mostly(_chance(50) ? payer : merchant);
            i.amount = i.signer != payer && _chance(70) ? _owedOf(g) : _around(_chance(80) ? _owedOf(g) : _heldOf(g));
            _perform("release", g, i);
        } else {
            i.action = Action.RefundInEscrow;
            i.signer = _mostly(_chance(request.open ? 60 : 25) ? arbiter : _chance(60) ? merchant : delegate);
            i.amount = _around(request.open && _chance(70) ? request.amount : _heldOf(g));
            if (g.delivery && _now() >= g.periodEnd) i.signer = _chance(40) ? stranger : _anyone();
            if (g.delivery && _chance(_now() >= g.periodEnd ? 60 : 30)) i.amount = _heldOf(g);
            _perform("refundInEscrow", g, i);
        }
        if (g.decided && _heldOf(g) != 0) ++tally[_owedOf(g) == 0 ? "payer blocked" : "merchant blocked"];
    }

    function _dispute(Ghost storage g) private {
        Intent memory i;
        if (g.released != 0 && _chance(_requests[g.id][1].open ? 70 : 35)) i.nonce = _chance(80) ? 1 : 2;
        GhostRequest storage request = _requests[g.id][i.nonce];
        uint256 refundable = g.released - g.refunded;
        uint256 choice = _roll(100);

        if (_chance(request.open || request.ruled ? 10 : 55)) {
            i.amount = _around(i.nonce == 0 && _heldOf(g) != 0 ? _heldOf(g) : refundable);
            _try("request", Action.Request, payer, g, i);
        } else if (_chance(refundable == 0 ? 2 : 45)) {
            i.amount = _around(request.open && _chance(80) ? request.amount : refundable);
            _try("refund", Action.Refund, _chance(request.open ? 75 : 50) ? arbiter : merchant, g, i);
        } else if (choice < (g.frozen ? 45 : 35)) {
            if (g.frozen && _chance(80)) _try("unfreeze", Action.Unfreeze, _chance(50) ? payer : arbiter, g, i);
            else _try("freeze", Action.Freeze, payer, g, i);
        } else if (choice < 55) {
            _try("cancel", Action.Cancel, payer, g, i);
        } else if (choice < 70) {
            _try("deny", Action.Deny, arbiter, g, i);
        } else if (choice < 85) {
            _try("refuse", Action.Refuse, arbiter, g, i);
        } else {
            i.cid = "bafy";
            _try("evidence", Action.SubmitEvidence, _anyone(), g, i);
        }
    }

    function _setDelegate(Ghost storage g) private {
        Intent memory i;
        (i.delegate, i.allowed) = (_chance(80) ? delegate : arbiter, _chance(75));
        _try("setDelegate", Action.SetDelegate, merchant, g, i);
    }

    function _try(string memory name, Action action, address role, Ghost storage g, Intent memory i) private {
        (i.action, i.signer) = (action, _mostly(role));
        _perform(name, g, i);
    }

    /// @dev The calls that end a payment without anyone's decision.
    function _finish(Ghost storage g) private {
        (address operator, address actor) = (g.info.operator, _anyone());
        bool open = _requests[g.id][0].open;
        _begin(operator, false);

        if (_chance(g.decided ? 85 : 25)) {
            if (g.decided && _chance(50)) healToken();
            if (!_send(actor, operator, abi.encodeCall(Payouts.retryPayout, (g.info)))) return;
            _judge("retryPayout", actor, g.decided);
            if (_heldOf(g) == 0) ++tally["unclaimed rest retried"];
        } else if (_chance(open ? 85 : 40)) {
            if (open && _chance(80)) _waitUntil(g.rulingDeadline);
            if (!_send(actor, operator, abi.encodeCall(Rulings.resolve, (g.info)))) return;
            _judge("resolve", actor, _onResolve(g));
            if (g.closeBy != 0) ++tally["claim resolved"];
            ++tally[g.refundsOnSilence ? "silence refunds" : "silence releases"];
        } else {
            return _expire(g, actor);
        }
        _book(g, g.decided);
    }

    function _expire(Ghost storage g, address actor) private {
        if (_chance(70)) _waitUntil(g.info.authorizationExpiry);

        if (_chance(60)) {
            if (!_send(actor, g.info.operator, abi.encodeCall(PaymentOperator.expire, (g.info)))) return;
            _judge("expire", actor, _onExpiry(g, true));
        } else {
            actor = _mostly(payer);
            if (!_call(actor, world.escrow(), abi.encodeCall(IAuthCaptureEscrow.reclaim, (g.info)))) return;
            _judge("reclaim", actor, actor == payer && _onExpiry(g, false));
        }
        _book(g, false);
    }

    function _distributeFees(Ghost storage g) private {
        uint256 accrued = usdc.balanceOf(g.info.operator);
        Fees(g.info.operator).distributeFees(usdc);
        if (usdc.balanceOf(g.info.operator) < accrued) ++tally["distributeFees"];
    }

    function _disturbToken(Ghost storage g) private {
        healToken();
        if (_chance(55)) return;
        if (_chance(20)) return world.setPaused(true);

        address store = IAuthCaptureEscrow(world.escrow()).getTokenStore(g.info.operator);
        _blockOnly([payer, payer, merchant, merchant, arbiter, g.info.operator, store][_roll(7)]);
    }

    function _blockOnly(address account) private {
        healToken();
        _blocked = account;
        world.setBlocked(account, true);
    }

    function _wait(Ghost storage g) private {
        uint256[3] memory near = [_now() + _roll(1 days), g.periodEnd, _periodEndOf(g)];
        uint256[3] memory far = [g.rulingDeadline, g.info.authorizationExpiry, g.info.refundExpiry];
        _waitUntil((_chance(75) ? near : far)[_roll(3)]);
    }

    /// @dev Sometimes it stops one second short.
    function _waitUntil(uint256 time) private {
        vm.warp(Math.max(_now(), _chance(30) ? time - 1 : time));
    }

    function _mostly(address role) private returns (address) {
        return _chance(70) ? role : _anyone();
    }

    function _anyone() private returns (address) {
        return [payer, merchant, delegate, arbiter, stranger][_roll(5)];
    }
}
