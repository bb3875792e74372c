// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {
    AttestationRequest,
    IEAS,
    RevocationRequest
} from "@ethereum-attestation-service/eas-contracts/contracts/IEAS.sol";
import {ISchemaRegistry} from "@ethereum-attestation-service/eas-contracts/contracts/ISchemaRegistry.sol";
import {ISchemaResolver} from "@ethereum-attestation-service/eas-contracts/contracts/resolver/ISchemaResolver.sol";

import {AttestationCondition} from "../../../contracts/conditions/AttestationCondition.sol";
import {OperatorKind} from "../../../contracts/operators/OperatorFactory.sol";
import {PaymentOperator} from "../../../contracts/operators/PaymentOperator.sol";
import {Terms} from "../../../contracts/operators/Terms.sol";
import {AMOUNT, START} from "../fixture/Defaults.sol";
import {Fixture} from "../fixture/Fixture.sol";

/// @notice The test contract is the attester.
contract AttestationConditionTest is Fixture {
    uint64 private constant NEVER = 0;

    IEAS private eas;
    ISchemaRegistry private registry;
    bytes32 private schema;
    AttestationCondition private condition;

    function setUp() public override {
        super.setUp();
        (address easAddress, address registryAddress) = world.deployEas();
        (eas, registry) = (IEAS(easAddress), ISchemaRegistry(registryAddress));
        schema = registry.register("bool verified", ISchemaResolver(address(0)), true);
        condition = _deploy(easAddress, schema, address(this));

        Terms memory terms = _terms();
        terms.authorizeCondition = condition;
        _prepare(OperatorKind.Marketplace, terms);
    }

    function test_payerCanPayOnceAnyoneHasLinkedTheirAttestation() public {
        bytes32 uid = _attest(payer, NEVER);
        _expectRevert(PaymentOperator.ConditionNotMet.selector, abi.encode(condition));
        operator.authorize(info, AMOUNT, collector, "");

        vm.expectEmit(address(condition));
        emit AttestationCondition.Linked(payer, uid);
        vm.prank(stranger);
        condition.link(uid);

        _authorize();
        _assertSplit(0, 0);
    }

    function test_attestationOfTheActorDoesNotCount() public {
        condition.link(_attest(stranger, NEVER));

        assertFalse(_isMet());
    }

    function test_stopsCountingWhenRevoked() public {
        bytes32 uid = _attest(payer, NEVER);
        condition.link(uid);
        _revoke(uid);

        assertFalse(_isMet());
        _expectNotAccepted(uid);
    }

    function test_stopsCountingAtItsExpiry() public {
        bytes32 uid = _attest(payer, START + 100);
        condition.link(uid);
        _warp(START + 99);
        assertTrue(_isMet());

        _warp(START + 100);
        assertFalse(_isMet());
        _expectNotAccepted(uid);
    }

    function test_refusesAnotherAttesterAnotherSchemaOrNoAttestation() public {
        vm.prank(payer);
        _expectNotAccepted(_attest(payer, NEVER));

        schema = registry.register("bool other", ISchemaResolver(address(0)), true);
        _expectNotAccepted(_attest(payer, NEVER));
        _expectNotAccepted(0);
    }

    function test_strangerCannotSwapInAnAttestationThatExpiresSooner() public {
        (bytes32 brief, bytes32 lasting) = (_attest(payer, START + 100), _attest(payer, NEVER));
        condition.link(brief);
        condition.link(lasting);

        _expectRevert(AttestationCondition.LinkedAttestationLastsLonger.selector, abi.encode(lasting));
        condition.link(brief);

        _revoke(lasting);
        condition.link(brief);
        assertEq(condition.attestationOf(payer), brief);
    }

    function test_incompleteConfigurationDoesNotDeploy() public {
        _expectRevert(AttestationCondition.NotAContract.selector, abi.encode(stranger));
        _deploy(stranger, schema, address(this));
        _expectRevert(AttestationCondition.NoSchemaOrAttester.selector, "");
        _deploy(address(eas), 0, address(this));
        _expectRevert(AttestationCondition.NoSchemaOrAttester.selector, "");
        _deploy(address(eas), schema, address(0));
    }

    function _deploy(address easAddress, bytes32 schemaId, address attester) private returns (AttestationCondition) {
        return AttestationCondition(world.deploy("AttestationCondition", abi.encode(easAddress, schemaId, attester)));
    }

    function _attest(address holder, uint64 expiry) private returns (bytes32) {
        AttestationRequest memory request;
        request.schema = schema;
        (request.data.recipient, request.data.expirationTime, request.data.revocable) = (holder, expiry, true);
        return eas.attest(request);
    }

    function _revoke(bytes32 uid) private {
        RevocationRequest memory request;
        (request.schema, request.data.uid) = (schema, uid);
        eas.revoke(request);
    }

    function _isMet() private view returns (bool) {
        return condition.check(info, AMOUNT, stranger);
    }

    function _expectNotAccepted(bytes32 uid) private {
        _expectRevert(AttestationCondition.AttestationNotAccepted.selector, abi.encode(uid));
        condition.link(uid);
    }
}
