// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {Vm} from "forge-std/Vm.sol";

import {SignedActions} from "../../../contracts/operators/modules/SignedActions.sol";
import {Action} from "../fixture/ActionEncoder.sol";
import {FUNDS, RULING} from "../fixture/Defaults.sol";
import {SignedFixture} from "./SignedFixture.sol";

/// @notice Every `…BySig` form. `_forEachAction` runs a check on all of them, each where it is allowed.
contract SignedActionsTest is SignedFixture {
    function test_relayedActionDoesWhatTheDirectOneDoes() public {
        _forEachAction(_matchesDirectForm);
    }

    function test_erc1271WalletsSignInEveryRole() public {
        (payingAccount, merchant, arbiter) = (_walletOf(payer), _walletOf(merchant), _walletOf(arbiter));
        world.mint(payingAccount, FUNDS);

        _forEachAction(_matchesDirectForm);
    }

    function test_signatureLastsThroughItsDeadlineAndNoLonger() public {
        _forEachAction(_expires);
    }

    function test_signatureWorksOnce() public {
        _forEachAction(_worksOnce);
    }

    function test_signatureBindsThePaymentTheOperatorAndTheChain() public {
        _forEachAction(_bindsItsPlace);
    }

    function test_relayerCannotChangeAField() public {
        _forEachAction(_bindsItsFields);
    }

    function test_otherKeyCannotSignForAParty() public {
        _forEachAction(_needsTheSignersKey);
    }

    function test_strangersOwnSignatureIsRefusedAsTheirCallIs() public {
        _forEachAction(_givesNoRole);
    }

    function test_signatureFailsOnceTheDisputeHasChanged() public {
        _forEachAction(_goesStale);
    }

    function test_newSaltRepeatsAnActionOnPurpose() public {
        _stage(Action.Release);
        _relay(_sign());
        intent.salt += 1;
        _relay(_sign());

        _assertSplit(0, 20e6);
    }

    function test_freezeVoidsAReleaseThatThePayerSignedEarlier() public {
        _stage(Action.Release);
        bytes memory signature = _sign();
        _freeze(payer);

        _expectRefusal(signature, SignedActions.DisputeChanged.selector, abi.encode(1, 2));
    }

    function test_merchantsRefundVoidsASignedAward() public {
        _stage(Action.Refund);
        bytes memory signature = _sign();
        _refund(merchant, 1, 1);

        _expectRefusal(signature, SignedActions.DisputeChanged.selector, abi.encode(1, 2));
    }

    function test_signedDenialIsNotASignedRefusal() public {
        _stage(Action.Deny);
        bytes memory signature = _sign();
        intent.action = Action.Refuse;

        _expectInvalid(signature);
    }

    function test_walletCannotUseTheSignatureOfAnotherWithTheSameOwner() public {
        _stage(Action.SetDelegate);
        intent.signer = _walletOf(merchant);
        bytes memory signature = _sign();
        intent.signer = _walletOf(merchant);

        _expectInvalid(signature);
    }

    function test_keyStillSignsForAnAccountThatHasCode() public {
        _stage(Action.Release);
        vm.etch(payer, hex"00");
        _relay(_sign());

        _assertSplit(0, 10e6);
    }

    function test_nobodySignsForTheZeroAddressOrAPrecompile() public {
        _stage(Action.SetDelegate);
        intent.signer = address(0);
        _expectInvalid(new bytes(65));
        intent.signer = address(4);
        _expectInvalid("");
    }

    function _matchesDirectForm() private {
        uint256 snapshot = vm.snapshotState();
        bytes memory direct = encoder.direct(intent);
        vm.recordLogs();
        vm.prank(intent.signer);
        Address.functionCall(address(operator), direct);
        Vm.Log[] memory logs = vm.getRecordedLogs();
        bytes memory dispute = abi.encode(_dispute(_key()));
        vm.revertToState(snapshot);

        _relay(_sign());
        assertGt(logs.length, 0);
        assertEq(abi.encode(vm.getRecordedLogs()), abi.encode(logs));
        assertEq(abi.encode(_dispute(_key())), dispute);
    }

    function _expires() private {
        _warp(intent.deadline + 1);
        _expectRefusal(_sign(), SignedActions.SignatureExpired.selector, abi.encode(intent.deadline));

        _warp(intent.deadline);
        _relay(_sign());
    }

    function _worksOnce() private {
        bytes memory signature = _sign();
        _relay(signature);

        uint256 revision = _dispute(_key()).revision;
        if (intent.action == Action.SetDelegate) _expectInvalid(signature);
        else if (_namesRevision() && revision != intent.revision) _expectStale(signature);
        else _expectRefusal(signature, SignedActions.SignatureUsed.selector, abi.encode(_digest(block.chainid)));
    }

    function _bindsItsPlace() private {
        _expectInvalid(world.sign(intent.signer, _digest(block.chainid + 1)));

        bytes memory signature = _sign();
        if (intent.action != Action.SetDelegate) {
            _stage(intent.action);
            _expectInvalid(signature);
        }
        _stage(intent.action, RULING - 1);
        _expectInvalid(signature);
    }

    function _bindsItsFields() private {
        bytes memory signature = _sign();
        intent.salt += 1;
        _expectInvalid(signature);

        signature = _sign();
        intent.deadline += 1;
        _expectInvalid(signature);

        signature = _sign();
        bytes32 signedCall = keccak256(encoder.direct(intent));
        (intent.amount, intent.cid, intent.delegate) = (intent.amount + 1, "other", stranger);
        if (keccak256(encoder.direct(intent)) != signedCall) _expectInvalid(signature);
    }

    function _needsTheSignersKey() private {
        _expectInvalid(world.sign(stranger, _digest(block.chainid)));

        intent.signer = _walletOf(intent.signer);
        _expectInvalid(world.sign(stranger, _digest(block.chainid)));
    }

    function _givesNoRole() private {
        intent.signer = stranger;
        if (intent.action == Action.SetDelegate) {
            _relay(_sign());
            assertFalse(operator.isDelegate(merchant, delegate));
            return;
        }

        bytes memory direct = encoder.direct(intent);
        vm.prank(stranger);
        (bool succeeded, bytes memory reason) = address(operator).call(direct);
        assertFalse(succeeded);
        _expectRefusal(_sign(), reason);
    }

    function _goesStale() private {
        bytes memory signature = _sign();
        if (intent.action == Action.SetDelegate) {
            _setDelegate(delegate, false);
            _expectInvalid(signature);
        } else if (_namesRevision()) {
            if (intent.action == Action.Request) _request(0, 1);
            _cancel(payer, intent.nonce);
            if (intent.action != Action.Request) _request(intent.nonce, 50e6);
            _expectStale(signature);

            intent.revision = _dispute(_key()).revision;
            _expectInvalid(signature);
        }
    }
}
