// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

import {GasFloor} from "../operators/GasFloor.sol";

/// @dev Stands for the chain's own coin wherever a token is named.
address constant NATIVE = address(0);

/// @notice Takes in tokens or native coin, and pays them out so that no recipient can make a payout fail.
/// @dev A token must move exactly the amount asked for, and its balances must not change by themselves.
abstract contract Vault is ReentrancyGuardTransient {
    /// @dev Enough for a smart wallet to take coin. One that needs more withdraws it.
    uint256 private constant PUSH_GAS = 100_000;

    /// @notice Payouts that could not be pushed.
    mapping(address token => mapping(address account => uint256)) public creditOf;

    event Credited(address indexed token, address indexed account, uint256 amount);
    event Withdrawn(address indexed token, address indexed account, address to, uint256 amount);

    error WrongValue(uint256 sent, uint256 needed);
    error InexactTransfer(uint256 received, uint256 needed);
    error NoCredit(address token, address account);
    error NoRecipient();

    /// @notice Pays an account its credit. Anyone may call this.
    function withdraw(address token, address account) external nonReentrant {
        _withdraw(token, account, account);
    }

    /// @notice Sends the caller's credit in native coin elsewhere, for a contract that cannot receive it.
    /// @dev Tokens have no such way out. It would get round a blocklist, and could put this contract on it.
    function withdrawNativeTo(address to) external nonReentrant {
        require(to != address(0), NoRecipient());
        _withdraw(NATIVE, msg.sender, to);
    }

    /// @dev Only ever from the caller: an allowance given to this contract must be of no use to anyone else.
    function _take(address token, uint256 amount) internal {
        uint256 value = token == NATIVE ? amount : 0;
        require(msg.value == value, WrongValue(msg.value, value));
        if (token == NATIVE || amount == 0) return;

        uint256 before = _balance(token);
        SafeERC20.safeTransferFrom(IERC20(token), msg.sender, address(this), amount);
        uint256 received = _balance(token) - before;
        require(received == amount, InexactTransfer(received, amount));
    }

    function _pay(address token, address to, uint256 amount) internal {
        uint256 gasBefore = gasleft();
        if (_push(token, to, amount)) return;
        GasFloor.check(gasBefore, GasFloor.TRANSFER);

        creditOf[token][to] += amount;

        emit Credited(token, to, amount);
    }

    function _push(address token, address to, uint256 amount) private returns (bool pushed) {
        if (token == NATIVE) {
            (pushed,) = to.call{value: amount, gas: PUSH_GAS}("");
            return pushed;
        }

        // The balance decides. Some tokens return false after a transfer, and would be paid out twice.
        uint256 before = _balance(token);
        SafeERC20.trySafeTransfer(IERC20(token), to, amount);
        return _balance(token) < before;
    }

    function _withdraw(address token, address account, address to) private {
        uint256 amount = creditOf[token][account];
        require(amount != 0, NoCredit(token, account));

        delete creditOf[token][account];

        emit Withdrawn(token, account, to, amount);

        if (token == NATIVE) Address.sendValue(payable(to), amount);
        else require(_push(token, to, amount), SafeERC20.SafeERC20FailedOperation(token));
    }

    function _balance(address token) private view returns (uint256) {
        return IERC20(token).balanceOf(address(this));
    }
}
