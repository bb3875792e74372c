// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice Tells a call that failed from a call that was starved.
/// @dev Gas estimation looks for the least gas at which a transaction succeeds. If a starved call counted as a failure
/// to be skipped, the estimate would be the one that skips it.
library GasFloor {
    /// @dev Several times what USDC needs for a payout, with the deployment of a token store.
    uint256 internal constant TRANSFER = 400_000;

    error InsufficientGas(uint256 available, uint256 needed);

    /// @notice Call this after a failure, with the gas that was left before the attempt.
    function check(uint256 available, uint256 needed) internal pure {
        require(available >= needed, InsufficientGas(available, needed));
    }
}
