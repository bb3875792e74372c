// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Attestation, IEAS} from "@ethereum-attestation-service/eas-contracts/contracts/IEAS.sol";

import {PaymentInfo} from "../escrow/PaymentInfo.sol";
import {ICondition} from "./ICondition.sol";

/// @notice Met when the payer holds a live EAS attestation of one schema from one attester, such as an identity check.
/// @dev EAS cannot look an attestation up by its recipient, and a payment has no room to name one. So it is linked
/// here once, by anyone, and read from EAS at each check. Its data is not read: holding it must be the whole claim.
contract AttestationCondition is ICondition {
    IEAS public immutable EAS;
    bytes32 public immutable SCHEMA;
    address public immutable ATTESTER;

    mapping(address holder => bytes32 uid) public attestationOf;

    event Linked(address indexed holder, bytes32 uid);

    error NotAContract(address account);
    error NoSchemaOrAttester();
    error AttestationNotAccepted(bytes32 uid);
    error LinkedAttestationLastsLonger(bytes32 linkedUid);

    constructor(IEAS eas, bytes32 schema, address attester) {
        require(address(eas).code.length != 0, NotAContract(address(eas)));
        require(schema != 0 && attester != address(0), NoSchemaOrAttester());

        EAS = eas;
        SCHEMA = schema;
        ATTESTER = attester;
    }

    /// @notice Makes an attestation count for its recipient.
    /// @dev Since anyone may call this, it never swaps a live attestation for one that expires sooner.
    function link(bytes32 uid) external {
        Attestation memory attestation = EAS.getAttestation(uid);
        require(_isAccepted(attestation), AttestationNotAccepted(uid));

        Attestation memory linked = EAS.getAttestation(attestationOf[attestation.recipient]);
        require(
            !_isAccepted(linked) || _expiryOf(attestation) >= _expiryOf(linked),
            LinkedAttestationLastsLonger(linked.uid)
        );

        attestationOf[attestation.recipient] = uid;

        emit Linked(attestation.recipient, uid);
    }

    /// @inheritdoc ICondition
    function check(PaymentInfo calldata info, uint256, address) external view returns (bool) {
        return _isAccepted(EAS.getAttestation(attestationOf[info.payer]));
    }

    function _isAccepted(Attestation memory attestation) private view returns (bool) {
        return attestation.schema == SCHEMA && attestation.attester == ATTESTER && attestation.revocationTime == 0
            && block.timestamp < _expiryOf(attestation);
    }

    function _expiryOf(Attestation memory attestation) private pure returns (uint256) {
        return attestation.expirationTime == 0 ? type(uint256).max : attestation.expirationTime;
    }
}
