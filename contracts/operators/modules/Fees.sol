// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20, SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {FULL_BPS, PaymentInfo} from "../../escrow/PaymentInfo.sol";
import {GasFloor} from "../GasFloor.sol";
import {OperatorState} from "../OperatorState.sol";
import {Terms} from "../Terms.sol";

/// @notice Fees accrue as the operator's own token balance, so a release pays for one transfer and no bookkeeping.
abstract contract Fees is OperatorState {
    /// @dev Shares are taken of all that ever accrued, so frequent distribution cannot round a small share away.
    mapping(IERC20 token => uint256[3] byShare) private _distributed;

    event FeeDistributed(IERC20 indexed token, address indexed recipient, uint256 amount);
    event FeeBlocked(IERC20 indexed token, address indexed recipient, uint256 amount);

    error WrongFeeBounds(uint16 minFeeBps, uint16 maxFeeBps, uint256 feeBps);
    error WrongFeeReceiver(address feeReceiver);

    /// @notice Sends each recipient their accrued share. Anyone may call it.
    /// @dev A share that the token refuses stays here for the same recipient, and the others are still paid.
    function distributeFees(IERC20 token) external nonReentrant {
        Terms memory terms = getTerms();
        address[3] memory recipients = [terms.operatorFeeRecipient, terms.protocolFeeRecipient, terms.arbiter];
        uint256[3] memory due = getAccruedFees(token);

        for (uint256 i; i < 3; ++i) {
            if (due[i] == 0) continue;

            uint256 gasBefore = gasleft();
            if (SafeERC20.trySafeTransfer(token, recipients[i], due[i])) {
                _distributed[token][i] += due[i];
                emit FeeDistributed(token, recipients[i], due[i]);
            } else {
                GasFloor.check(gasBefore, GasFloor.TRANSFER);
                emit FeeBlocked(token, recipients[i], due[i]);
            }
        }
    }

    /// @return due What `distributeFees` would send to the operator's recipient, the protocol's and the arbiter.
    function getAccruedFees(IERC20 token) public view returns (uint256[3] memory due) {
        Terms memory terms = getTerms();
        uint256 totalBps = terms.feeBps();
        if (totalBps == 0) return due;

        uint16[3] memory shares = [terms.operatorFeeBps, terms.protocolFeeBps, terms.arbiterFeeBps];
        uint256[3] memory paid = _distributed[token];
        uint256 accrued = token.balanceOf(address(this)) + paid[0] + paid[1] + paid[2];
        for (uint256 i; i < 3; ++i) {
            due[i] = Math.saturatingSub(accrued * shares[i] / totalBps, paid[i]);
        }
    }

    function _requireOwnFee(PaymentInfo calldata info, Terms memory terms) internal view {
        (uint16 min, uint16 max, uint256 bps) = (info.minFeeBps, info.maxFeeBps, terms.feeBps());
        require(min == bps && max == bps, WrongFeeBounds(min, max, bps));
        require(info.feeReceiver == address(this), WrongFeeReceiver(info.feeReceiver));
    }

    /// @dev An admitted payment's two fee bounds both equal the operator's fee.
    function _feeOn(PaymentInfo calldata info, uint256 amount) internal pure returns (uint256) {
        return amount * info.maxFeeBps / FULL_BPS;
    }
}
