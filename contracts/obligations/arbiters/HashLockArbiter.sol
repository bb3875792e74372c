// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Attestation} from "@ethereum-attestation-service/eas-contracts/contracts/Common.sol";

import {ERC20EscrowObligation} from "../ERC20EscrowObligation.sol";
import {Statement} from "../statements/Statement.sol";
import {IArbiter, Verdict} from "./IArbiter.sol";

/// @notice Pays for the preimage of a Keccak-256 hash. An escrow names it as both its statement contract and its arbiter.
/// @dev Whoever learns the preimage from a reveal can only commit to it afterwards, and so queues behind it.
contract HashLockArbiter is Statement, IArbiter {
    uint256 public constant MAX_PREIMAGE_BYTES = 256;

    error PreimageTooLong(uint256 length, uint256 limit);

    constructor(ERC20EscrowObligation escrow) Statement(escrow) {}

    /// @notice Reveals a commitment that the caller made to this escrow.
    function makeStatement(bytes calldata preimage, bytes32 escrowUid, bytes32 salt)
        external
        payable
        returns (bytes32 fulfillmentUid)
    {
        require(preimage.length <= MAX_PREIMAGE_BYTES, PreimageTooLong(preimage.length, MAX_PREIMAGE_BYTES));

        return _reveal(escrowUid, abi.encode(preimage), salt);
    }

    /// @inheritdoc IArbiter
    function checkStatement(Attestation calldata fulfillment, bytes calldata demand, bytes32 escrowUid)
        external
        view
        returns (Verdict)
    {
        if (!_isOwn(fulfillment, escrowUid)) return Verdict.Fail;

        bytes memory preimage = abi.decode(fulfillment.data, (bytes));
        return keccak256(preimage) == abi.decode(demand, (bytes32)) ? Verdict.Pass : Verdict.Fail;
    }

    function getSchemaAbi() public pure override returns (string memory) {
        return "bytes preimage";
    }

    function getDemandAbi() external pure returns (string memory) {
        return "bytes32 hash";
    }
}
