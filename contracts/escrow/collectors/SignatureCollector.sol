// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {CollectorType, TokenCollector} from "./TokenCollector.sol";

interface IMulticall3 {
    struct Call {
        address target;
        bytes callData;
    }

    struct Result {
        bool success;
        bytes returnData;
    }

    function tryAggregate(bool requireSuccess, Call[] calldata calls) external payable returns (Result[] memory);
}

/// @notice A collector that spends a payer's signature, which may come from a wallet that is not deployed yet.
abstract contract SignatureCollector is TokenCollector {
    bytes32 private constant ERC6492_SUFFIX = 0x6492649264926492649264926492649264926492649264926492649264926492;

    IMulticall3 public immutable MULTICALL3;

    constructor(address escrow, IMulticall3 multicall3) TokenCollector(escrow) {
        MULTICALL3 = multicall3;
    }

    function collectorType() external pure override returns (CollectorType) {
        return CollectorType.Payment;
    }

    /// @dev Anyone can choose an ERC-6492 preparation call. Made from here, it could spend the signatures that name
    /// this collector, so Multicall3 makes it. It may fail, since the wallet may have been deployed meanwhile.
    function _unwrap(bytes calldata signature) internal returns (bytes memory) {
        if (signature.length < 32 || bytes32(signature[signature.length - 32:]) != ERC6492_SUFFIX) return signature;

        (address factory, bytes memory preparation, bytes memory inner) =
            abi.decode(signature[:signature.length - 32], (address, bytes, bytes));

        IMulticall3.Call[] memory calls = new IMulticall3.Call[](1);
        calls[0] = IMulticall3.Call({target: factory, callData: preparation});
        MULTICALL3.tryAggregate(false, calls);

        return inner;
    }
}
