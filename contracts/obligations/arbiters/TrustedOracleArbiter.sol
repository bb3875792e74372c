// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Attestation} from "@ethereum-attestation-service/eas-contracts/contracts/Common.sol";

import {ERC20EscrowObligation} from "../ERC20EscrowObligation.sol";
import {IArbiter, Verdict} from "./IArbiter.sol";
import {OracleFees} from "./OracleFees.sol";

/// @notice Passes a fulfillment when `quorum` of the demand's oracles have, and fails it once too few are left to.
/// @dev Anyone may vote, and a vote counts only where the demand names its sender. Votes are final and end with the
/// verdict window, so a verdict never changes.
contract TrustedOracleArbiter is OracleFees, IArbiter {
    /// @dev At most one is set, so a vote writes a single slot.
    struct Vote {
        bytes32 passLogHash;
        bytes32 failLogHash;
    }

    uint256 public constant MAX_URL_BYTES = 256;

    /// @notice Where an oracle says that it serves logs and job results. It is text from a stranger.
    mapping(address oracle => string) public urlOf;
    mapping(bytes32 escrowUid => mapping(bytes32 fulfillmentUid => mapping(address oracle => Vote))) private _votes;

    event Voted(
        bytes32 indexed escrowUid, bytes32 indexed fulfillmentUid, address indexed oracle, bool passed, bytes32 logHash
    );
    event UrlSet(address indexed oracle, string url);

    error NoLogHash();
    error NotAFulfillment(bytes32 escrowUid, bytes32 fulfillmentUid);
    error AlreadyVoted(bytes32 fulfillmentUid, address oracle);
    error UrlTooLong(uint256 length, uint256 limit);
    error InvalidQuorum(uint256 quorum, uint256 oracles);
    error DuplicateOracle(address oracle);

    constructor(ERC20EscrowObligation escrow) OracleFees(escrow) {}

    /// @param logHash The SHA-256 of the log that backs the vote.
    function vote(bytes32 escrowUid, bytes32 fulfillmentUid, bool passed, bytes32 logHash) external nonReentrant {
        _requireVerdictWindow(escrowUid);
        require(logHash != 0, NoLogHash());
        // A vote on anything else counts nowhere, so the costly check is only for one that would earn a fee.
        if (feeOf[escrowUid][msg.sender] != 0) _requireFulfillment(escrowUid, fulfillmentUid);
        (Verdict earlier,) = getVote(escrowUid, fulfillmentUid, msg.sender);
        require(earlier == Verdict.Pending, AlreadyVoted(fulfillmentUid, msg.sender));

        Vote storage cast = _votes[escrowUid][fulfillmentUid][msg.sender];
        if (passed) cast.passLogHash = logHash;
        else cast.failLogHash = logHash;

        emit Voted(escrowUid, fulfillmentUid, msg.sender, passed, logHash);

        _settleFee(escrowUid, msg.sender, true);
    }

    function setUrl(string calldata url) external {
        require(bytes(url).length <= MAX_URL_BYTES, UrlTooLong(bytes(url).length, MAX_URL_BYTES));

        urlOf[msg.sender] = url;

        emit UrlSet(msg.sender, url);
    }

    /// @inheritdoc IArbiter
    function checkStatement(Attestation calldata fulfillment, bytes calldata demand, bytes32 escrowUid)
        external
        view
        returns (Verdict)
    {
        (address[] memory oracles, uint8 quorum) = abi.decode(demand, (address[], uint8));
        require(oracles.length <= MAX_ORACLES, InvalidOracleCount(oracles.length, MAX_ORACLES));
        require(quorum != 0 && quorum <= oracles.length, InvalidQuorum(quorum, oracles.length));

        uint256 passes;
        uint256 failures;
        for (uint256 i; i < oracles.length; ++i) {
            for (uint256 j; j < i; ++j) {
                require(oracles[i] != oracles[j], DuplicateOracle(oracles[i]));
            }
            (Verdict verdict,) = getVote(escrowUid, fulfillment.uid, oracles[i]);
            if (verdict == Verdict.Pass) ++passes;
            if (verdict == Verdict.Fail) ++failures;
        }

        if (passes >= quorum) return Verdict.Pass;
        return oracles.length - failures < quorum ? Verdict.Fail : Verdict.Pending;
    }

    /// @notice `data` is for the oracles. The escrow's statement contract gives its encoding.
    function getDemandAbi() external pure returns (string memory) {
        return "address[] oracles,uint8 quorum,bytes data";
    }

    function getVote(bytes32 escrowUid, bytes32 fulfillmentUid, address oracle)
        public
        view
        returns (Verdict verdict, bytes32 logHash)
    {
        Vote storage cast = _votes[escrowUid][fulfillmentUid][oracle];
        if (cast.passLogHash != 0) return (Verdict.Pass, cast.passLogHash);
        if (cast.failLogHash != 0) return (Verdict.Fail, cast.failLogHash);
    }

    function _requireFulfillment(bytes32 escrowUid, bytes32 fulfillmentUid) private view {
        Attestation memory fulfillment = ESCROW.EAS().getAttestation(fulfillmentUid);
        require(
            fulfillment.refUID == escrowUid && fulfillment.attester == ESCROW.getState(escrowUid).statement,
            NotAFulfillment(escrowUid, fulfillmentUid)
        );
    }
}
