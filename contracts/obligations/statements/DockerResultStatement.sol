// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Attestation} from "@ethereum-attestation-service/eas-contracts/contracts/Common.sol";

import {ERC20EscrowObligation} from "../ERC20EscrowObligation.sol";
import {IArbiter, Verdict} from "../arbiters/IArbiter.sol";
import {Statement} from "./Statement.sol";

/// @notice The result of a Docker job. What a query and a result mean is decided off chain.
contract DockerResultStatement is Statement, IArbiter {
    // forge-lint: disable-start(mixed-case-variable)
    struct StatementData {
        string resultCID;
    }
    // forge-lint: disable-end(mixed-case-variable)

    uint256 public constant MAX_CID_BYTES = 128;

    error InvalidCidLength(uint256 length, uint256 limit);

    constructor(ERC20EscrowObligation escrow) Statement(escrow) {}

    /// @notice Reveals a commitment whose salt is zero. That hides only a result which nobody could guess.
    function makeStatement(StatementData calldata data, bytes32 escrowUid) external payable returns (bytes32) {
        return makeStatement(data, escrowUid, 0);
    }

    /// @notice Reveals a commitment that the caller made to this escrow.
    function makeStatement(StatementData calldata data, bytes32 escrowUid, bytes32 salt)
        public
        payable
        returns (bytes32 fulfillmentUid)
    {
        uint256 length = bytes(data.resultCID).length;
        require(length != 0 && length <= MAX_CID_BYTES, InvalidCidLength(length, MAX_CID_BYTES));

        return _reveal(escrowUid, abi.encode(data.resultCID), salt);
    }

    /// @notice Passes any result that this contract attested for the escrow, when the demand is a query.
    /// @dev It cannot tell a right result from a wrong one. As an escrow's only arbiter, it pays the first to answer.
    function checkStatement(Attestation calldata fulfillment, bytes calldata demand, bytes32 escrowUid)
        external
        view
        returns (Verdict)
    {
        bool hasQuery = bytes(abi.decode(demand, (string))).length != 0;
        return hasQuery && _isOwn(fulfillment, escrowUid) ? Verdict.Pass : Verdict.Fail;
    }

    function getSchemaAbi() public pure override returns (string memory) {
        return "string resultCID";
    }

    function getDemandAbi() external pure returns (string memory) {
        return "string queryCID";
    }
}
