// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IEAS} from "@ethereum-attestation-service/eas-contracts/contracts/IEAS.sol";

import {Attester} from "./Attester.sol";
import {NATIVE} from "./Vault.sol";
import {Verdict} from "./arbiters/IArbiter.sol";
import {EscrowState, EscrowStatus, EscrowTerms} from "./escrow/Escrows.sol";
import {Submissions} from "./escrow/Submissions.sol";

/// @notice Locks a reward for whoever first meets a demand. It goes to that solver or back to the sponsor, and after the
/// verdict window anyone can send it on its way, whatever the arbiter does.
///
///     create ── commit, reveal ──▶ deadline ── verdict window ──▶ the earliest pass is paid, or else the sponsor
///
/// @dev The sponsor picks the token, the statement contract and the arbiter, and a solver must check all three. None of
/// them has any power over another escrow.
contract ERC20EscrowObligation is Submissions {
    struct Offer {
        address token;
        uint256 amount;
        address statement;
        address arbiter;
        bytes demand;
        uint40 deadline;
        uint32 verdictSeconds;
        uint256 bond;
        bool confirmable;
    }

    uint256 public constant MAX_DEMAND_BYTES = 16_384;
    uint256 public constant MAX_SUBMISSION_SECONDS = 366 days;
    uint256 public constant MIN_VERDICT_SECONDS = 10 minutes;
    uint256 public constant MAX_VERDICT_SECONDS = 90 days;

    event EscrowCreated(bytes32 indexed escrowUid, address indexed sponsor, bytes demand);
    event EscrowPaid(bytes32 indexed escrowUid, bytes32 indexed fulfillmentUid, address indexed solver);
    event EscrowReclaimed(bytes32 indexed escrowUid);

    error NoReward();
    error NotAContract(address account);
    error DemandTooLong(uint256 length, uint256 limit);
    error InvalidDeadline(uint256 deadline, uint256 earliest, uint256 latest);
    error InvalidVerdictWindow(uint256 verdictSeconds, uint256 min, uint256 max);
    error NotTheWinner(bytes32 fulfillmentUid, bytes32 firstInQueue);
    error VerdictWindowOpen(bytes32 escrowUid, uint256 verdictDeadline);
    error FulfillmentPassed(bytes32 fulfillmentUid);
    error NotSponsor(address caller);
    error NotConfirmable(bytes32 escrowUid);
    error Contested(bytes32 escrowUid);

    constructor(IEAS eas) Attester(eas) {}

    /// @notice Locks the caller's tokens, from their allowance, or the native coin that they send.
    function create(Offer calldata offer) external payable nonReentrant returns (bytes32 escrowUid) {
        _check(offer);

        EscrowTerms memory terms = EscrowTerms({
            token: offer.token,
            amount: offer.amount,
            statement: offer.statement,
            arbiter: offer.arbiter,
            demandHash: keccak256(offer.demand),
            deadline: offer.deadline,
            bond: offer.bond,
            confirmable: offer.confirmable
        });
        escrowUid = _attest(msg.sender, 0, uint64(offer.deadline) + offer.verdictSeconds, abi.encode(terms));
        _states[escrowUid] = EscrowState({
            statement: offer.statement,
            deadline: offer.deadline,
            verdictSeconds: offer.verdictSeconds,
            status: EscrowStatus.Open,
            commitments: 0,
            isBonded: offer.bond != 0
        });

        emit EscrowCreated(escrowUid, msg.sender, offer.demand);

        _take(offer.token, offer.amount);
    }

    /// @notice Pays a fulfillment that has passed, once every earlier one has failed or the verdict window has ended.
    /// Anyone may call this, and there is no last day.
    function collect(bytes32 escrowUid, bytes32 fulfillmentUid, bytes calldata demand) external nonReentrant {
        _requireOpen(escrowUid);
        (, EscrowTerms memory terms) = _termsFor(escrowUid, demand);
        (bytes32 first, Verdict verdict, address solver) = _advance(escrowUid, terms, demand, type(uint256).max);
        require(verdict != Verdict.Fail && first == fulfillmentUid, NotTheWinner(fulfillmentUid, first));
        require(verdict == Verdict.Pass, VerdictPending(fulfillmentUid, getVerdictDeadline(escrowUid)));

        _paySolver(escrowUid, terms, fulfillmentUid, solver);
    }

    /// @notice The sponsor pays a fulfillment without waiting for its verdict.
    /// @dev Only while nobody else has committed. Otherwise a sponsor could read a solver's work and then confirm a
    /// fulfillment of their own. They can still do that before anyone commits, which is why the terms must allow it.
    function confirm(bytes32 escrowUid, bytes32 fulfillmentUid) external nonReentrant {
        EscrowState memory state = _requireOpen(escrowUid);
        (address sponsor, EscrowTerms memory terms) = getTerms(escrowUid);
        (bytes32 first, uint256 length) = getQueue(escrowUid);
        require(msg.sender == sponsor, NotSponsor(msg.sender));
        require(terms.confirmable, NotConfirmable(escrowUid));
        require(state.commitments < 2, Contested(escrowUid));
        require(length != 0 && first == fulfillmentUid, NotTheWinner(fulfillmentUid, first));

        _paySolver(escrowUid, terms, fulfillmentUid, EAS.getAttestation(fulfillmentUid).recipient);
    }

    /// @notice Repays the sponsor after the verdict window, if nothing passed. Anyone may call this.
    function reclaim(bytes32 escrowUid, bytes calldata demand) external nonReentrant {
        _requireOpen(escrowUid);
        uint256 until = getVerdictDeadline(escrowUid);
        require(block.timestamp >= until, VerdictWindowOpen(escrowUid, until));
        (address sponsor, EscrowTerms memory terms) = _termsFor(escrowUid, demand);
        (bytes32 first, Verdict verdict,) = _advance(escrowUid, terms, demand, type(uint256).max);
        require(verdict != Verdict.Pass, FulfillmentPassed(first));

        _states[escrowUid].status = EscrowStatus.Reclaimed;

        emit EscrowReclaimed(escrowUid);

        _pay(terms.token, sponsor, terms.amount);
    }

    function _paySolver(bytes32 escrowUid, EscrowTerms memory terms, bytes32 fulfillmentUid, address solver) private {
        _states[escrowUid].status = EscrowStatus.Paid;

        emit EscrowPaid(escrowUid, fulfillmentUid, solver);

        _payBond(escrowUid, terms, fulfillmentUid, solver);
        _pay(terms.token, solver, terms.amount);
    }

    function _check(Offer calldata offer) private view {
        require(offer.amount != 0, NoReward());
        require(offer.token == NATIVE || offer.token.code.length != 0, NotAContract(offer.token));
        require(offer.statement.code.length != 0, NotAContract(offer.statement));
        require(offer.arbiter.code.length != 0, NotAContract(offer.arbiter));
        require(offer.demand.length <= MAX_DEMAND_BYTES, DemandTooLong(offer.demand.length, MAX_DEMAND_BYTES));

        uint256 latest = block.timestamp + MAX_SUBMISSION_SECONDS;
        require(
            offer.deadline > block.timestamp && offer.deadline <= latest,
            InvalidDeadline(offer.deadline, block.timestamp + 1, latest)
        );
        require(
            offer.verdictSeconds >= MIN_VERDICT_SECONDS && offer.verdictSeconds <= MAX_VERDICT_SECONDS,
            InvalidVerdictWindow(offer.verdictSeconds, MIN_VERDICT_SECONDS, MAX_VERDICT_SECONDS)
        );
    }
}
