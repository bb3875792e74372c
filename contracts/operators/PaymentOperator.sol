// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {ICondition} from "../conditions/ICondition.sol";
import {PaymentInfo} from "../escrow/PaymentInfo.sol";
import {Dispute, Outcome, RequestStatus} from "./Dispute.sol";
import {Payment} from "./OperatorState.sol";
import {Terms} from "./Terms.sol";
import {Batches} from "./modules/Batches.sol";
import {Delegates} from "./modules/Delegates.sol";
import {EscrowPeriod} from "./modules/EscrowPeriod.sol";
import {Payouts} from "./modules/Payouts.sol";
import {Consent, SIGNED_FIELDS} from "./modules/SignedActions.sol";

/// @notice The actions that every kind of operator has. A kind decides who may release, and who besides the merchant
/// may refund.
/// @dev Held money leaves only to the payment's payer, to its receiver, or as the fee that the payer signed.
abstract contract PaymentOperator is EscrowPeriod, Delegates, Payouts, Batches {
    /// @notice The arguments of one `authorize`, whose amount is always `info.maxAmount`.
    struct Authorization {
        PaymentInfo info;
        address tokenCollector;
        bytes collectorData;
    }

    bytes32 private immutable RELEASE_TYPEHASH =
        keccak256(abi.encodePacked("Release(Payment payment,uint256 amount,uint256 revision,", SIGNED_FIELDS));
    bytes32 private immutable REFUND_IN_ESCROW_TYPEHASH =
        keccak256(abi.encodePacked("RefundInEscrow(Payment payment,uint256 amount,uint256 revision,", SIGNED_FIELDS));

    /// @notice The escrow's event in the same transaction has the `PaymentInfo`, but does not index the parties.
    event PaymentOpened(bytes32 indexed paymentHash, address indexed payer, address indexed receiver);
    event Conceded(bytes32 indexed paymentHash, uint256 total);
    event Expired(bytes32 indexed paymentHash, uint256 amount);

    error NotFullAmount(uint256 amount, uint256 fullAmount);
    error AmountTooLarge(uint256 amount, uint256 limit);
    error UnknownCollector(address tokenCollector);
    error ConditionNotMet(ICondition condition);
    error ConcessionLowered(uint256 amount, uint256 conceded);
    error NotExpired(bytes32 paymentHash, uint256 expiresAt);

    /// @notice Takes a payment into escrow. Anyone may call it; the arguments are those of the escrow's own function.
    function authorize(PaymentInfo calldata info, uint256 amount, address tokenCollector, bytes calldata collectorData)
        external
        nonReentrant
    {
        Terms memory terms = getTerms();
        _admit(info, terms, amount, tokenCollector);
        _requireCaptureWindow(info, terms);

        ESCROW.authorize(info, amount, tokenCollector, collectorData);
        _record(info, terms, amount);
    }

    function authorizeMany(Authorization[] calldata items) external returns (bool[] memory succeeded) {
        succeeded = _newBatch(items.length);
        for (uint256 i; i < items.length; ++i) {
            Authorization calldata item = items[i];
            succeeded[i] = _tryItem(
                i,
                abi.encodeCall(
                    this.authorize, (item.info, item.info.maxAmount, item.tokenCollector, item.collectorData)
                )
            );
        }
    }

    /// @notice Ends the payment: the payer gets what was conceded, and the merchant the rest.
    function release(PaymentInfo calldata info) external nonReentrant {
        Payment memory payment = _load(info);
        _requireHeld(payment);
        _release(info, payment, payment.held - _disputes[payment.id].payerShare, msg.sender);
    }

    /// @notice Pays the merchant `amount` of what they are owed. If that is all of it, this is `release`.
    function releasePart(PaymentInfo calldata info, uint256 amount) external nonReentrant {
        _release(info, _load(info), amount, msg.sender);
    }

    /// @notice The signed `releasePart`. Unless the payer signed it, it pays up to `amount`, should less be owed by now.
    /// @dev Else a payer could void each approval that a delivery's arbiter signs, by releasing one unit ahead of it.
    function releaseBySig(PaymentInfo calldata info, uint256 amount, uint256 revision, Consent calldata consent)
        external
        nonReentrant
    {
        Payment memory payment = _load(info);
        _requireRevision(payment.id, revision);
        address signer = _signer(RELEASE_TYPEHASH, info, abi.encode(amount, revision), consent);
        if (signer != info.payer && amount <= info.maxAmount) {
            amount = Math.min(amount, Math.saturatingSub(payment.held, _disputes[payment.id].payerShare));
        }
        _release(info, payment, amount, signer);
    }

    function releaseMany(PaymentInfo[] calldata infos) external returns (bool[] memory succeeded) {
        succeeded = _newBatch(infos.length);
        for (uint256 i; i < infos.length; ++i) {
            succeeded[i] = _tryItem(i, abi.encodeCall(this.release, (infos[i])));
        }
    }

    /// @notice Gives held money back to the payer.
    /// From the merchant or a delegate, all that is held is repaid now. Less is a concession, which is paid when the
    /// payment ends; `amount` is then a running total, so that a retry cannot count twice.
    /// From the arbiter it is a ruling: `amount` goes to the payer and the rest to the merchant.
    function refundInEscrow(PaymentInfo calldata info, uint256 amount) external nonReentrant {
        _refundInEscrow(info, _load(info), amount, msg.sender);
    }

    function refundInEscrowBySig(PaymentInfo calldata info, uint256 amount, uint256 revision, Consent calldata consent)
        external
        nonReentrant
    {
        Payment memory payment = _load(info);
        _requireRevision(payment.id, revision);
        address signer = _signer(REFUND_IN_ESCROW_TYPEHASH, info, abi.encode(amount, revision), consent);
        _refundInEscrow(info, payment, amount, signer);
    }

    /// @notice Returns all that is still held to the payer, from `authorizationExpiry` on. Anyone may call it.
    function expire(PaymentInfo calldata info) external nonReentrant {
        Payment memory payment = _loadFromEscrow(info);
        _requireHeld(payment);
        require(block.timestamp >= info.authorizationExpiry, NotExpired(payment.id, info.authorizationExpiry));

        // A request made after the outcome is about a tab's released claim, none of which this returns.
        if (_disputes[payment.id].outcome == Outcome.Undecided) _closeRequest(payment.id, RequestStatus.Approved);

        emit Expired(payment.id, payment.held);

        ESCROW.void(info);
    }

    /// @dev Reverts unless `actor` may release now.
    function _checkRelease(PaymentInfo calldata info, Payment memory payment, address actor, bool inFull)
        internal
        view
        virtual;

    /// @dev Ends the payment: `conceded` goes to the payer and the rest to the merchant.
    function _releaseInFull(PaymentInfo calldata info, Payment memory payment, uint256 conceded) internal virtual;

    /// @dev `refundInEscrow` by someone who does not act for the merchant. `amount` is within what is held.
    function _refundWithoutMerchant(PaymentInfo calldata info, Payment memory payment, uint96 amount, address actor)
        internal
        virtual;

    /// @dev Gives the payment's own request this status, if the operator has requests and one is open.
    function _closeRequest(bytes32 id, RequestStatus status) internal virtual {}

    /// @dev Whoever sees a payer's signature can submit it. Were they free to choose the amount or the collector, they
    /// could use up the payment's hash for one unit.
    function _admit(PaymentInfo calldata info, Terms memory terms, uint256 amount, address tokenCollector) internal {
        bytes32 id = _idOf(info);
        require(amount == info.maxAmount, NotFullAmount(amount, info.maxAmount));
        require(amount <= type(uint96).max, AmountTooLarge(amount, type(uint96).max));
        require(
            tokenCollector == ERC3009_COLLECTOR || tokenCollector == PERMIT2_COLLECTOR, UnknownCollector(tokenCollector)
        );
        _requireOwnFee(info, terms);
        _requireCondition(terms.authorizeCondition, info, amount, msg.sender);

        emit PaymentOpened(id, info.payer, info.receiver);
    }

    function _record(PaymentInfo calldata info, Terms memory terms, uint256 amount) internal {
        if (address(terms.recorder) != address(0)) terms.recorder.record(info, amount);
    }

    function _requireCondition(ICondition condition, PaymentInfo calldata info, uint256 amount, address actor)
        internal
        view
    {
        require(address(condition) == address(0) || condition.check(info, amount, actor), ConditionNotMet(condition));
    }

    function _release(PaymentInfo calldata info, Payment memory payment, uint256 amount, address actor) internal {
        _requireUndecided(payment);
        uint256 conceded = _disputes[payment.id].payerShare;
        uint256 owed = payment.held - conceded;
        bool inFull = _bounded(amount, owed) == owed;
        _checkRelease(info, payment, actor, inFull);
        _requireCondition(payment.terms.releaseCondition, info, amount, actor);

        if (inFull) _releaseInFull(info, payment, conceded);
        else _capture(info, payment.id, amount);
        _record(info, payment.terms, amount);
    }

    function _refundInEscrow(PaymentInfo calldata info, Payment memory payment, uint256 amount, address actor) private {
        _requireHeld(payment);
        uint96 share = _bounded(amount, payment.held);

        if (!_actsForMerchant(info, actor)) {
            _requireUndecided(payment);
            _refundWithoutMerchant(info, payment, share, actor);
        } else if (share == payment.held) {
            _closeRequest(payment.id, RequestStatus.Approved);
            _repay(info, payment, share);
        } else {
            _concede(payment.id, share);
        }
    }

    function _concede(bytes32 id, uint96 total) private {
        Dispute storage dispute = _disputes[id];
        require(total >= dispute.payerShare, ConcessionLowered(total, dispute.payerShare));

        dispute.payerShare = total;

        emit Conceded(id, total);

        if (total >= dispute.requested) _closeRequest(id, RequestStatus.Approved);
    }
}
