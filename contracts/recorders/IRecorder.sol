// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {PaymentInfo} from "../escrow/PaymentInfo.sol";

/// @notice Is told of a payment's authorize or charge, which is its action 0, and of each plain release after it.
/// @dev A revert stops that action. Refunds, rulings and expiry are never recorded, so a recorder cannot stop them.
interface IRecorder {
    function record(PaymentInfo calldata info, uint256 amount) external;

    /// @notice What the payment's action number `index` moved, or zero if there was no such action.
    function getRecordedAmount(bytes32 paymentHash, uint256 index) external view returns (uint256);
}
