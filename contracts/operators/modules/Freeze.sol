// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {PaymentInfo} from "../../escrow/PaymentInfo.sol";
import {Dispute, FreezeStatus, RequestStatus} from "../Dispute.sol";
import {Payment} from "../OperatorState.sol";
import {EscrowPeriod} from "./EscrowPeriod.sol";
import {Consent, SIGNED_FIELDS, SignedActions} from "./SignedActions.sol";

/// @notice Lets the payer extend the escrow period once, to have time to ask for a refund.
abstract contract Freeze is EscrowPeriod, SignedActions {
    bytes32 private immutable FREEZE_TYPEHASH = keccak256(abi.encodePacked("Freeze(Payment payment,", SIGNED_FIELDS));
    bytes32 private immutable UNFREEZE_TYPEHASH =
        keccak256(abi.encodePacked("Unfreeze(Payment payment,", SIGNED_FIELDS));

    event Frozen(bytes32 indexed paymentHash, uint256 until);
    event Unfrozen(bytes32 indexed paymentHash);

    error FreezeNotOffered();
    error FreezeUsed(bytes32 paymentHash);
    error NotFrozen(bytes32 paymentHash);

    /// @notice Adds `freezeSeconds` to the escrow period. Payer only, during the period, and not after a denial.
    function freeze(PaymentInfo calldata info) external nonReentrant {
        _freeze(info, msg.sender);
    }

    function freezeBySig(PaymentInfo calldata info, Consent calldata consent) external nonReentrant {
        _freeze(info, _signer(FREEZE_TYPEHASH, info, "", consent));
    }

    /// @notice Takes the extension away, for good. Payer or arbiter. An open request still holds the funds.
    function unfreeze(PaymentInfo calldata info) external nonReentrant {
        _unfreeze(info, msg.sender);
    }

    function unfreezeBySig(PaymentInfo calldata info, Consent calldata consent) external nonReentrant {
        _unfreeze(info, _signer(UNFREEZE_TYPEHASH, info, "", consent));
    }

    function _freeze(PaymentInfo calldata info, address actor) private {
        Payment memory payment = _load(info);
        Dispute storage dispute = _disputes[payment.id];
        require(actor == info.payer, NotPayer(actor));
        require(payment.terms.freezeSeconds != 0, FreezeNotOffered());
        require(dispute.freeze == FreezeStatus.Unused, FreezeUsed(payment.id));
        require(dispute.status != RequestStatus.Denied, AlreadyRuled(payment.id));
        _requireUndecided(payment);
        _requireInPeriod(payment);

        dispute.freeze = FreezeStatus.Frozen;
        dispute.revision += 1;

        emit Frozen(payment.id, _periodEnd(payment));
    }

    function _unfreeze(PaymentInfo calldata info, address actor) private {
        Payment memory payment = _load(info);
        Dispute storage dispute = _disputes[payment.id];
        require(actor == info.payer || actor == payment.terms.arbiter, NotPayerOrArbiter(actor));
        require(dispute.freeze == FreezeStatus.Frozen, NotFrozen(payment.id));
        _requireUndecided(payment);
        _requireInPeriod(payment);

        dispute.freeze = FreezeStatus.Lifted;

        emit Unfrozen(payment.id);
    }
}
