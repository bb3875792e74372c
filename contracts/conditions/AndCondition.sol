// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {PaymentInfo} from "../escrow/PaymentInfo.sol";
import {CompositeCondition} from "./CompositeCondition.sol";
import {ICondition} from "./ICondition.sol";

/// @notice Met when every part is. Parts are asked in order, until the answer is known.
contract AndCondition is CompositeCondition {
    constructor(ICondition[] memory parts) CompositeCondition(parts) {}

    /// @inheritdoc ICondition
    function check(PaymentInfo calldata info, uint256 amount, address actor) external view returns (bool) {
        for (uint256 i; i < _parts.length; ++i) {
            if (!_parts[i].check(info, amount, actor)) return false;
        }
        return true;
    }
}
