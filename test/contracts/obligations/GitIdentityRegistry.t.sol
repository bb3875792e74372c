// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {CommonBase} from "forge-std/Base.sol";
import {StdAssertions} from "forge-std/StdAssertions.sol";

import {GitIdentityRegistry} from "../../../contracts/obligations/GitIdentityRegistry.sol";
import {ALICE, BOB} from "./fixture/WorkDefaults.sol";

contract GitIdentityRegistryTest is CommonBase, StdAssertions {
    GitIdentityRegistry.KeyKind private constant SSH = GitIdentityRegistry.KeyKind.Ssh;
    GitIdentityRegistry.KeyKind private constant PGP = GitIdentityRegistry.KeyKind.Pgp;

    GitIdentityRegistry private registry;

    function setUp() public {
        registry = GitIdentityRegistry(vm.deployCode("GitIdentityRegistry.sol:GitIdentityRegistry"));
        vm.roll(10);
        vm.prank(ALICE);
        registry.register(SSH, "ssh key", "ssh proof");
    }

    function test_keepsSeveralKeysAndSaysWhereEachWasPublished() public {
        vm.roll(20);
        vm.expectEmit(address(registry));
        emit GitIdentityRegistry.KeyRegistered(ALICE, 1, PGP, "pgp key", "pgp proof");
        vm.prank(ALICE);
        assertEq(registry.register(PGP, "pgp key", "pgp proof"), 1);

        GitIdentityRegistry.Key[] memory keys = registry.getKeys(ALICE);
        assertEq(abi.encode(keys[0]), abi.encode(keccak256(abi.encode(SSH, "ssh key", "ssh proof")), SSH, 10, 0));
        assertEq(abi.encode(keys[1]), abi.encode(keccak256(abi.encode(PGP, "pgp key", "pgp proof")), PGP, 20, 0));
        assertEq(registry.getKeys(BOB).length, 0);
    }

    function test_keyIsRevokedOnceAndItsRecordStays() public {
        vm.roll(20);
        vm.startPrank(ALICE);
        vm.expectEmit(address(registry));
        emit GitIdentityRegistry.KeyRevoked(ALICE, 0);
        registry.revoke(0);
        assertEq(registry.getKeys(ALICE)[0].revokedInBlock, 20);

        vm.expectRevert(abi.encodeWithSelector(GitIdentityRegistry.NoActiveKey.selector, ALICE, 0));
        registry.revoke(0);
    }

    function test_othersCannotRevokeAKeyOrDisplaceIt() public {
        vm.startPrank(BOB);
        vm.expectRevert(abi.encodeWithSelector(GitIdentityRegistry.NoActiveKey.selector, BOB, 0));
        registry.revoke(0);

        registry.revoke(registry.register(SSH, "ssh key", "ssh proof"));
        assertEq(registry.getKeys(ALICE)[0].revokedInBlock, 0);
    }

    function test_challengeNamesTheAccountChainAndRegistry() public {
        vm.chainId(8453);
        assertEq(
            registry.getChallenge(ALICE),
            string.concat(
                "Recourse git identity\naccount: 0x0000000000000000000000000000000000001002\nchain: 8453\nregistry: ",
                vm.toLowercase(vm.toString(address(registry))),
                "\n"
            )
        );
    }

    function test_keyAndProofAreOneTo16384Bytes() public {
        registry.register(SSH, string(new bytes(16_384)), string(new bytes(16_384)));
        for (uint256 length; length <= 16_385; length += 16_385) {
            bytes memory reason = abi.encodeWithSelector(GitIdentityRegistry.InvalidKeyLength.selector, length, 16_384);
            vm.expectRevert(reason);
            registry.register(SSH, string(new bytes(length)), "proof");
            vm.expectRevert(reason);
            registry.register(SSH, "key", string(new bytes(length)));
        }
    }

    function test_addressHasAtMost64KeysRevokedOnesIncluded() public {
        vm.startPrank(BOB);
        for (uint256 i; i < 64; ++i) {
            registry.revoke(registry.register(SSH, "key", "proof"));
        }

        vm.expectRevert(abi.encodeWithSelector(GitIdentityRegistry.TooManyKeys.selector, BOB, 64));
        registry.register(SSH, "key", "proof");
    }
}
