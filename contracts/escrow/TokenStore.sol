// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20, SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";

/// @notice Holds the funds of one operator, so that a token's blocklisting of one store spares the others.
contract TokenStore {
    address public immutable ESCROW = msg.sender;

    error OnlyEscrow(address sender);

    function sendTokens(address token, address recipient, uint256 amount) external {
        require(msg.sender == ESCROW, OnlyEscrow(msg.sender));
        SafeERC20.safeTransfer(IERC20(token), recipient, amount);
    }
}
