// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";

import {PaymentInfo} from "../../../contracts/escrow/PaymentInfo.sol";
import {PaymentOperator} from "../../../contracts/operators/PaymentOperator.sol";
import {Batches} from "../../../contracts/operators/modules/Batches.sol";
import {Action, ActionEncoder, Intent} from "../fixture/ActionEncoder.sol";
import {IUsdc} from "../fixture/ThirdParty.sol";
import {World} from "../fixture/World.sol";
import {Dice} from "./Dice.sol";
import {Ghost, Model} from "./Model.sol";

/// @notice Sends actions in every form, and books what they did to balances.
/// @dev It never reverts over a breach, which would undo the evidence. It stores it for the invariants to find.
abstract contract Driver is Model, Dice {
    World internal world;
    IUsdc internal usdc;
    ActionEncoder private encoder;

    /// @notice The first action that succeeded against the rules.
    string public breach;

    /// @notice How often something succeeded, such as "deny signed" or "release by stranger".
    mapping(string what => uint256) public tally;

    address internal _lastSignedTarget;
    bytes internal _lastSignedCall;

    bool private _signed;
    bool private _batched;
    uint256 private _salt;
    uint256 private _payerBefore;
    uint256 private _merchantBefore;
    uint256 private _feesBefore;

    constructor(World world_) {
        world = world_;
        usdc = world_.usdc();
        encoder = ActionEncoder(vm.deployCode("ActionEncoder.sol:ActionEncoder"));
    }

    /// @dev Chooses the form of the next action, and notes the balances before it.
    function _begin(address operator, bool canBeSigned) internal {
        _signed = canBeSigned && _chance(50);
        _batched = _chance(35);
        _payerBefore = usdc.balanceOf(payer);
        _merchantBefore = usdc.balanceOf(merchant);
        _feesBefore = usdc.balanceOf(operator);
    }

    /// @dev Sends an action that has a signed form, and judges it if it succeeds.
    function _perform(string memory name, Ghost storage g, Intent memory i) internal {
        i.info = g.info;
        i.revision = _revisionFor(g, i);
        _begin(i.info.operator, true);
        if (!(_signed ? _sendSigned(g, i) : _sendDirect(g, i))) return;

        bool allowed = _onAction(g, i);
        _judge(name, i.signer, allowed);
        if (i.action == Action.Refund) {
            g.refunded += usdc.balanceOf(payer) - _payerBefore;
            if (i.signer != merchant) g.overdrawn += Math.saturatingSub(g.refunded, g.released - g.fees);
        } else {
            _book(g, allowed && (i.action == Action.Release || g.decided));
        }
    }

    /// @dev Books what left escrow since `_begin`.
    function _book(Ghost storage g, bool mayRelease) internal {
        uint256 fee = usdc.balanceOf(g.info.operator) - _feesBefore;
        uint256 released = usdc.balanceOf(merchant) - _merchantBefore + fee;
        g.repaid += Math.saturatingSub(usdc.balanceOf(payer), _payerBefore);
        g.released += released;
        g.fees += fee;
        if (!mayRelease) g.releasedEarly += released;
    }

    function _judge(string memory name, address actor, bool allowed) internal {
        string memory what = string.concat(name, " by ", vm.getLabel(actor));
        _require(allowed, what);
        ++tally[what];
        ++tally[string.concat(name, _signed ? " signed" : " direct")];
        if (_batched) ++tally[string.concat(name, " batched")];
    }

    function _require(bool allowed, string memory what) internal {
        if (!allowed && bytes(breach).length == 0) breach = what;
    }

    /// @dev In a batch, the call follows an item that fails.
    function _send(address sender, address operator, bytes memory data) internal returns (bool) {
        if (!_batched) return _call(sender, operator, data);

        bytes[] memory calls = new bytes[](2);
        calls[1] = data;
        vm.prank(sender);
        return Batches(operator).callMany(calls)[1];
    }

    function _call(address sender, address target, bytes memory data) internal returns (bool succeeded) {
        vm.prank(sender);
        (succeeded,) = target.call(data);
    }

    function _isBatched() internal view returns (bool) {
        return _batched;
    }

    function _sendDirect(Ghost storage g, Intent memory i) private returns (bool) {
        PaymentOperator operator = PaymentOperator(i.info.operator);
        bool endsPayment = i.action == Action.Release && i.amount == _owedOf(g);
        if (!endsPayment) return _send(i.signer, address(operator), encoder.direct(i));
        if (!_batched) return _call(i.signer, address(operator), abi.encodeCall(operator.release, (i.info)));

        PaymentInfo[] memory infos = new PaymentInfo[](2);
        infos[1] = i.info;
        vm.prank(i.signer);
        bool succeeded = operator.releaseMany(infos)[1];
        if (succeeded) ++tally["releaseMany"];
        return succeeded;
    }

    /// @dev Some signatures are forged, late or stale.
    function _sendSigned(Ghost storage g, Intent memory i) private returns (bool) {
        (bool forged, bool late) = (_chance(5), _chance(5));
        bool stale = _chance(10) && i.revision != 0;
        i.salt = ++_salt;
        i.deadline = late ? SafeCast.toUint48(_now() - 1) : type(uint48).max;
        if (stale) i.revision -= 1;

        bytes memory signature = world.sign(forged ? issuer : i.signer, encoder.digest(i, g.id, block.chainid));
        bytes memory data = encoder.signed(i, signature);
        if (!_send(stranger, i.info.operator, data)) return false;

        _require(!forged && !late && !stale, "a forged, late or stale signature");
        (_lastSignedTarget, _lastSignedCall) = (i.info.operator, data);
        return true;
    }

    function _revisionFor(Ghost storage g, Intent memory i) private view returns (uint256) {
        PaymentOperator operator = PaymentOperator(i.info.operator);
        if (i.action == Action.SetDelegate) return operator.delegateRevision(i.signer);
        if (i.action > Action.Refund) return 0;
        return operator.getDispute(i.nonce == 0 ? g.id : keccak256(abi.encode(g.id, i.nonce))).revision;
    }
}
