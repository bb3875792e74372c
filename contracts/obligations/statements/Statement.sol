// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Attestation} from "@ethereum-attestation-service/eas-contracts/contracts/Common.sol";
import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";

import {Attester} from "../Attester.sol";
import {ERC20EscrowObligation} from "../ERC20EscrowObligation.sol";
import {NATIVE} from "../Vault.sol";
import {EscrowTerms} from "../escrow/Escrows.sol";

/// @notice One kind of fulfillment. It opens a solver's commitment, attests the work and puts it in the escrow's queue.
/// @dev A bond comes from the solver's allowance to this contract, or is sent along in native coin.
abstract contract Statement is Attester {
    using SafeERC20 for IERC20;

    ERC20EscrowObligation public immutable ESCROW;

    constructor(ERC20EscrowObligation escrow) Attester(escrow.EAS()) {
        ESCROW = escrow;
    }

    /// @notice What a solver passes to the escrow's `commit`. Compute it locally: an RPC would learn the work.
    /// @param data The fulfillment, encoded as `getSchemaAbi` says.
    function getCommitment(bytes32 escrowUid, address solver, bytes memory data, bytes32 salt)
        public
        pure
        returns (bytes32)
    {
        return keccak256(abi.encode(escrowUid, solver, data, salt));
    }

    function _reveal(bytes32 escrowUid, bytes memory data, bytes32 salt) internal returns (bytes32 fulfillmentUid) {
        if (ESCROW.getState(escrowUid).isBonded) _fetchBond(escrowUid);

        fulfillmentUid = _attest(msg.sender, escrowUid, 0, data);
        bytes32 commitment = getCommitment(escrowUid, msg.sender, data, salt);
        ESCROW.reveal{value: msg.value}(escrowUid, commitment, fulfillmentUid, msg.sender);
    }

    /// @notice Whether this contract made the attestation, for that escrow.
    function _isOwn(Attestation calldata fulfillment, bytes32 escrowUid) internal view returns (bool) {
        return fulfillment.attester == address(this) && fulfillment.refUID == escrowUid;
    }

    function _fetchBond(bytes32 escrowUid) private {
        (, EscrowTerms memory terms) = ESCROW.getTerms(escrowUid);
        if (terms.token == NATIVE) return;

        IERC20(terms.token).safeTransferFrom(msg.sender, address(this), terms.bond);
        IERC20(terms.token).forceApprove(address(ESCROW), terms.bond);
    }
}
