// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Clones} from "@openzeppelin/contracts/proxy/Clones.sol";
import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {Time} from "@openzeppelin/contracts/utils/types/Time.sol";

import {IAuthCaptureEscrow} from "./IAuthCaptureEscrow.sol";
import {FULL_BPS, PaymentHash, PaymentInfo} from "./PaymentInfo.sol";
import {TokenStore} from "./TokenStore.sol";
import {CollectorType, TokenCollector} from "./collectors/TokenCollector.sol";

/// @notice The escrow for chains that lack the canonical one. It has no owner, pause or upgrade.
contract AuthCaptureEscrow is IAuthCaptureEscrow, ReentrancyGuardTransient {
    using PaymentHash for PaymentInfo;

    address private immutable STORE_IMPLEMENTATION = address(new TokenStore());

    mapping(bytes32 paymentInfoHash => PaymentState) private _states;

    /// @inheritdoc IAuthCaptureEscrow
    function authorize(
        PaymentInfo calldata paymentInfo,
        uint256 amount,
        address tokenCollector,
        bytes calldata collectorData
    ) external nonReentrant {
        (bytes32 id, uint120 value) = _admit(paymentInfo, amount);

        _states[id] = PaymentState({hasCollectedPayment: true, capturableAmount: value, refundableAmount: 0});

        emit PaymentAuthorized(id, paymentInfo, amount, tokenCollector);

        _collect(paymentInfo, amount, tokenCollector, collectorData, CollectorType.Payment);
    }

    /// @inheritdoc IAuthCaptureEscrow
    function charge(
        PaymentInfo calldata paymentInfo,
        uint256 amount,
        address tokenCollector,
        bytes calldata collectorData,
        uint256 feeAmount,
        address feeReceiver
    ) external nonReentrant {
        {
            (bytes32 id, uint120 value) = _admit(paymentInfo, amount);
            _checkFee(paymentInfo, amount, feeAmount, feeReceiver);

            _states[id] = PaymentState({hasCollectedPayment: true, capturableAmount: 0, refundableAmount: value});

            emit PaymentCharged(id, paymentInfo, amount, tokenCollector, feeAmount, feeReceiver);
        }

        _collect(paymentInfo, amount, tokenCollector, collectorData, CollectorType.Payment);
        _payReceiver(paymentInfo, amount, feeAmount, feeReceiver);
    }

    /// @inheritdoc IAuthCaptureEscrow
    function capture(PaymentInfo calldata paymentInfo, uint256 amount, uint256 feeAmount, address feeReceiver)
        external
        nonReentrant
    {
        _requireSender(paymentInfo.operator);
        uint120 value = _toAmount(amount);
        _checkFee(paymentInfo, amount, feeAmount, feeReceiver);
        uint48 expiry = paymentInfo.authorizationExpiry;
        require(block.timestamp < expiry, AfterAuthorizationExpiry(Time.timestamp(), expiry));

        bytes32 id = getHash(paymentInfo);
        PaymentState storage state = _states[id];
        require(value <= state.capturableAmount, InsufficientAuthorization(id, state.capturableAmount, amount));

        state.capturableAmount -= value;
        state.refundableAmount += value;

        emit PaymentCaptured(id, amount, feeAmount, feeReceiver);

        _payReceiver(paymentInfo, amount, feeAmount, feeReceiver);
    }

    /// @inheritdoc IAuthCaptureEscrow
    function void(PaymentInfo calldata paymentInfo) external nonReentrant {
        _requireSender(paymentInfo.operator);

        (bytes32 id, uint256 amount) = _clearHold(paymentInfo);

        emit PaymentVoided(id, amount);

        _send(paymentInfo, paymentInfo.payer, amount);
    }

    /// @inheritdoc IAuthCaptureEscrow
    function reclaim(PaymentInfo calldata paymentInfo) external nonReentrant {
        _requireSender(paymentInfo.payer);
        uint48 expiry = paymentInfo.authorizationExpiry;
        require(block.timestamp >= expiry, BeforeAuthorizationExpiry(Time.timestamp(), expiry));

        (bytes32 id, uint256 amount) = _clearHold(paymentInfo);

        emit PaymentReclaimed(id, amount);

        _send(paymentInfo, paymentInfo.payer, amount);
    }

    /// @inheritdoc IAuthCaptureEscrow
    function refund(
        PaymentInfo calldata paymentInfo,
        uint256 amount,
        address tokenCollector,
        bytes calldata collectorData
    ) external nonReentrant {
        _requireSender(paymentInfo.operator);
        uint120 value = _toAmount(amount);
        uint48 expiry = paymentInfo.refundExpiry;
        require(block.timestamp < expiry, AfterRefundExpiry(Time.timestamp(), expiry));

        bytes32 id = getHash(paymentInfo);
        PaymentState storage state = _states[id];
        require(value <= state.refundableAmount, RefundExceedsCapture(amount, state.refundableAmount));

        state.refundableAmount -= value;

        emit PaymentRefunded(id, amount, tokenCollector);

        _collect(paymentInfo, amount, tokenCollector, collectorData, CollectorType.Refund);
        _send(paymentInfo, paymentInfo.payer, amount);
    }

    /// @inheritdoc IAuthCaptureEscrow
    function getHash(PaymentInfo calldata paymentInfo) public view returns (bytes32) {
        return paymentInfo.hash(address(this));
    }

    /// @inheritdoc IAuthCaptureEscrow
    function getTokenStore(address operator) public view returns (address) {
        return Clones.predictDeterministicAddress(STORE_IMPLEMENTATION, bytes20(operator));
    }

    /// @inheritdoc IAuthCaptureEscrow
    function paymentState(bytes32 paymentInfoHash) external view returns (PaymentState memory state) {
        return _states[paymentInfoHash];
    }

    function _clearHold(PaymentInfo calldata info) private returns (bytes32 id, uint256 amount) {
        id = getHash(info);
        amount = _states[id].capturableAmount;
        require(amount != 0, ZeroAuthorization(id));

        _states[id].capturableAmount = 0;
    }

    /// @dev The collector is anyone's code, so only the store's balance is believed.
    function _collect(
        PaymentInfo calldata info,
        uint256 amount,
        address collector,
        bytes calldata collectorData,
        CollectorType expected
    ) private {
        require(TokenCollector(collector).collectorType() == expected, InvalidCollectorForOperation());

        address store = getTokenStore(info.operator);
        uint256 target = IERC20(info.token).balanceOf(store) + amount;
        TokenCollector(collector).collectTokens(info, store, amount, collectorData);
        require(IERC20(info.token).balanceOf(store) == target, TokenCollectionFailed());
    }

    function _payReceiver(PaymentInfo calldata info, uint256 amount, uint256 feeAmount, address feeReceiver) private {
        if (feeAmount != 0) _send(info, feeReceiver, feeAmount);
        if (amount != feeAmount) _send(info, info.receiver, amount - feeAmount);
    }

    function _send(PaymentInfo calldata info, address recipient, uint256 amount) private {
        address store = getTokenStore(info.operator);
        if (store.code.length == 0) {
            Clones.cloneDeterministic(STORE_IMPLEMENTATION, bytes20(info.operator));
            emit TokenStoreCreated(info.operator, store);
        }
        TokenStore(store).sendTokens(info.token, recipient, amount);
    }

    /// @dev The checks that `authorize` and `charge` share.
    function _admit(PaymentInfo calldata info, uint256 amount) private view returns (bytes32 id, uint120 value) {
        _requireSender(info.operator);
        value = _toAmount(amount);
        require(amount <= info.maxAmount, ExceedsMaxAmount(amount, info.maxAmount));

        (uint48 approval, uint48 capturing, uint48 refunding) =
            (info.preApprovalExpiry, info.authorizationExpiry, info.refundExpiry);
        require(block.timestamp < approval, AfterPreApprovalExpiry(Time.timestamp(), approval));
        require(approval <= capturing && capturing <= refunding, InvalidExpiries(approval, capturing, refunding));

        (uint16 minBps, uint16 maxBps) = (info.minFeeBps, info.maxFeeBps);
        require(maxBps <= FULL_BPS, FeeBpsOverflow(maxBps));
        require(minBps <= maxBps, InvalidFeeBpsRange(minBps, maxBps));

        id = getHash(info);
        require(!_states[id].hasCollectedPayment, PaymentAlreadyCollected(id));
    }

    function _requireSender(address expected) private view {
        require(msg.sender == expected, InvalidSender(msg.sender, expected));
    }

    function _checkFee(PaymentInfo calldata info, uint256 amount, uint256 feeAmount, address feeReceiver) private pure {
        uint256 minFee = amount * info.minFeeBps / FULL_BPS;
        uint256 maxFee = amount * info.maxFeeBps / FULL_BPS;
        require(minFee <= feeAmount && feeAmount <= maxFee, FeeAmountOutOfRange(feeAmount, minFee, maxFee));
        require(feeAmount == 0 || feeReceiver != address(0), ZeroFeeReceiver());

        address agreed = info.feeReceiver;
        require(agreed == address(0) || agreed == feeReceiver, InvalidFeeReceiver(feeReceiver, agreed));
    }

    function _toAmount(uint256 amount) private pure returns (uint120) {
        require(amount != 0, ZeroAmount());
        require(amount <= type(uint120).max, AmountOverflow(amount, type(uint120).max));
        // forge-lint: disable-next-line(unsafe-typecast)
        return uint120(amount);
    }
}
