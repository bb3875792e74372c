// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Verdict} from "./IArbiter.sol";

/// @notice Asks an arbiter, which is foreign code.
library Arbitration {
    /// @param question An encoded call of `checkStatement`.
    /// @return Pending, unless the arbiter gives a clear answer within `gasLimit`.
    function ask(address arbiter, bytes memory question, uint256 gasLimit) internal view returns (Verdict) {
        bool answered;
        uint256 verdict;
        // Solidity would copy the whole answer, outside `gasLimit`. For the longest answer that costs 1,000,000 gas
        // more, and lets one part of a composite spend the shares of the others.
        assembly ("memory-safe") {
            answered := staticcall(gasLimit, arbiter, add(question, 32), mload(question), 0, 32)
            answered := and(answered, eq(returndatasize(), 32))
            verdict := mload(0)
        }
        return answered && verdict <= uint256(type(Verdict).max) ? Verdict(verdict) : Verdict.Pending;
    }
}
