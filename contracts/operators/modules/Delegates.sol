// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {PaymentInfo} from "../../escrow/PaymentInfo.sol";
import {Consent, SignedActions} from "./SignedActions.sol";

/// @notice A merchant's hot keys. One can give held money back to its payer, close tabs and file evidence, on this
/// operator only. It cannot redirect money or spend the refund allowance.
abstract contract Delegates is SignedActions {
    bytes32 private constant SET_DELEGATE_TYPEHASH = keccak256(
        "SetDelegate(address delegate,bool allowed,uint256 revision,address signer,uint256 salt,uint48 deadline)"
    );

    mapping(address merchant => mapping(address delegate => bool)) public isDelegate;

    /// @notice How often a merchant has changed delegates. A signed change covers it, so that a grant which was never
    /// submitted cannot undo a later revocation.
    mapping(address merchant => uint256) public delegateRevision;

    event DelegateSet(address indexed merchant, address indexed delegate, bool allowed);

    error DelegateIsArbiter(address delegate);

    function setDelegate(address delegate, bool allowed) external {
        _setDelegate(msg.sender, delegate, allowed);
    }

    function setDelegateBySig(address delegate, bool allowed, Consent calldata consent) external {
        bytes memory fields = abi.encode(SET_DELEGATE_TYPEHASH, delegate, allowed, delegateRevision[consent.signer]);
        _setDelegate(_signer(fields, consent), delegate, allowed);
    }

    function _actsForMerchant(PaymentInfo calldata info, address actor) internal view returns (bool) {
        return actor == info.receiver || isDelegate[info.receiver][actor];
    }

    function _setDelegate(address merchant, address delegate, bool allowed) private {
        // Or a merchant could turn the arbiter's rulings into concessions, and its evidence into their own.
        require(delegate != getTerms().arbiter, DelegateIsArbiter(delegate));

        isDelegate[merchant][delegate] = allowed;
        delegateRevision[merchant] += 1;

        emit DelegateSet(merchant, delegate, allowed);
    }
}
