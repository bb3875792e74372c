// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20, SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";

import {PaymentHash, PaymentInfo} from "../PaymentInfo.sol";
import {IMulticall3, SignatureCollector} from "./SignatureCollector.sol";

interface IERC3009 {
    function receiveWithAuthorization(
        address from,
        address to,
        uint256 value,
        uint256 validAfter,
        uint256 validBefore,
        bytes32 nonce,
        bytes calldata signature
    ) external;
}

/// @notice Collects with an ERC-3009 `ReceiveWithAuthorization` signature for `maxAmount`, and returns any excess.
contract ERC3009PaymentCollector is SignatureCollector {
    using SafeERC20 for IERC20;

    constructor(address escrow, IMulticall3 multicall3) SignatureCollector(escrow, multicall3) {}

    function _collect(PaymentInfo calldata info, address tokenStore, uint256 amount, bytes calldata collectorData)
        internal
        override
    {
        _receive(info, _unwrap(collectorData));

        IERC20(info.token).safeTransfer(tokenStore, amount);
        if (amount < info.maxAmount) IERC20(info.token).safeTransfer(info.payer, info.maxAmount - amount);
    }

    function _receive(PaymentInfo memory info, bytes memory signature) private {
        bytes32 nonce = PaymentHash.nonce(info, ESCROW);
        IERC3009(info.token)
            .receiveWithAuthorization(
                info.payer, address(this), info.maxAmount, 0, info.preApprovalExpiry, nonce, signature
            );
    }
}
