// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Vault} from "../Vault.sol";
import {Verdict} from "../arbiters/IArbiter.sol";
import {EscrowTerms, Escrows} from "./Escrows.sol";

/// @notice The stake that comes with a reveal. A failure forfeits it to the sponsor; otherwise it goes back.
abstract contract Bonds is Escrows, Vault {
    mapping(bytes32 escrowUid => mapping(bytes32 fulfillmentUid => bool)) public isBondHeld;

    event BondSettled(bytes32 indexed escrowUid, bytes32 indexed fulfillmentUid, address to);

    error BondAlreadyHeld(bytes32 fulfillmentUid);
    error NoBondHeld(bytes32 fulfillmentUid);
    error VerdictPending(bytes32 fulfillmentUid, uint256 verdictDeadline);

    /// @notice Pays out a bond, once its fulfillment has a verdict or the verdict window has ended. Anyone may call this.
    function settleBond(bytes32 escrowUid, bytes32 fulfillmentUid, bytes calldata demand) external nonReentrant {
        (address sponsor, EscrowTerms memory terms) = _termsFor(escrowUid, demand);
        require(isBondHeld[escrowUid][fulfillmentUid], NoBondHeld(fulfillmentUid));
        (Verdict verdict, address solver) = _judge(escrowUid, terms, fulfillmentUid, demand);
        uint256 until = getVerdictDeadline(escrowUid);
        require(verdict != Verdict.Pending || block.timestamp >= until, VerdictPending(fulfillmentUid, until));

        _payBond(escrowUid, terms, fulfillmentUid, verdict == Verdict.Fail ? sponsor : solver);
    }

    function _takeBond(bytes32 escrowUid, bytes32 fulfillmentUid) internal {
        require(!isBondHeld[escrowUid][fulfillmentUid], BondAlreadyHeld(fulfillmentUid));
        (, EscrowTerms memory terms) = getTerms(escrowUid);

        isBondHeld[escrowUid][fulfillmentUid] = true;

        _take(terms.token, terms.bond);
    }

    /// @dev Does nothing where no bond is held.
    function _payBond(bytes32 escrowUid, EscrowTerms memory terms, bytes32 fulfillmentUid, address to) internal {
        if (terms.bond == 0 || !isBondHeld[escrowUid][fulfillmentUid]) return;

        delete isBondHeld[escrowUid][fulfillmentUid];

        emit BondSettled(escrowUid, fulfillmentUid, to);

        _pay(terms.token, to, terms.bond);
    }
}
