// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Verdict} from "./IArbiter.sol";

/// @notice Asks an arbiter, which is foreign code.
library Arbitration {
    /// @param question An encoded call of `checkStatement`.
    /// @return Pending, unless the arbiter gives a clear answer within `gasLimit`.
    function ask(address arbiter, bytes memory question, uint256 gasLimit) internal view returns (Verdict) {
        (bool answered, bytes memory answer) = arbiter.staticcall{gas: gasLimit}(question);
        if (!answered || answer.length != 32) return Verdict.Pending;

        uint256 verdict = abi.decode(answer, (uint256));
        return verdict <= uint256(type(Verdict).max) ? Verdict(verdict) : Verdict.Pending;
    }
}
