// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20, SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";

import {PaymentInfo} from "../PaymentInfo.sol";
import {CollectorType, TokenCollector} from "./TokenCollector.sol";

/// @notice Funds a refund from the allowance that the payment's operator gave to this contract.
contract OperatorRefundCollector is TokenCollector {
    constructor(address escrow) TokenCollector(escrow) {}

    function collectorType() external pure override returns (CollectorType) {
        return CollectorType.Refund;
    }

    function _collect(PaymentInfo calldata info, address tokenStore, uint256 amount, bytes calldata) internal override {
        SafeERC20.safeTransferFrom(IERC20(info.token), info.operator, tokenStore, amount);
    }
}
