// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Attestation} from "@ethereum-attestation-service/eas-contracts/contracts/Common.sol";

import {Verdict} from "../../../contracts/obligations/arbiters/IArbiter.sol";
import {Submissions} from "../../../contracts/obligations/escrow/Submissions.sol";
import {DockerResultStatement} from "../../../contracts/obligations/statements/DockerResultStatement.sol";
import {FUNDS} from "../fixture/Defaults.sol";
import {ALICE, REWARD, SALT, WORK} from "./fixture/WorkDefaults.sol";
import {WorkFixture} from "./fixture/WorkFixture.sol";

contract DockerResultTest is WorkFixture {
    string private constant RESULT = "bafkreiresult";

    DockerResultStatement private docker;

    function setUp() public override {
        super.setUp();
        docker = DockerResultStatement(world.deploy("DockerResultStatement", abi.encode(escrow)));
        offer.statement = address(docker);
    }

    function test_jobIsPaidOnItsOraclesPass() public {
        _create();
        _collect(_pass(_deliver(RESULT)));
        _assertBalance(ALICE, FUNDS + REWARD);
    }

    function test_resultIsAttestedAsItsSchemaSays() public {
        _create();
        Attestation memory result = world.eas().getAttestation(_deliver(RESULT));

        assertEq(world.eas().getSchemaRegistry().getSchema(result.schema).schema, "string resultCID");
        assertEq(abi.decode(result.data, (string)), RESULT);
        assertEq(docker.getDemandAbi(), "string queryCID");
    }

    function test_formWithoutASaltNeedsACommitmentToo() public {
        _create();
        vm.startPrank(ALICE);
        vm.expectPartialRevert(Submissions.UnknownCommitment.selector);
        docker.makeStatement(_data(RESULT), uid);

        escrow.commit(uid, docker.getCommitment(uid, ALICE, abi.encode(RESULT), 0));
        _waitToReveal();
        bytes32 fulfillment = docker.makeStatement(_data(RESULT), uid);
        vm.stopPrank();
        _collect(_pass(fulfillment));
        _assertBalance(ALICE, FUNDS + REWARD);
    }

    function test_asTheOnlyArbiterItPassesAnyResultOfAQuery() public {
        (offer.arbiter, offer.demand) = (address(docker), abi.encode(""));
        _create();
        _assertVerdict(_deliver(RESULT), Verdict.Fail);

        offer.demand = abi.encode("bafkreiquery");
        _create();
        _collect(_deliver(RESULT));
        _assertBalance(ALICE, FUNDS + REWARD);
    }

    function test_W9_failsAnotherKindOfFulfillment() public {
        (offer.statement, offer.arbiter) = (address(world.commits()), address(docker));
        offer.demand = abi.encode("bafkreiquery");
        _create();
        _assertVerdict(_submit(ALICE, WORK), Verdict.Fail);
    }

    function test_cidIsOneTo128Bytes() public {
        _create();
        _deliver(string(new bytes(128)));
        for (uint256 length; length <= 129; length += 129) {
            _expectRevert(DockerResultStatement.InvalidCidLength.selector, abi.encode(length, 128));
            docker.makeStatement(_data(string(new bytes(length))), uid, SALT);
        }
    }

    function _deliver(string memory cid) private returns (bytes32) {
        world.commit(uid, ALICE, abi.encode(cid));
        _waitToReveal();
        vm.prank(ALICE);
        return docker.makeStatement(_data(cid), uid, SALT);
    }

    function _data(string memory cid) private pure returns (DockerResultStatement.StatementData memory) {
        return DockerResultStatement.StatementData({resultCID: cid});
    }
}
