// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICondition} from "../conditions/ICondition.sol";
import {IRecorder} from "../recorders/IRecorder.sol";

/// @notice What becomes of a request on which the arbiter has not ruled by the deadline.
enum SilenceRule {
    Refund,
    Release
}

/// @notice What an operator enforces. The terms are part of its code and decide its address, so they never change.
/// @param escrowPeriodSeconds Counted from a payment's `preApprovalExpiry`, so that no start time has to be stored.
/// A tab's is counted from its close.
/// @param freezeSeconds What the payer's one freeze adds to the period. Zero means that there is no freeze.
/// @param rulingSeconds The time that is left to the arbiter after the last moment at which a request can be made.
/// @param arbiterFeeBps Goes to `arbiter`. A payment's fee is the sum of the three shares.
/// @param authorizeCondition Optional, like `releaseCondition` and `recorder`.
struct Terms {
    address arbiter;
    uint32 escrowPeriodSeconds;
    uint32 freezeSeconds;
    uint32 rulingSeconds;
    SilenceRule onArbiterSilence;
    uint16 operatorFeeBps;
    address operatorFeeRecipient;
    uint16 protocolFeeBps;
    address protocolFeeRecipient;
    uint16 arbiterFeeBps;
    ICondition authorizeCondition;
    ICondition releaseCondition;
    IRecorder recorder;
}

// An operator's code is an ERC-1167 proxy, followed by the thirteen words of its terms.
uint256 constant PROXY_BYTES = 45;
uint256 constant TERMS_BYTES = 13 * 32;

function feeBps(Terms memory terms) pure returns (uint256) {
    return uint256(terms.operatorFeeBps) + terms.protocolFeeBps + terms.arbiterFeeBps;
}

using {feeBps} for Terms global;
