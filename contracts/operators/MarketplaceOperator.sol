// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {PaymentInfo} from "../escrow/PaymentInfo.sol";
import {MarketplaceRules} from "./MarketplaceRules.sol";
import {EscrowDeployment, OperatorState} from "./OperatorState.sol";
import {Terms} from "./Terms.sol";

/// @notice One hold for each purchase, under the marketplace's rules.
contract MarketplaceOperator is MarketplaceRules {
    error ChargeWouldSkipEscrow(uint256 escrowPeriodSeconds);

    constructor(EscrowDeployment memory deployment) OperatorState(deployment) {}

    /// @notice Takes a payment and pays the merchant at once. The arguments are those of the escrow's own function.
    /// @dev A payer's signature does not say whether it is for `authorize` or `charge`. So this works only where the
    /// terms promise no escrow period, and both conditions apply.
    function charge(
        PaymentInfo calldata info,
        uint256 amount,
        address tokenCollector,
        bytes calldata collectorData,
        uint256 feeAmount,
        address feeReceiver
    ) external nonReentrant {
        Terms memory terms = getTerms();
        require(terms.escrowPeriodSeconds == 0, ChargeWouldSkipEscrow(terms.escrowPeriodSeconds));
        _admit(info, terms, amount, tokenCollector);
        _requireCondition(terms.releaseCondition, info, amount, msg.sender);

        ESCROW.charge(info, amount, tokenCollector, collectorData, feeAmount, feeReceiver);
        _record(info, terms, amount);
    }
}
