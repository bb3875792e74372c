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
/// @dev When an escrow asks, directly or through `AllArbiter` or `AnyArbiter`, an arbiter may assume that:
/// - `fulfillment` is as EAS has it, its `refUID` is `escrowUid`, and its attester is the escrow's statement contract;
/// - `demand` is what the sponsor fixed at creation, or this part's share of it;
/// - the call is static and has 1,000,000 gas, which a composite divides among its parts.
///
/// It may not assume:
/// - which statement contract that is. The sponsor picks it, so check `fulfillment.attester` before trusting `data`;
/// - that `demand` is well formed. Nothing decodes it at creation;
/// - who calls, when or how often. Anyone may, with any arguments, and a bond is settled even after the reward has left;
/// - that storage is warm. An answer that fits its gas only then depends on what the caller has touched before.
interface IArbiter {
    /// @dev An escrow acts on Pass and Fail at once and for good, so neither may change later. Nor should Pending,
    /// once the verdict window has ended: that is the `expirationTime` of the attestation `escrowUid`.
    /// @param fulfillment From our statement contracts, its `recipient` is the solver, its `time` is that of the reveal,
    /// and its `data` is encoded as their `getSchemaAbi` says.
    /// @param demand What the sponsor asked for, in this arbiter's own encoding.
    /// @return Pass pays the earliest fulfillment that gets it. Fail forfeits the solver's bond and lets the next one
    /// through. Pending holds up all later ones until the window ends, so answer Fail for work that can never pass.
    /// A revert, running out of gas, or any other answer counts as Pending.
    function checkStatement(Attestation calldata fulfillment, bytes calldata demand, bytes32 escrowUid)
        external
        view
        returns (Verdict);
}
