// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";

import {OperatorKind} from "../../../contracts/operators/OperatorFactory.sol";
import {Terms} from "../../../contracts/operators/Terms.sol";
import {SignedActions} from "../../../contracts/operators/modules/SignedActions.sol";
import {ACTION_COUNT, Action, ActionEncoder, Intent} from "../fixture/ActionEncoder.sol";
import {RULING, START} from "../fixture/Defaults.sol";
import {Fixture} from "../fixture/Fixture.sol";

/// @notice Stages one action at a time, and signs and relays it.
abstract contract SignedFixture is Fixture {
    ActionEncoder internal encoder;
    Intent internal intent;
    address internal payingAccount;

    function setUp() public virtual override {
        super.setUp();
        encoder = ActionEncoder(vm.deployCode("ActionEncoder.sol:ActionEncoder"));
        payingAccount = payer;
    }

    function _forEachAction(function() internal check) internal {
        for (uint256 i; i < ACTION_COUNT; ++i) {
            uint256 snapshot = vm.snapshotState();
            _stage(Action(i));
            check();
            vm.revertToState(snapshot);
        }
    }

    function _stage(Action action) internal {
        _stage(action, RULING);
    }

    /// @dev Makes a new payment, brings it to where `action` is allowed, and fills in the intent.
    function _stage(Action action, uint32 rulingSeconds) internal {
        Terms memory terms = _terms();
        (terms.arbiter, terms.rulingSeconds, terms.recorder) = (arbiter, rulingSeconds, world.recorder());
        _prepare(OperatorKind.Marketplace, terms);
        (info.payer, info.receiver) = (payingAccount, merchant);
        _authorize();

        intent.action = action;
        intent.info = info;
        intent.signer = _roleFor(action);
        (intent.amount, intent.cid, intent.delegate, intent.allowed) = (10e6, "bafy", delegate, true);
        (intent.salt, intent.deadline) = (7, START + 10 minutes);

        if (action == Action.Refund) {
            _allowRefunds();
            _release(info.payer);
            intent.nonce = 1;
        }
        if (action == Action.Unfreeze) _freeze(info.payer);
        if (action != Action.Request && action != Action.SetDelegate) _request(intent.nonce, 40e6);
        intent.revision = _dispute(_key()).revision;
    }

    function _roleFor(Action action) internal view returns (address) {
        if (action == Action.SubmitEvidence || action == Action.SetDelegate) return merchant;
        bool payers =
            action == Action.Release || action == Action.Request || action == Action.Cancel || action == Action.Freeze;
        return payers ? payingAccount : arbiter;
    }

    function _namesRevision() internal view returns (bool) {
        return intent.action <= Action.Refund;
    }

    function _key() internal view returns (bytes32) {
        return operator.getRequestKey(id, intent.nonce);
    }

    function _walletOf(address owner) internal returns (address wallet) {
        wallet = vm.deployCode("Faults.sol:SmartWallet", abi.encode(owner));
        world.setOwner(wallet, owner);
    }

    function _digest(uint256 chainId) internal view returns (bytes32) {
        return encoder.digest(intent, id, chainId);
    }

    function _sign() internal view returns (bytes memory) {
        return world.sign(intent.signer, _digest(block.chainid));
    }

    function _relay(bytes memory signature) internal {
        Address.functionCall(address(operator), encoder.signed(intent, signature));
    }

    function _expectInvalid(bytes memory signature) internal {
        _expectRefusal(signature, SignedActions.InvalidSignature.selector, abi.encode(intent.signer));
    }

    function _expectStale(bytes memory signature) internal {
        uint256 revision = _dispute(_key()).revision;
        _expectRefusal(signature, SignedActions.DisputeChanged.selector, abi.encode(intent.revision, revision));
    }

    function _expectRefusal(bytes memory signature, bytes4 selector, bytes memory args) internal {
        _expectRefusal(signature, bytes.concat(selector, args));
    }

    function _expectRefusal(bytes memory signature, bytes memory expected) internal {
        (bool succeeded, bytes memory reason) = address(operator).call(encoder.signed(intent, signature));
        string memory label = string.concat("action ", vm.toString(uint8(intent.action)));
        assertFalse(succeeded, label);
        assertEq(reason, expected, label);
    }
}
