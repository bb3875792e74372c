// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {GasFloor} from "../GasFloor.sol";

/// @notice Runs many of the operator's own functions in one transaction, skipping and reporting those that fail.
/// @dev Each item gets `ITEM_GAS` and no more, so one that burns gas cannot sink the rest. An item is skipped only if
/// it had all of that allowance; otherwise the whole batch fails. So send `ITEM_GAS` more than the batch should use.
abstract contract Batches {
    uint256 public constant MAX_BATCH_SIZE = 100;
    uint256 public constant ITEM_GAS = 1_000_000;

    /// @dev A call keeps back a 64th of the gas that is left, and costs a little itself.
    uint256 private constant ITEM_GAS_FLOOR = ITEM_GAS + ITEM_GAS / 63 + 10_000;
    uint256 private constant MAX_REASON_BYTES = 256;

    /// @param reason The item's revert data, cut to 256 bytes.
    event ItemSkipped(uint256 index, bytes reason);

    error BatchTooLarge(uint256 size, uint256 limit);

    /// @notice Makes each call to this operator as the caller: a list of rulings, say, or of signed actions.
    function callMany(bytes[] calldata calls) external returns (bool[] memory succeeded) {
        succeeded = _newBatch(calls.length);
        for (uint256 i; i < calls.length; ++i) {
            succeeded[i] = _tryItem(i, calls[i]);
        }
    }

    function _tryItem(uint256 index, bytes memory data) internal returns (bool succeeded) {
        uint256 gasBefore = gasleft();
        // Solidity's own call would copy all the revert data, whose size a payer's wallet can choose.
        assembly ("memory-safe") {
            succeeded := delegatecall(ITEM_GAS, address(), add(data, 32), mload(data), 0, 0)
        }
        if (succeeded) return true;

        GasFloor.check(gasBefore, ITEM_GAS_FLOOR);
        emit ItemSkipped(index, _revertReason());
    }

    function _newBatch(uint256 size) internal pure returns (bool[] memory) {
        require(size <= MAX_BATCH_SIZE, BatchTooLarge(size, MAX_BATCH_SIZE));
        return new bool[](size);
    }

    function _revertReason() private pure returns (bytes memory reason) {
        uint256 size;
        assembly ("memory-safe") {
            size := returndatasize()
        }
        reason = new bytes(size < MAX_REASON_BYTES ? size : MAX_REASON_BYTES);
        assembly ("memory-safe") {
            returndatacopy(add(reason, 32), 0, mload(reason))
        }
    }
}
