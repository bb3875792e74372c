// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Submissions} from "../../../contracts/obligations/escrow/Submissions.sol";
import {CommitObligation} from "../../../contracts/obligations/statements/CommitObligation.sol";
import {FUNDS} from "../fixture/Defaults.sol";
import {ALICE, REWARD, SALT, WORK} from "./fixture/WorkDefaults.sol";
import {WorkFixture} from "./fixture/WorkFixture.sol";

contract CommitObligationTest is WorkFixture {
    CommitObligation private commits;
    CommitObligation.StatementData private data;

    function setUp() public override {
        super.setUp();
        commits = world.commits();
        (data.commitHash, data.commitAlgo) = (WORK << 96, CommitObligation.CommitAlgo.Sha1);
        data.hosts.push("https://a.example/x.git");
        _create();
    }

    function test_takesASha1CommitAndPublishesItsHosts() public {
        _commitData();
        uint256 snapshot = vm.snapshotState();
        bytes32 fulfillment = _make();
        vm.revertToState(snapshot);

        vm.expectEmit(address(commits));
        emit CommitObligation.HostsListed(fulfillment, data.hosts);
        _collect(_pass(_make()));
        _assertBalance(ALICE, FUNDS + REWARD);
    }

    function test_commitmentCoversTheHosts() public {
        _commitData();
        data.hosts[0] = "https://b.example/x.git";

        vm.expectPartialRevert(Submissions.UnknownCommitment.selector);
        _make();
    }

    function test_refusesAnEmptyHashAndASha1LongerThanTwentyBytes() public {
        bytes32[2] memory hashes = [bytes32(0), bytes32(uint256(1 << 95))];
        for (uint256 i; i < hashes.length; ++i) {
            data.commitHash = hashes[i];
            _expectRevert(CommitObligation.InvalidCommitHash.selector, abi.encode(hashes[i], 0));
            _make();
        }
    }

    function test_takesOneToEightHosts() public {
        data.hosts.pop();
        _expectRevert(CommitObligation.InvalidHostCount.selector, abi.encode(0, 8));
        _make();

        for (uint256 i; i < 8; ++i) {
            data.hosts.push(string(new bytes(512)));
        }
        _commitData();
        _make();

        data.hosts.push("one more");
        _expectRevert(CommitObligation.InvalidHostCount.selector, abi.encode(9, 8));
        _make();
    }

    function test_everyHostIsOneTo512Bytes() public {
        data.hosts.push();
        for (uint256 length; length <= 513; length += 513) {
            data.hosts[1] = string(new bytes(length));
            _expectRevert(CommitObligation.InvalidHostLength.selector, abi.encode(length, 512));
            _make();
        }
    }

    function _commitData() private {
        world.commit(uid, ALICE, abi.encode(data.commitHash, data.commitAlgo, keccak256(abi.encode(data.hosts))));
        _waitToReveal();
    }

    function _make() private returns (bytes32) {
        vm.prank(ALICE);
        return commits.makeStatement(data, uid, SALT);
    }
}
