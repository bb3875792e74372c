// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Attestation} from "@ethereum-attestation-service/eas-contracts/contracts/Common.sol";

import {CompositeArbiter} from "./CompositeArbiter.sol";
import {IArbiter, Verdict} from "./IArbiter.sol";

/// @notice Passes when every part has passed, and fails as soon as one has failed.
contract AllArbiter is CompositeArbiter {
    /// @inheritdoc IArbiter
    function checkStatement(Attestation calldata fulfillment, bytes calldata demand, bytes32 escrowUid)
        external
        view
        returns (Verdict)
    {
        return _combine(fulfillment, demand, escrowUid, Verdict.Fail, Verdict.Pass);
    }
}
