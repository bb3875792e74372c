// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20EscrowObligation} from "../ERC20EscrowObligation.sol";
import {Vault} from "../Vault.sol";
import {EscrowTerms} from "../escrow/Escrows.sol";

/// @notice A sponsor's flat fee for each oracle, in the reward's token. An oracle earns it with its first vote on the
/// escrow, whichever way that goes. Were it paid for each vote, failing a solver would bring in more.
abstract contract OracleFees is Vault {
    uint256 public constant MAX_ORACLES = 16;

    ERC20EscrowObligation public immutable ESCROW;

    /// @notice A fee that is funded and not yet earned or returned.
    mapping(bytes32 escrowUid => mapping(address oracle => uint256)) public feeOf;

    event FeeFunded(bytes32 indexed escrowUid, address indexed oracle, uint256 amount);
    event FeeSettled(bytes32 indexed escrowUid, address indexed oracle, address to, uint256 amount);

    error NotSponsor(address caller);
    error InvalidOracleCount(uint256 count, uint256 max);
    error NoFee(bytes32 escrowUid);
    error VerdictWindowOpen(bytes32 escrowUid, uint256 verdictDeadline);
    error VerdictWindowOver(bytes32 escrowUid, uint256 verdictDeadline);

    constructor(ERC20EscrowObligation escrow) {
        ESCROW = escrow;
    }

    /// @notice Adds `amount` to the fee of each oracle.
    function fundFees(bytes32 escrowUid, address[] calldata oracles, uint256 amount) external payable nonReentrant {
        (address sponsor, EscrowTerms memory terms) = ESCROW.getTerms(escrowUid);
        require(msg.sender == sponsor, NotSponsor(msg.sender));
        require(oracles.length != 0 && oracles.length <= MAX_ORACLES, InvalidOracleCount(oracles.length, MAX_ORACLES));
        require(amount != 0, NoFee(escrowUid));
        _requireVerdictWindow(escrowUid);

        for (uint256 i; i < oracles.length; ++i) {
            feeOf[escrowUid][oracles[i]] += amount;

            emit FeeFunded(escrowUid, oracles[i], amount);
        }

        _take(terms.token, amount * oracles.length);
    }

    /// @notice Repays the sponsor a fee that was not earned within the verdict window. Anyone may call this.
    function returnFee(bytes32 escrowUid, address oracle) external nonReentrant {
        uint256 until = ESCROW.getVerdictDeadline(escrowUid);
        require(block.timestamp >= until, VerdictWindowOpen(escrowUid, until));
        require(feeOf[escrowUid][oracle] != 0, NoFee(escrowUid));

        _settleFee(escrowUid, oracle, false);
    }

    function _requireVerdictWindow(bytes32 escrowUid) internal view {
        uint256 until = ESCROW.getVerdictDeadline(escrowUid);
        require(block.timestamp < until, VerdictWindowOver(escrowUid, until));
    }

    /// @dev Does nothing where no fee is held.
    function _settleFee(bytes32 escrowUid, address oracle, bool isEarned) internal {
        uint256 amount = feeOf[escrowUid][oracle];
        if (amount == 0) return;
        (address sponsor, EscrowTerms memory terms) = ESCROW.getTerms(escrowUid);
        address to = isEarned ? oracle : sponsor;

        delete feeOf[escrowUid][oracle];

        emit FeeSettled(escrowUid, oracle, to, amount);

        _pay(terms.token, to, amount);
    }
}
