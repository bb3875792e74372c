// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {PaymentInfo} from "../PaymentInfo.sol";

enum CollectorType {
    Payment,
    Refund
}

/// @notice Moves tokens into a token store for the escrow, which thereby knows no token standard but ERC-20.
abstract contract TokenCollector {
    address public immutable ESCROW;

    error OnlyEscrow(address sender);

    constructor(address escrow) {
        ESCROW = escrow;
    }

    function collectTokens(
        PaymentInfo calldata paymentInfo,
        address tokenStore,
        uint256 amount,
        bytes calldata collectorData
    ) external {
        require(msg.sender == ESCROW, OnlyEscrow(msg.sender));
        _collect(paymentInfo, tokenStore, amount, collectorData);
    }

    function collectorType() external pure virtual returns (CollectorType);

    function _collect(PaymentInfo calldata info, address tokenStore, uint256 amount, bytes calldata collectorData)
        internal
        virtual;
}
