// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice Everything that the payer agreed to. Nothing of it is stored: callers pass it, and its hash is the key.
/// @param operator The only account that the escrow obeys for this payment.
/// @param receiver The merchant.
/// @param preApprovalExpiry The payer's signature can be used until just before this time.
/// @param authorizationExpiry From this time on nothing can be captured, and the payer can take back what is held.
/// @param refundExpiry Captured money can be refunded until just before this time.
/// @param feeReceiver Zero lets the operator name anyone.
struct PaymentInfo {
    address operator;
    address payer;
    address receiver;
    address token;
    uint120 maxAmount;
    uint48 preApprovalExpiry;
    uint48 authorizationExpiry;
    uint48 refundExpiry;
    uint16 minFeeBps;
    uint16 maxFeeBps;
    address feeReceiver;
    uint256 salt;
}

/// @dev One hundred percent, in basis points.
uint256 constant FULL_BPS = 10_000;

/// @notice The hash that names a payment on one escrow and one chain.
library PaymentHash {
    bytes32 internal constant TYPEHASH = keccak256(
        "PaymentInfo(address operator,address payer,address receiver,address token,uint120 maxAmount,"
        "uint48 preApprovalExpiry,uint48 authorizationExpiry,uint48 refundExpiry,uint16 minFeeBps,uint16 maxFeeBps,"
        "address feeReceiver,uint256 salt)"
    );

    function hash(PaymentInfo calldata info, address escrow) internal view returns (bytes32) {
        bytes32 typehash = TYPEHASH;
        bytes32 structHash;
        // Calldata holds the twelve fields as `abi.encode` would, and copying them saves 1,200 gas. A field with dirty
        // bits gives the hash of no payment, since the escrow validates every field when it logs a new one.
        assembly ("memory-safe") {
            let free := mload(0x40)
            mstore(free, typehash)
            calldatacopy(add(free, 32), info, mul(12, 32))
            structHash := keccak256(free, mul(13, 32))
        }
        return _bind(structHash, escrow);
    }

    /// @notice The nonce of the payer's token signature, which thereby covers every other field of the payment.
    function nonce(PaymentInfo memory info, address escrow) internal view returns (bytes32) {
        address payer = info.payer;
        info.payer = address(0);
        bytes32 structHash = keccak256(abi.encode(TYPEHASH, info));
        info.payer = payer;
        return _bind(structHash, escrow);
    }

    function _bind(bytes32 structHash, address escrow) private view returns (bytes32) {
        return keccak256(abi.encode(block.chainid, escrow, structHash));
    }
}
