// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {SignatureChecker} from "@openzeppelin/contracts/utils/cryptography/SignatureChecker.sol";

import {PaymentInfo} from "../../escrow/PaymentInfo.sol";
import {OperatorState} from "../OperatorState.sol";

/// @notice Lets anyone submit an action in the signer's name, once.
/// @param salt Any number. It lets the signer repeat an action on purpose.
/// @param deadline The last second at which the action can be submitted.
struct Consent {
    address signer;
    uint256 salt;
    uint48 deadline;
    bytes signature;
}

// How the EIP-712 type of each action on a payment ends. The hash alone would bind the payment; the rest of `Payment`
// is there for the person who reads it in a wallet.
string constant SIGNED_FIELDS = "address signer,uint256 salt,uint48 deadline)"
    "Payment(bytes32 hash,address payer,address merchant,address token,uint256 amount)";

/// @notice Checks the signed form of an action. Each `…BySig` function stands beside its direct form and runs the same
/// code, with the signer in the caller's place.
/// @dev The domain binds chain and operator. The signer is in the message, so that two wallets with one owner cannot
/// take each other's signatures.
abstract contract SignedActions is OperatorState, EIP712("Recourse", "1") {
    bytes32 private constant PAYMENT_TYPEHASH =
        keccak256("Payment(bytes32 hash,address payer,address merchant,address token,uint256 amount)");

    mapping(bytes32 digest => bool) private _used;

    error SignatureExpired(uint48 deadline);
    error SignatureUsed(bytes32 digest);
    error InvalidSignature(address signer);
    error DisputeChanged(uint256 signedRevision, uint256 revision);

    /// @param fields The action's type hash and its encoded fields, up to `signer`.
    function _signer(bytes memory fields, Consent calldata consent) internal returns (address signer) {
        signer = consent.signer;
        require(block.timestamp <= consent.deadline, SignatureExpired(consent.deadline));

        bytes32 digest =
            _hashTypedDataV4(keccak256(bytes.concat(fields, abi.encode(signer, consent.salt, consent.deadline))));
        require(!_used[digest], SignatureUsed(digest));
        require(_isSignedBy(signer, digest, consent.signature), InvalidSignature(signer));

        _used[digest] = true;
    }

    /// @param fields The action's encoded fields between `payment` and `signer`.
    function _signer(bytes32 typehash, PaymentInfo calldata info, bytes memory fields, Consent calldata consent)
        internal
        returns (address)
    {
        bytes32 payment =
            keccak256(abi.encode(PAYMENT_TYPEHASH, _idOf(info), info.payer, info.receiver, info.token, info.maxAmount));
        return _signer(bytes.concat(typehash, payment, fields), consent);
    }

    function _requireRevision(bytes32 key, uint256 signed) internal view {
        uint256 revision = _disputes[key].revision;
        require(signed == revision, DisputeChanged(signed, revision));
    }

    /// @dev The key is tried first, because an EIP-7702 account has code that need not implement ERC-1271.
    function _isSignedBy(address signer, bytes32 digest, bytes calldata signature) private view returns (bool) {
        (address recovered, ECDSA.RecoverError failure,) = ECDSA.tryRecoverCalldata(digest, signature);
        if (failure == ECDSA.RecoverError.NoError && recovered == signer) return true;

        // A precompile has no code, and the identity precompile would echo ERC-1271's magic value.
        return signer.code.length != 0 && SignatureChecker.isValidERC1271SignatureNowCalldata(signer, digest, signature);
    }
}
