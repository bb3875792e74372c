// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Time} from "@openzeppelin/contracts/utils/types/Time.sol";

import {PaymentInfo} from "../../escrow/PaymentInfo.sol";
import {Dispute} from "../Dispute.sol";
import {Delegates} from "./Delegates.sol";
import {RefundRequest} from "./RefundRequest.sol";
import {Consent, SIGNED_FIELDS} from "./SignedActions.sol";

/// @notice Lets the payer, the merchant and the arbiter attach content ids to a request, also after it is answered.
/// @dev A content id would fill three slots, and no contract reads it. So it goes in the event, and one slot says in
/// which block to find that event.
abstract contract Evidence is RefundRequest, Delegates {
    struct EvidenceEntry {
        address submitter;
        uint48 submittedAt;
        uint48 blockNumber;
    }

    /// @notice Each party has this many entries for each request, whatever the others do.
    uint256 public constant MAX_EVIDENCE_PER_PARTY = 32;
    uint256 public constant MAX_CID_BYTES = 128;

    bytes32 private immutable EVIDENCE_TYPEHASH =
        keccak256(abi.encodePacked("SubmitEvidence(Payment payment,uint256 nonce,string cid,", SIGNED_FIELDS));

    mapping(bytes32 key => mapping(uint256 index => EvidenceEntry)) private _evidence;

    event EvidenceSubmitted(bytes32 indexed key, address indexed submitter, uint256 index, string cid);

    error NoRequest(bytes32 key);
    error NotAParty(address actor);
    error InvalidCidLength(uint256 length, uint256 limit);
    error EvidenceLimitReached(address actor, uint256 limit);

    function submitEvidence(PaymentInfo calldata info, uint256 nonce, string calldata cid) external {
        _submit(info, nonce, cid, msg.sender);
    }

    function submitEvidenceBySig(
        PaymentInfo calldata info,
        uint256 nonce,
        string calldata cid,
        Consent calldata consent
    ) external {
        bytes memory fields = abi.encode(nonce, keccak256(bytes(cid)));
        _submit(info, nonce, cid, _signer(EVIDENCE_TYPEHASH, info, fields, consent));
    }

    /// @notice All of a request's entries, oldest first. There are at most 96.
    function getEvidence(bytes32 key) external view returns (EvidenceEntry[] memory entries) {
        entries = new EvidenceEntry[](_evidenceCount(_disputes[key]));
        for (uint256 i; i < entries.length; ++i) {
            entries[i] = _evidence[key][i];
        }
    }

    function _submit(PaymentInfo calldata info, uint256 nonce, string calldata cid, address actor) private {
        bytes32 key = getRequestKey(_idOf(info), nonce);
        Dispute storage request = _disputes[key];
        require(request.requested != 0, NoRequest(key));
        uint256 length = bytes(cid).length;
        require(length != 0 && length <= MAX_CID_BYTES, InvalidCidLength(length, MAX_CID_BYTES));

        uint256 index = _evidenceCount(request);
        require(
            _countEntry(info, request, actor) <= MAX_EVIDENCE_PER_PARTY,
            EvidenceLimitReached(actor, MAX_EVIDENCE_PER_PARTY)
        );
        _evidence[key][index] = EvidenceEntry({
            submitter: actor, submittedAt: Time.timestamp(), blockNumber: SafeCast.toUint48(block.number)
        });

        emit EvidenceSubmitted(key, actor, index, cid);
    }

    /// @return How many entries the actor's party has, with this one.
    function _countEntry(PaymentInfo calldata info, Dispute storage request, address actor) private returns (uint256) {
        if (actor == info.payer) return ++request.payerEvidence;
        if (_actsForMerchant(info, actor)) return ++request.merchantEvidence;
        require(actor == getTerms().arbiter, NotAParty(actor));
        return ++request.arbiterEvidence;
    }

    function _evidenceCount(Dispute storage request) private view returns (uint256) {
        return uint256(request.payerEvidence) + request.merchantEvidence + request.arbiterEvidence;
    }
}
