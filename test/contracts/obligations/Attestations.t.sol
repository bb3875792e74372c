// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Attestation} from "@ethereum-attestation-service/eas-contracts/contracts/Common.sol";
import {IEAS} from "@ethereum-attestation-service/eas-contracts/contracts/IEAS.sol";
import {ISchemaResolver} from "@ethereum-attestation-service/eas-contracts/contracts/resolver/ISchemaResolver.sol";

import {Attester} from "../../../contracts/obligations/Attester.sol";
import {ERC20EscrowObligation} from "../../../contracts/obligations/ERC20EscrowObligation.sol";
import {CompositeArbiter} from "../../../contracts/obligations/arbiters/CompositeArbiter.sol";
import {EscrowStatus, Escrows} from "../../../contracts/obligations/escrow/Escrows.sol";
import {ALICE, BOND, DEADLINE, REWARD, SPONSOR, WINDOW_END, WORK} from "./fixture/WorkDefaults.sol";
import {WorkFixture} from "./fixture/WorkFixture.sol";

/// @notice What a generic EAS tool sees. Each `abi.encode` here follows the schema string beside it.
contract AttestationsTest is WorkFixture {
    IEAS private eas;

    function setUp() public override {
        super.setUp();
        eas = world.eas();
    }

    function test_escrowFollowsItsSchemaAndExpiresWithTheWindow() public {
        (offer.bond, offer.confirmable) = (BOND, true);
        _create();
        Attestation memory attestation = eas.getAttestation(uid);

        assertEq(
            _schemaOf(attestation),
            "address token,uint256 amount,address statement,address arbiter,bytes32 demandHash,uint48 deadline,"
            "uint256 bond,bool confirmable"
        );
        bytes32 demandHash = keccak256(offer.demand);
        assertEq(
            attestation.data,
            abi.encode(offer.token, REWARD, offer.statement, oracles, demandHash, DEADLINE, BOND, true)
        );
        assertEq(attestation.attester, address(escrow));
        assertEq(attestation.recipient, SPONSOR);
        assertEq(attestation.expirationTime, WINDOW_END);
        assertFalse(attestation.revocable);
    }

    function test_onlyTheStateSaysThatTheRewardHasLeft() public {
        bytes32 unsolved = world.create(SPONSOR, offer);
        _create();
        _collect(_pass(_submit(ALICE, WORK)));
        vm.warp(WINDOW_END);
        escrow.reclaim(unsolved, offer.demand);

        assertTrue(escrow.getState(uid).status == EscrowStatus.Paid);
        assertTrue(escrow.getState(unsolved).status == EscrowStatus.Reclaimed);
        assertEq(eas.getAttestation(uid).revocationTime, 0);
        assertEq(eas.getAttestation(unsolved).revocationTime, 0);
    }

    function test_commitFollowsItsSchemaAndRefersToTheEscrowForGood() public {
        _create();
        Attestation memory attestation = eas.getAttestation(_submit(ALICE, WORK));

        assertEq(_schemaOf(attestation), "bytes32 commitHash,uint8 commitAlgo,bytes32 hostsHash");
        assertEq(attestation.data, abi.encode(WORK, 1, keccak256(abi.encode(world.hosts()))));
        assertEq(attestation.attester, offer.statement);
        assertEq(attestation.recipient, ALICE);
        assertEq(attestation.refUID, uid);
        assertEq(attestation.expirationTime, 0);
        assertFalse(attestation.revocable);
    }

    function test_preimageFollowsItsSchema() public {
        offer.statement = address(world.hashLock());
        _create();
        world.commit(uid, ALICE, abi.encode("secret"));
        _waitToReveal();
        Attestation memory attestation = eas.getAttestation(world.revealPreimage(uid, ALICE, "secret", 0));

        assertEq(_schemaOf(attestation), "bytes preimage");
        assertEq(attestation.data, abi.encode("secret"));
    }

    function test_demandsAreDescribed() public {
        assertEq(oracles.getDemandAbi(), "address[] oracles,uint8 quorum,bytes data");
        assertEq(world.hashLock().getDemandAbi(), "bytes32 hash");
        assertEq(world.commits().getDemandAbi(), "bytes32 testsCommitHash,uint8 testsCommitAlgo,string[] hosts");
        assertEq(CompositeArbiter(world.deploy("AllArbiter", "")).getDemandAbi(), "address[] arbiters,bytes[] demands");
    }

    function test_schemaThatAStrangerRegisteredFirstIsUsed() public {
        bytes32 schema = eas.getSchemaRegistry().register("string resultCID", ISchemaResolver(address(0)), false);

        assertEq(Attester(world.deploy("DockerResultStatement", abi.encode(escrow))).SCHEMA(), schema);
    }

    function test_secondDeploymentSharesTheSchemaButNoEscrows() public {
        _create();
        ERC20EscrowObligation twin = ERC20EscrowObligation(world.deploy("ERC20EscrowObligation", abi.encode(eas)));
        assertEq(twin.SCHEMA(), escrow.SCHEMA());

        vm.warp(WINDOW_END);
        _expectRevert(Escrows.UnknownEscrow.selector, abi.encode(uid));
        twin.reclaim(uid, offer.demand);
    }

    function _schemaOf(Attestation memory attestation) private view returns (string memory) {
        return eas.getSchemaRegistry().getSchema(attestation.schema).schema;
    }
}
