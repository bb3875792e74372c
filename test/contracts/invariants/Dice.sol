// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice Turns one fuzzed number into as many even choices as a step needs.
abstract contract Dice {
    uint256 private _state;

    function _seed(uint256 seed) internal {
        _state = seed;
    }

    /// @return A number below `sides`.
    function _roll(uint256 sides) internal returns (uint256) {
        _state = uint256(keccak256(abi.encode(_state)));
        return _state % sides;
    }

    function _chance(uint256 percent) internal returns (bool) {
        return _roll(100) < percent;
    }

    /// @return Mostly an amount up to `limit`, often the limit itself, and sometimes one unit more.
    function _around(uint256 limit) internal returns (uint256) {
        if (limit == 0 || _chance(10)) return limit + 1;
        return _chance(30) ? limit : 1 + _roll(limit);
    }
}
