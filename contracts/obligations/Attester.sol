// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {
    AttestationRequest,
    AttestationRequestData,
    IEAS
} from "@ethereum-attestation-service/eas-contracts/contracts/IEAS.sol";
import {ISchemaRegistry} from "@ethereum-attestation-service/eas-contracts/contracts/ISchemaRegistry.sol";
import {ISchemaResolver} from "@ethereum-attestation-service/eas-contracts/contracts/resolver/ISchemaResolver.sol";

/// @notice A contract that attests under one schema, irrevocably, with data that generic EAS tools can decode.
/// @dev The schema has no resolver, so anyone can attest under it. It is the attester that shows what is genuine.
abstract contract Attester {
    IEAS public immutable EAS;
    bytes32 public immutable SCHEMA;

    constructor(IEAS eas) {
        EAS = eas;
        SCHEMA = keccak256(abi.encodePacked(getSchemaAbi(), address(0), false));

        // Anyone may have registered it first, and EAS refuses a second registration.
        ISchemaRegistry registry = eas.getSchemaRegistry();
        if (registry.getSchema(SCHEMA).uid == 0) {
            registry.register(getSchemaAbi(), ISchemaResolver(address(0)), false);
        }
    }

    function getSchemaAbi() public pure virtual returns (string memory);

    function _attest(address recipient, bytes32 refUid, uint64 expiry, bytes memory data) internal returns (bytes32) {
        AttestationRequestData memory request = AttestationRequestData({
            recipient: recipient, expirationTime: expiry, revocable: false, refUID: refUid, data: data, value: 0
        });
        return EAS.attest(AttestationRequest({schema: SCHEMA, data: request}));
    }
}
