// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {PaymentHash, PaymentInfo} from "../PaymentInfo.sol";
import {IMulticall3, SignatureCollector} from "./SignatureCollector.sol";

interface IPermit2 {
    struct TokenPermissions {
        address token;
        uint256 amount;
    }

    struct PermitTransferFrom {
        TokenPermissions permitted;
        uint256 nonce;
        uint256 deadline;
    }

    struct SignatureTransferDetails {
        address to;
        uint256 requestedAmount;
    }

    function permitTransferFrom(
        PermitTransferFrom calldata permit,
        SignatureTransferDetails calldata transferDetails,
        address owner,
        bytes calldata signature
    ) external;
}

/// @notice Collects any ERC-20 with a Permit2 signature, from a payer who has approved Permit2.
contract Permit2PaymentCollector is SignatureCollector {
    IPermit2 public immutable PERMIT2;

    constructor(address escrow, IPermit2 permit2, IMulticall3 multicall3) SignatureCollector(escrow, multicall3) {
        PERMIT2 = permit2;
    }

    function _collect(PaymentInfo calldata info, address tokenStore, uint256 amount, bytes calldata collectorData)
        internal
        override
    {
        IPermit2.PermitTransferFrom memory permit = IPermit2.PermitTransferFrom({
            permitted: IPermit2.TokenPermissions({token: info.token, amount: info.maxAmount}),
            nonce: uint256(PaymentHash.nonce(info, ESCROW)),
            deadline: info.preApprovalExpiry
        });
        IPermit2.SignatureTransferDetails memory transfer =
            IPermit2.SignatureTransferDetails({to: tokenStore, requestedAmount: amount});

        PERMIT2.permitTransferFrom(permit, transfer, info.payer, _unwrap(collectorData));
    }
}
