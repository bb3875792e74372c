// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Attestation} from "@ethereum-attestation-service/eas-contracts/contracts/Common.sol";

import {GasFloor} from "../../operators/GasFloor.sol";
import {Attester} from "../Attester.sol";
import {Arbitration} from "../arbiters/Arbitration.sol";
import {IArbiter, Verdict} from "../arbiters/IArbiter.sol";

/// @notice An escrow's attestation data. The attestation's recipient is the sponsor, and it expires when the verdict
/// window ends. Whether the reward has left is in `getState`.
struct EscrowTerms {
    /// The zero address for native coin.
    address token;
    uint256 amount;
    /// The one contract through which fulfillments are made.
    address statement;
    address arbiter;
    /// The demand itself is in `EscrowCreated`.
    bytes32 demandHash;
    /// Commitments and reveals come before this time.
    uint48 deadline;
    /// What each reveal stakes, in the same token.
    uint256 bond;
    /// Whether the sponsor may pay a sole solver without waiting for the arbiter.
    bool confirmable;
}

enum EscrowStatus {
    None,
    Open,
    Paid,
    Reclaimed
}

/// @notice One slot. It repeats the terms that a commitment, a reveal or a verdict needs, since reading them from EAS
/// takes fourteen.
struct EscrowState {
    address statement;
    uint40 deadline;
    uint32 verdictSeconds;
    EscrowStatus status;
    /// Stops counting at 2.
    uint8 commitments;
    bool isBonded;
}

/// @notice What is known of each escrow, and what its arbiter says.
abstract contract Escrows is Attester {
    /// @notice The gas that an arbiter gets for each answer. It is fixed, so that no caller can starve one.
    /// @dev An arbiter must fit with cold storage. Otherwise its verdict depends on what the caller has touched before.
    uint256 public constant ARBITER_GAS = 1_000_000;
    /// @dev A call passes on at most 63/64 of what is left once its own cost is paid.
    uint256 private constant GAS_TO_ASK = ARBITER_GAS + ARBITER_GAS / 63 + 10_000;

    mapping(bytes32 escrowUid => EscrowState) internal _states;

    error UnknownEscrow(bytes32 escrowUid);
    error EscrowClosed(bytes32 escrowUid, EscrowStatus status);
    error WrongDemand(bytes32 escrowUid);

    function getSchemaAbi() public pure override returns (string memory) {
        return "address token,uint256 amount,address statement,address arbiter,bytes32 demandHash,uint48 deadline,"
            "uint256 bond,bool confirmable";
    }

    function getState(bytes32 escrowUid) public view returns (EscrowState memory state) {
        state = _states[escrowUid];
        require(state.status != EscrowStatus.None, UnknownEscrow(escrowUid));
    }

    function getTerms(bytes32 escrowUid) public view returns (address sponsor, EscrowTerms memory terms) {
        require(_states[escrowUid].status != EscrowStatus.None, UnknownEscrow(escrowUid));

        Attestation memory escrow = EAS.getAttestation(escrowUid);
        return (escrow.recipient, abi.decode(escrow.data, (EscrowTerms)));
    }

    /// @notice When the verdict window ends. From then on, a fulfillment that is still pending is ignored.
    function getVerdictDeadline(bytes32 escrowUid) public view returns (uint256) {
        EscrowState memory state = getState(escrowUid);
        return uint256(state.deadline) + state.verdictSeconds;
    }

    /// @notice The arbiter's answer, as this contract would act on it.
    function getVerdict(bytes32 escrowUid, bytes32 fulfillmentUid, bytes calldata demand)
        external
        view
        returns (Verdict verdict)
    {
        (, EscrowTerms memory terms) = _termsFor(escrowUid, demand);
        (verdict,) = _judge(escrowUid, terms, fulfillmentUid, demand);
    }

    function _requireOpen(bytes32 escrowUid) internal view returns (EscrowState memory state) {
        state = getState(escrowUid);
        require(state.status == EscrowStatus.Open, EscrowClosed(escrowUid, state.status));
    }

    function _termsFor(bytes32 escrowUid, bytes calldata demand)
        internal
        view
        returns (address sponsor, EscrowTerms memory terms)
    {
        (sponsor, terms) = getTerms(escrowUid);
        require(keccak256(demand) == terms.demandHash, WrongDemand(escrowUid));
    }

    function _judge(bytes32 escrowUid, EscrowTerms memory terms, bytes32 fulfillmentUid, bytes calldata demand)
        internal
        view
        returns (Verdict verdict, address solver)
    {
        Attestation memory fulfillment = EAS.getAttestation(fulfillmentUid);
        solver = fulfillment.recipient;
        if (fulfillment.refUID != escrowUid || fulfillment.attester != terms.statement) return (Verdict.Fail, solver);

        bytes memory question = abi.encodeCall(IArbiter.checkStatement, (fulfillment, demand, escrowUid));
        GasFloor.check(gasleft(), GAS_TO_ASK);
        verdict = Arbitration.ask(terms.arbiter, question, ARBITER_GAS);
    }
}
