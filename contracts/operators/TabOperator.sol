// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Time} from "@openzeppelin/contracts/utils/types/Time.sol";

import {PaymentInfo} from "../escrow/PaymentInfo.sol";
import {MarketplaceRules} from "./MarketplaceRules.sol";
import {EscrowDeployment, OperatorState, Payment} from "./OperatorState.sol";
import {Consent, SIGNED_FIELDS} from "./modules/SignedActions.sol";

/// @notice One hold for many purchases. The payer locks a deposit and signs running totals off chain. The merchant
/// closes the tab with a claim, to which the marketplace's rules then apply. The rest is always the payer's.
///
///     authorize ── open ──▶ closeTab ── escrow period, disputes ──▶ the claim is paid out, and the rest returned
///                     └───▶ closeBy ──▶ anyone returns the deposit
///
/// @dev The deposit's signature covers nothing but the `PaymentInfo`, so its salt holds what else a tab needs. From the
/// top: the voucher key in 160 bits, `closeBy` in 48, and 48 that are free. Every amount in a release, a concession, a
/// request or a ruling is a part of the claim.
contract TabOperator is MarketplaceRules {
    /// @notice The voucher key's word that the payer owes up to `total`.
    /// @param sequence Tells apart two vouchers with one total. It matters only off chain.
    struct Voucher {
        uint256 total;
        uint256 sequence;
        bytes signature;
    }

    struct Closing {
        uint96 claim;
        uint48 closedAt;
    }

    bytes32 private constant VOUCHER_TYPEHASH = keccak256("Voucher(bytes32 tab,uint256 total,uint256 sequence)");
    bytes32 private immutable SETTLE_TYPEHASH =
        keccak256(abi.encodePacked("SettleTab(Payment payment,uint256 limit,", SIGNED_FIELDS));

    /// @notice Zeros for a tab that was never closed.
    mapping(bytes32 paymentHash => Closing) public closings;

    event TabClosed(bytes32 indexed paymentHash, uint256 claim);

    error TabNotClosed(bytes32 paymentHash, uint256 closeBy);
    error TabAlreadyClosed(bytes32 paymentHash);
    error TooLateToClose(bytes32 paymentHash, uint256 closeBy);
    error NotMerchant(address actor);

    constructor(EscrowDeployment memory deployment) OperatorState(deployment) {}

    /// @notice Claims up to a voucher's total, and starts the escrow period. Merchant or delegate, before `closeBy`.
    /// @dev Only a plain key's signature counts. A contract's could be withdrawn, and with it the total.
    function closeTab(PaymentInfo calldata info, uint256 claim, Voucher calldata voucher) external nonReentrant {
        bytes32 id = _close(info, claim, voucher.total);

        address voucherKey = address(uint160(info.salt >> 96));
        bytes32 digest = _hashTypedDataV4(keccak256(abi.encode(VOUCHER_TYPEHASH, id, voucher.total, voucher.sequence)));
        (address signer, ECDSA.RecoverError failure,) = ECDSA.tryRecoverCalldata(digest, voucher.signature);
        require(failure == ECDSA.RecoverError.NoError && signer == voucherKey, InvalidSignature(voucherKey));
    }

    /// @notice Closes and pays out at once, since the payer has agreed to a claim of up to `limit`. Merchant or
    /// delegate, before `closeBy`.
    /// @dev The payer's own signature is needed, so a stolen voucher key cannot waive the right to dispute.
    function settleTab(PaymentInfo calldata info, uint256 claim, uint256 limit, Consent calldata consent)
        external
        nonReentrant
    {
        address signer = _signer(SETTLE_TYPEHASH, info, abi.encode(limit), consent);
        require(signer == info.payer, NotPayer(signer));

        _close(info, claim, limit);
        _release(info, _load(info), claim, signer);
    }

    /// @notice Returns the whole deposit of a tab that is not closed. The merchant or a delegate may at any time, and
    /// anyone from `closeBy` on.
    function returnDeposit(PaymentInfo calldata info) external nonReentrant {
        Payment memory payment = _loadOpen(info);
        uint256 closeBy = _latestPeriodStart(info);
        require(block.timestamp >= closeBy || _actsForMerchant(info, msg.sender), TabNotClosed(payment.id, closeBy));

        emit RefundedInEscrow(payment.id, payment.held);

        ESCROW.void(info);
    }

    /// @dev Every action of the marketplace starts here, and so waits for the close.
    function _load(PaymentInfo calldata info) internal view override returns (Payment memory payment) {
        payment = _loadFromEscrow(info);
        Closing memory closing = closings[payment.id];
        if (payment.held != 0) {
            require(closing.claim != 0, TabNotClosed(payment.id, _latestPeriodStart(info)));
            payment.unclaimed = info.maxAmount - closing.claim;
            payment.held -= payment.unclaimed;
        }
        payment.periodStart = closing.closedAt;
    }

    /// @dev This is `closeBy`.
    function _latestPeriodStart(PaymentInfo calldata info) internal pure override returns (uint256) {
        return (info.salt >> 48) & type(uint48).max;
    }

    function _close(PaymentInfo calldata info, uint256 claim, uint256 signed) private returns (bytes32 id) {
        Payment memory payment = _loadOpen(info);
        id = payment.id;
        uint256 closeBy = _latestPeriodStart(info);
        require(_actsForMerchant(info, msg.sender), NotMerchant(msg.sender));
        require(block.timestamp < closeBy, TooLateToClose(id, closeBy));

        closings[id] = Closing({claim: _bounded(claim, Math.min(signed, payment.held)), closedAt: Time.timestamp()});

        emit TabClosed(id, claim);
    }

    function _loadOpen(PaymentInfo calldata info) private view returns (Payment memory payment) {
        payment = _loadFromEscrow(info);
        _requireHeld(payment);
        require(closings[payment.id].claim == 0, TabAlreadyClosed(payment.id));
    }
}
