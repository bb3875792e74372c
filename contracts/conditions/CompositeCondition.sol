// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICondition} from "./ICondition.sol";

/// @notice A condition made of others. A part that reverts makes the whole revert.
abstract contract CompositeCondition is ICondition {
    uint256 public constant MAX_PARTS = 10;

    ICondition[] internal _parts;

    error InvalidPartCount(uint256 count, uint256 max);
    error NotAContract(address account);

    constructor(ICondition[] memory parts) {
        require(parts.length != 0 && parts.length <= MAX_PARTS, InvalidPartCount(parts.length, MAX_PARTS));
        for (uint256 i; i < parts.length; ++i) {
            require(address(parts[i]).code.length != 0, NotAContract(address(parts[i])));
        }
        _parts = parts;
    }

    function getParts() external view returns (ICondition[] memory) {
        return _parts;
    }
}
