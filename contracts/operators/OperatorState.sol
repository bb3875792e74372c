// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

import {IAuthCaptureEscrow} from "../escrow/IAuthCaptureEscrow.sol";
import {PaymentHash, PaymentInfo} from "../escrow/PaymentInfo.sol";
import {Dispute, Outcome, RequestStatus} from "./Dispute.sol";
import {PROXY_BYTES, TERMS_BYTES, Terms} from "./Terms.sol";

/// @notice The escrow that an operator runs on, and the collectors that it trusts.
struct EscrowDeployment {
    IAuthCaptureEscrow escrow;
    address erc3009Collector;
    address permit2Collector;
    address refundCollector;
}

/// @dev What an action needs to know of a payment, read once at its start.
/// @param held What the escrow holds now, apart from `unclaimed`.
/// @param unclaimed The part of a tab's deposit that the merchant did not claim. It leaves with the payer's share.
/// @param refundable What was paid out, less what was refunded since.
/// @param periodStart When the escrow period starts.
struct Payment {
    bytes32 id;
    uint256 held;
    uint256 unclaimed;
    uint256 refundable;
    uint256 periodStart;
    Terms terms;
}

/// @notice What every module of an operator shares: the escrow, the terms and the slot of each payment.
abstract contract OperatorState is ReentrancyGuardTransient {
    IAuthCaptureEscrow public immutable ESCROW;
    address internal immutable ERC3009_COLLECTOR;
    address internal immutable PERMIT2_COLLECTOR;
    address internal immutable REFUND_COLLECTOR;

    /// @dev The key is the payment's hash, or a request's key where its nonce is above zero.
    mapping(bytes32 key => Dispute) internal _disputes;

    error WrongOperator(address operator);
    error UnknownPayment(bytes32 paymentHash);
    error NothingHeld(bytes32 paymentHash);
    error AlreadyDecided(bytes32 paymentHash);
    error AlreadyRuled(bytes32 key);
    error InvalidAmount(uint256 amount, uint256 max);
    error NotPayer(address actor);
    error NotArbiter(address actor);
    error NotPayerOrArbiter(address actor);

    constructor(EscrowDeployment memory deployment) {
        ESCROW = deployment.escrow;
        ERC3009_COLLECTOR = deployment.erc3009Collector;
        PERMIT2_COLLECTOR = deployment.permit2Collector;
        REFUND_COLLECTOR = deployment.refundCollector;
    }

    /// @notice Any contract can answer this. Ask `OperatorFactory.describe` to know that the answer is enforced.
    function getTerms() public view returns (Terms memory terms) {
        // The factory validated these words, and they are laid out as in memory. Not decoding them saves 1,850 gas.
        assembly ("memory-safe") {
            extcodecopy(address(), terms, PROXY_BYTES, TERMS_BYTES)
        }
    }

    /// @param key A payment's hash, or a request's key.
    function getDispute(bytes32 key) external view returns (Dispute memory dispute) {
        dispute = _disputes[key];
        if (dispute.requested == 0) dispute.status = RequestStatus.None;
    }

    function _idOf(PaymentInfo calldata info) internal view returns (bytes32) {
        require(info.operator == address(this), WrongOperator(info.operator));
        return PaymentHash.hash(info, address(ESCROW));
    }

    /// @dev The payment as the operator's rules see it.
    function _load(PaymentInfo calldata info) internal view virtual returns (Payment memory) {
        return _loadFromEscrow(info);
    }

    function _loadFromEscrow(PaymentInfo calldata info) internal view returns (Payment memory) {
        bytes32 id = _idOf(info);
        IAuthCaptureEscrow.PaymentState memory state = ESCROW.paymentState(id);
        require(state.hasCollectedPayment, UnknownPayment(id));

        return Payment({
            id: id,
            held: state.capturableAmount,
            unclaimed: 0,
            refundable: state.refundableAmount,
            periodStart: info.preApprovalExpiry,
            terms: getTerms()
        });
    }

    function _requireUndecided(Payment memory payment) internal view {
        _requireHeld(payment);
        require(_disputes[payment.id].outcome == Outcome.Undecided, AlreadyDecided(payment.id));
    }

    function _requireHeld(Payment memory payment) internal pure {
        require(payment.held != 0, NothingHeld(payment.id));
    }

    /// @dev Every amount fits, since no payment above 2^96 - 1 is admitted and `max` is never more than the payment.
    function _bounded(uint256 amount, uint256 max) internal pure returns (uint96) {
        require(amount != 0 && amount <= max, InvalidAmount(amount, max));
        // forge-lint: disable-next-line(unsafe-typecast)
        return uint96(amount);
    }
}
