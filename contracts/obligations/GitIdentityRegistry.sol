// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";

/// @notice Says which keys sign an address's commits.
/// @dev The chain cannot check these signatures, so a registration proves nothing by itself: its reader must check the
/// proof against `getChallenge`. Keys and proofs are long, so they are in the event, and storage says in which block.
contract GitIdentityRegistry {
    enum KeyKind {
        Ssh,
        Pgp,
        X509
    }

    struct Key {
        /// `keccak256(abi.encode(kind, publicKey, proof))`
        bytes32 digest;
        KeyKind kind;
        uint64 registeredInBlock;
        /// Zero until it is revoked. The record stays, so that an old verdict can be checked again.
        uint64 revokedInBlock;
    }

    /// @notice For one address, revoked ones included. It bounds the work of an oracle.
    uint256 public constant MAX_KEYS = 64;
    uint256 public constant MAX_TEXT_BYTES = 16_384;

    mapping(address account => Key[]) private _keys;

    event KeyRegistered(address indexed account, uint256 indexed index, KeyKind kind, string publicKey, string proof);
    event KeyRevoked(address indexed account, uint256 indexed index);

    error InvalidKeyLength(uint256 length, uint256 limit);
    error TooManyKeys(address account, uint256 limit);
    error NoActiveKey(address account, uint256 index);

    /// @param proof The key's signature of `getChallenge(msg.sender)`.
    function register(KeyKind kind, string calldata publicKey, string calldata proof) external returns (uint256 index) {
        _checkLength(bytes(publicKey).length);
        _checkLength(bytes(proof).length);
        index = _keys[msg.sender].length;
        require(index < MAX_KEYS, TooManyKeys(msg.sender, MAX_KEYS));

        _keys[msg.sender].push(
            Key({
                digest: keccak256(abi.encode(kind, publicKey, proof)),
                kind: kind,
                registeredInBlock: SafeCast.toUint64(block.number),
                revokedInBlock: 0
            })
        );

        emit KeyRegistered(msg.sender, index, kind, publicKey, proof);
    }

    function revoke(uint256 index) external {
        Key[] storage keys = _keys[msg.sender];
        require(index < keys.length && keys[index].revokedInBlock == 0, NoActiveKey(msg.sender, index));

        keys[index].revokedInBlock = SafeCast.toUint64(block.number);

        emit KeyRevoked(msg.sender, index);
    }

    function getKeys(address account) external view returns (Key[] memory) {
        return _keys[account];
    }

    /// @notice The text that a key signs. A proof is of no use to another address, chain or registry.
    function getChallenge(address account) external view returns (string memory) {
        return string.concat(
            "Recourse git identity\naccount: ",
            Strings.toHexString(account),
            "\nchain: ",
            Strings.toString(block.chainid),
            "\nregistry: ",
            Strings.toHexString(address(this)),
            "\n"
        );
    }

    function _checkLength(uint256 length) private pure {
        require(length != 0 && length <= MAX_TEXT_BYTES, InvalidKeyLength(length, MAX_TEXT_BYTES));
    }
}
