// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {PaymentInfo} from "../../../contracts/escrow/PaymentInfo.sol";
import {Action, Intent} from "../fixture/ActionEncoder.sol";
import {Accounts, FREEZE, PERIOD, RULING} from "../fixture/Defaults.sol";

/// @notice What the rules say of one payment, and what its parties' balances show.
/// @param open Whether it is a tab that was never closed. Its deadlines are then the latest that they can be.
/// @param ceiling The most that the payer signed for: a tab's highest voucher or agreed limit, or else the amount.
/// @param unclaimed The part of a closed tab's deposit that was not claimed.
/// @param payerShare What the payer is due from escrow, besides `unclaimed`.
/// @param decided Whether it is fixed who gets what.
/// @param repaid What the payer got from escrow. This and the fields after it come from balances alone.
/// @param releasedEarly What was released with neither consent nor the passing of time to justify it.
/// @param overdrawn What the arbiter took from the merchant's allowance beyond what this payment had brought.
struct Ghost {
    PaymentInfo info;
    bytes32 id;
    bool delivery;
    bool open;
    uint256 closeBy;
    uint256 ceiling;
    uint256 unclaimed;
    bool refundsOnSilence;
    uint256 periodEnd;
    uint256 rulingDeadline;
    bool frozen;
    bool freezeUsed;
    uint256 payerShare;
    bool decided;
    uint256 repaid;
    uint256 released;
    uint256 fees;
    uint256 refunded;
    uint256 releasedEarly;
    uint256 overdrawn;
}

struct GhostRequest {
    uint256 amount;
    bool open;
    bool refused;
    bool ruled;
}

/// @notice The operators' rules, written a second time. It never reads an operator's state.
/// @dev Each `_on…` function hears of an action that succeeded, and says whether the rules allow it. One that they do
/// not allow changes nobody's due, so any money that it moved shows up as more than someone's share.
abstract contract Model is Accounts {
    Ghost[] internal _ghosts;
    mapping(bytes32 id => uint256) internal _indexOf;
    mapping(bytes32 id => mapping(uint256 nonce => GhostRequest)) internal _requests;
    mapping(address operator => mapping(address account => bool)) private _isDelegate;

    function getAll() external view returns (Ghost[] memory) {
        return _ghosts;
    }

    /// @notice The payments that have not ended.
    function getHeld() external view returns (Ghost[] memory held) {
        uint256 count;
        for (uint256 i; i < _ghosts.length; ++i) {
            if (_inEscrow(_ghosts[i]) != 0) ++count;
        }
        held = new Ghost[](count);
        for (uint256 i; count != 0; ++i) {
            if (_inEscrow(_ghosts[i]) != 0) held[--count] = _ghosts[i];
        }
    }

    /// @notice What the payer is due if the arbiter never answers.
    function dueAfterSilence(bytes32 id) public view returns (uint256) {
        Ghost storage g = _ghosts[_indexOf[id]];
        GhostRequest storage request = _requests[id][0];
        if (!request.open || !g.refundsOnSilence) return g.payerShare;
        return Math.max(g.payerShare, Math.min(request.amount, _heldOf(g)));
    }

    function _onAction(Ghost storage g, Intent memory i) internal returns (bool) {
        if (g.open && i.action != Action.SetDelegate) return false;
        if (i.action == Action.Release) return _onRelease(g, i.signer, i.amount);
        if (i.action == Action.RefundInEscrow) return _onRefundInEscrow(g, i.signer, i.amount);
        if (i.action == Action.Request) return _onRequest(g, i);
        if (i.action == Action.Refund) return _onRefund(g, i);
        if (i.action == Action.Freeze || i.action == Action.Unfreeze) return _onFreeze(g, i);
        if (i.action == Action.SetDelegate) return _onSetDelegate(g.info.operator, i.signer, i.delegate, i.allowed);
        if (i.action != Action.SubmitEvidence) return _onAnswer(g, i);

        bool party = i.signer == payer || i.signer == arbiter || _actsForMerchant(g, i.signer);
        return party && _requests[g.id][i.nonce].amount != 0;
    }

    function _onClose(Ghost storage g, address actor, uint256 claim, bool settled) internal returns (bool) {
        if (!g.open || !_actsForMerchant(g, actor) || _now() >= g.closeBy || claim > _heldOf(g)) return false;

        g.open = false;
        g.unclaimed = g.info.maxAmount - claim;
        g.periodEnd = _now() + PERIOD;
        g.rulingDeadline = g.periodEnd + FREEZE + RULING;
        if (settled) _decide(g, 0);
        return true;
    }

    function _onReturnDeposit(Ghost storage g, address actor) internal returns (bool) {
        if (!g.open || !(_actsForMerchant(g, actor) || _now() >= g.closeBy)) return false;

        _decide(g, g.info.maxAmount);
        return true;
    }

    function _onResolve(Ghost storage g) internal returns (bool) {
        if (!_requests[g.id][0].open || _heldOf(g) == 0 || _now() < g.rulingDeadline) return false;

        _requests[g.id][0].ruled = true;
        _decide(g, dueAfterSilence(g.id));
        return true;
    }

    /// @param closesRequest The escrow's own `reclaim` does not tell the operator.
    function _onExpiry(Ghost storage g, bool closesRequest) internal returns (bool) {
        if (_now() < g.info.authorizationExpiry) return false;

        g.payerShare = _heldOf(g);
        if (closesRequest && !g.decided) _decide(g, 0);
        return true;
    }

    function _onSetDelegate(address operator, address actor, address account, bool allowed) internal returns (bool) {
        if (account == arbiter) return false;

        if (actor == merchant) _isDelegate[operator][account] = allowed;
        return true;
    }

    function _inEscrow(Ghost storage g) internal view returns (uint256) {
        return g.info.maxAmount - g.repaid - g.released;
    }

    function _heldOf(Ghost storage g) internal view returns (uint256) {
        return Math.saturatingSub(_inEscrow(g), g.unclaimed);
    }

    function _owedOf(Ghost storage g) internal view returns (uint256) {
        return Math.saturatingSub(_heldOf(g), g.payerShare);
    }

    function _periodEndOf(Ghost storage g) internal view returns (uint256) {
        return g.periodEnd + (g.frozen ? FREEZE : 0);
    }

    function _now() internal view returns (uint256) {
        return vm.getBlockTimestamp();
    }

    function _onRelease(Ghost storage g, address actor, uint256 amount) private returns (bool) {
        bool inFull = amount >= _owedOf(g);
        bool consented = actor == payer || (g.delivery && actor == arbiter);
        bool due = !g.delivery && inFull && _now() >= _periodEndOf(g) && !_requests[g.id][0].open;
        if (g.decided || !(consented || due)) return false;

        if (inFull) _decide(g, 0);
        return true;
    }

    function _onRefundInEscrow(Ghost storage g, address actor, uint256 amount) private returns (bool) {
        GhostRequest storage request = _requests[g.id][0];
        if (_actsForMerchant(g, actor)) {
            if (amount < g.payerShare) return false;

            g.payerShare = amount;
            if (amount >= request.amount) request.open = false;
            if (amount == _heldOf(g)) _decide(g, amount);
            return true;
        }

        bool allowed = g.delivery
            ? actor == arbiter || (_now() >= g.periodEnd && amount == _heldOf(g))
            : _mayRule(g, 0, actor) && amount <= request.amount;
        if (g.decided || !allowed) return false;

        request.ruled = true;
        _decide(g, amount);
        return true;
    }

    function _onRequest(Ghost storage g, Intent memory i) private returns (bool) {
        GhostRequest storage request = _requests[g.id][i.nonce];
        bool possible = _concernsHeldMoney(g, i.nonce)
            ? !g.decided && _now() < _periodEndOf(g) && i.amount <= _heldOf(g)
            : _now() < g.info.refundExpiry && i.amount <= g.released - g.refunded;
        if (i.signer != payer || request.open || request.ruled || !possible) return false;

        (request.amount, request.open, request.refused) = (i.amount, true, false);
        return true;
    }

    function _onAnswer(Ghost storage g, Intent memory i) private returns (bool) {
        GhostRequest storage request = _requests[g.id][i.nonce];
        bool allowed = i.action == Action.Cancel ? i.signer == payer && request.open : _mayRule(g, i.nonce, i.signer);
        if (!allowed) return false;

        request.refused = i.action == Action.Refuse;
        request.ruled = i.action == Action.Deny;
        request.open = request.refused;
        return true;
    }

    function _onRefund(Ghost storage g, Intent memory i) private returns (bool) {
        GhostRequest storage request = _requests[g.id][i.nonce];
        if (_now() >= g.info.refundExpiry) return false;

        if (i.signer == merchant) {
            if (!request.open || _concernsHeldMoney(g, i.nonce)) return true;

            if (i.amount >= request.amount) request.open = false;
            else request.amount -= i.amount;
            return true;
        }
        if (!_mayRule(g, i.nonce, i.signer) || _concernsHeldMoney(g, i.nonce) || i.amount > request.amount) {
            return false;
        }

        (request.open, request.ruled) = (false, true);
        return true;
    }

    function _onFreeze(Ghost storage g, Intent memory i) private returns (bool) {
        bool freezing = i.action == Action.Freeze;
        bool allowed = freezing
            ? i.signer == payer && !g.freezeUsed && !_requests[g.id][0].ruled
            : (i.signer == payer || i.signer == arbiter) && g.frozen;
        if (!allowed || g.decided || _now() >= _periodEndOf(g)) return false;

        (g.frozen, g.freezeUsed) = (freezing, true);
        return true;
    }

    function _decide(Ghost storage g, uint256 award) private {
        g.payerShare = Math.max(g.payerShare, award);
        g.decided = true;
        _requests[g.id][0].open = false;
    }

    function _mayRule(Ghost storage g, uint256 nonce, address actor) private view returns (bool) {
        GhostRequest storage request = _requests[g.id][nonce];
        uint256 deadline = _concernsHeldMoney(g, nonce) ? g.rulingDeadline : g.info.refundExpiry;
        return actor == arbiter && request.open && !request.refused && _now() < deadline;
    }

    function _actsForMerchant(Ghost storage g, address actor) private view returns (bool) {
        return actor == merchant || _isDelegate[g.info.operator][actor];
    }

    function _concernsHeldMoney(Ghost storage g, uint256 nonce) private view returns (bool) {
        return nonce == 0 && _heldOf(g) != 0;
    }
}
