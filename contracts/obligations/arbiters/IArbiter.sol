// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Attestation} from "@ethereum-attestation-service/eas-contracts/contracts/Common.sol";

/// @dev The order lets an arbiter that returns a bool be used as it is: false reads as Pending, and true as Pass.
enum Verdict {
    Pending,
    Pass,
    Fail
}

/// @notice Decides whether a fulfillment meets an escrow's demand.
interface IArbiter {
    /// @dev An escrow acts on Pass and Fail at once and for good, so neither may change later. Nor should Pending,
    /// once the escrow's verdict window has ended. A revert, or any other answer, counts as Pending.
    /// @param fulfillment As EAS has it.
    /// @param demand What the sponsor asked for, in this arbiter's own encoding.
    function checkStatement(Attestation calldata fulfillment, bytes calldata demand, bytes32 escrowUid)
        external
        view
        returns (Verdict);
}
