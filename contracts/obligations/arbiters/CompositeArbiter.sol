// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Attestation} from "@ethereum-attestation-service/eas-contracts/contracts/Common.sol";

import {Arbitration} from "./Arbitration.sol";
import {IArbiter, Verdict} from "./IArbiter.sol";

/// @notice An arbiter made of others, each with a demand of its own. A part that reverts counts as Pending.
/// @dev So does a part that needs more than its share of the gas, and nesting divides a share again: three levels of
/// eight parts leave too little for one oracle.
abstract contract CompositeArbiter is IArbiter {
    uint256 public constant MAX_PARTS = 8;

    error InvalidParts(uint256 arbiters, uint256 demands);

    function getDemandAbi() external pure returns (string memory) {
        return "address[] arbiters,bytes[] demands";
    }

    /// @param decisive The verdict that one part settles alone.
    /// @param unanimous The verdict that takes them all.
    function _combine(
        Attestation calldata fulfillment,
        bytes calldata demand,
        bytes32 escrowUid,
        Verdict decisive,
        Verdict unanimous
    ) internal view returns (Verdict combined) {
        (address[] memory arbiters, bytes[] memory demands) = abi.decode(demand, (address[], bytes[]));
        uint256 count = arbiters.length;
        require(count != 0 && count <= MAX_PARTS && count == demands.length, InvalidParts(count, demands.length));

        combined = unanimous;
        for (uint256 i; i < count; ++i) {
            bytes memory question = abi.encodeCall(IArbiter.checkStatement, (fulfillment, demands[i], escrowUid));
            // An equal share, so that a part which burns its gas leaves the others theirs.
            Verdict verdict = Arbitration.ask(arbiters[i], question, gasleft() / (count - i));
            if (verdict == decisive) return decisive;
            if (verdict == Verdict.Pending) combined = Verdict.Pending;
        }
    }
}
