// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Clones} from "@openzeppelin/contracts/proxy/Clones.sol";

import {FULL_BPS} from "../escrow/PaymentInfo.sol";
import {PROXY_BYTES, SilenceRule, TERMS_BYTES, Terms} from "./Terms.sol";

enum OperatorKind {
    Marketplace,
    Delivery,
    Tab
}

/// @notice Deploys operators, each at an address that follows from its kind and terms, and proves which are its own.
/// @dev It has no owner and no storage. Genuine means that the code is ours and the terms are enforced; whether the
/// arbiter, the conditions and the recorder deserve trust is for each party to judge.
contract OperatorFactory {
    /// @notice The limit on each of the escrow period, the freeze and the time to rule.
    uint256 public constant MAX_DURATION = 365 days;

    address public immutable MARKETPLACE_IMPLEMENTATION;
    address public immutable DELIVERY_IMPLEMENTATION;
    address public immutable TAB_IMPLEMENTATION;

    event OperatorDeployed(address indexed operator, address indexed arbiter, OperatorKind kind);

    error NotAContract(address account);
    error NoArbiter();
    error InvalidDuration(string term, uint256 value, uint256 min, uint256 max);
    error DeliveryAlwaysRefundsOnSilence();
    error FeeTooHigh(uint256 feeBps);
    error FeeShareMismatch(uint16 feeBps, address recipient);
    error NotGenuine(address operator);

    constructor(address marketplaceImplementation, address deliveryImplementation, address tabImplementation) {
        _requireContract(marketplaceImplementation);
        _requireContract(deliveryImplementation);
        _requireContract(tabImplementation);

        MARKETPLACE_IMPLEMENTATION = marketplaceImplementation;
        DELIVERY_IMPLEMENTATION = deliveryImplementation;
        TAB_IMPLEMENTATION = tabImplementation;
    }

    /// @notice Deploys the operator for these terms, unless it exists already.
    function deploy(OperatorKind kind, Terms calldata terms) external returns (address operator) {
        bytes memory args = abi.encode(terms);
        operator = _addressOf(kind, args);
        if (operator.code.length != 0) return operator;

        _checkTerms(kind, terms);

        emit OperatorDeployed(operator, terms.arbiter, kind);

        Clones.cloneDeterministicWithImmutableArgs(_implementationOf(kind), args, 0);
    }

    function computeAddress(OperatorKind kind, Terms calldata terms) external view returns (address) {
        return _addressOf(kind, abi.encode(terms));
    }

    /// @notice The kind and terms of a genuine operator. It reverts for any other address, and calls none.
    function describe(address operator) external view returns (OperatorKind kind, Terms memory terms) {
        bool genuine;
        (genuine, kind) = _identify(operator);
        require(genuine, NotGenuine(operator));

        terms = abi.decode(Clones.fetchCloneArgs(operator), (Terms));
    }

    function isGenuine(address operator) external view returns (bool genuine) {
        (genuine,) = _identify(operator);
    }

    function _identify(address operator) private view returns (bool genuine, OperatorKind kind) {
        if (operator.code.length != PROXY_BYTES + TERMS_BYTES) return (false, kind);

        bytes memory args = Clones.fetchCloneArgs(operator);
        if (operator == _addressOf(OperatorKind.Marketplace, args)) return (true, OperatorKind.Marketplace);
        if (operator == _addressOf(OperatorKind.Delivery, args)) return (true, OperatorKind.Delivery);
        return (operator == _addressOf(OperatorKind.Tab, args), OperatorKind.Tab);
    }

    function _addressOf(OperatorKind kind, bytes memory args) private view returns (address) {
        return Clones.predictDeterministicAddressWithImmutableArgs(_implementationOf(kind), args, 0);
    }

    function _implementationOf(OperatorKind kind) private view returns (address) {
        if (kind == OperatorKind.Marketplace) return MARKETPLACE_IMPLEMENTATION;
        return kind == OperatorKind.Delivery ? DELIVERY_IMPLEMENTATION : TAB_IMPLEMENTATION;
    }

    function _checkTerms(OperatorKind kind, Terms memory terms) private view {
        require(terms.arbiter != address(0), NoArbiter());

        // A period of zero is for `charge`, which only a marketplace has.
        uint256 shortestPeriod = kind == OperatorKind.Marketplace ? 0 : 1;
        _checkDuration("escrowPeriodSeconds", terms.escrowPeriodSeconds, shortestPeriod, MAX_DURATION);
        if (kind != OperatorKind.Delivery) {
            _checkDuration("freezeSeconds", terms.freezeSeconds, 0, MAX_DURATION);
            _checkDuration("rulingSeconds", terms.rulingSeconds, 1, MAX_DURATION);
        } else {
            _checkDuration("freezeSeconds", terms.freezeSeconds, 0, 0);
            _checkDuration("rulingSeconds", terms.rulingSeconds, 0, 0);
            require(terms.onArbiterSilence == SilenceRule.Refund, DeliveryAlwaysRefundsOnSilence());
        }

        require(terms.feeBps() <= FULL_BPS, FeeTooHigh(terms.feeBps()));
        _checkShare(terms.operatorFeeBps, terms.operatorFeeRecipient);
        _checkShare(terms.protocolFeeBps, terms.protocolFeeRecipient);

        _checkPlugin(address(terms.authorizeCondition));
        _checkPlugin(address(terms.releaseCondition));
        _checkPlugin(address(terms.recorder));
    }

    function _checkPlugin(address plugin) private view {
        if (plugin != address(0)) _requireContract(plugin);
    }

    function _requireContract(address account) private view {
        require(account.code.length != 0, NotAContract(account));
    }

    function _checkDuration(string memory term, uint256 value, uint256 min, uint256 max) private pure {
        require(min <= value && value <= max, InvalidDuration(term, value, min, max));
    }

    function _checkShare(uint16 bps, address recipient) private pure {
        require((bps == 0) == (recipient == address(0)), FeeShareMismatch(bps, recipient));
    }
}
