// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Evidence} from "../../../contracts/operators/modules/Evidence.sol";
import {START} from "../fixture/Defaults.sol";
import {Fixture} from "../fixture/Fixture.sol";

contract EvidenceTest is Fixture {
    string private constant CID = "bafkreifzjut3te2nhyekklss27nh3k72ysco7y32koao5eei66wof36n5e";

    function setUp() public override {
        super.setUp();
        _open(_terms());
        _setDelegate(delegate, true);
        _request(0, 40e6);
    }

    function test_eachPartyFilesAndEntriesComeBackInOrder() public {
        address[4] memory parties = [payer, merchant, delegate, arbiter];
        for (uint256 i; i < parties.length; ++i) {
            vm.roll(100 + i);
            _warp(START + i);
            _expectEmit();
            emit Evidence.EvidenceSubmitted(id, parties[i], i, CID);
            _submit(parties[i], CID);
        }

        Evidence.EvidenceEntry[] memory entries = operator.getEvidence(id);
        assertEq(entries.length, parties.length);
        for (uint256 i; i < parties.length; ++i) {
            assertEq(abi.encode(entries[i]), abi.encode(parties[i], START + i, 100 + i));
        }
    }

    function test_strangerCannotFile() public {
        _expectRevert(Evidence.NotAParty.selector, abi.encode(stranger));
        _submit(stranger, CID);
    }

    function test_needsARequestWithThatNonce() public {
        _expectRevert(Evidence.NoRequest.selector, abi.encode(keccak256(abi.encode(id, 1))));
        operator.submitEvidence(info, 1, CID);
    }

    function test_arbiterFilesItsReasonsAfterRuling() public {
        _refundInEscrow(arbiter, 40e6);
        _submit(arbiter, CID);

        assertEq(operator.getEvidence(id)[0].submitter, arbiter);
    }

    function test_contentIdHasOneTo128Bytes() public {
        _expectRevert(Evidence.InvalidCidLength.selector, abi.encode(0, 128));
        _submit(payer, "");
        _expectRevert(Evidence.InvalidCidLength.selector, abi.encode(129, 128));
        _submit(payer, string(new bytes(129)));

        _submit(payer, string(new bytes(128)));
        assertEq(operator.getEvidence(id).length, 1);
    }

    function test_noPartyCrowdsOutAnother() public {
        _fill(payer);
        _fill(merchant);
        _fill(arbiter);

        assertEq(operator.getEvidence(id).length, 96);
    }

    function test_delegatesShareTheMerchantsEntries() public {
        _fill(merchant);

        _expectRevert(Evidence.EvidenceLimitReached.selector, abi.encode(delegate, 32));
        _submit(delegate, CID);
    }

    function test_filingDoesNotVoidASignedRuling() public {
        _submit(payer, CID);
        _submit(merchant, CID);

        assertEq(_dispute(id).revision, 1);
    }

    function _fill(address party) private {
        for (uint256 i; i < 32; ++i) {
            _submit(party, CID);
        }
        _expectRevert(Evidence.EvidenceLimitReached.selector, abi.encode(party, 32));
        _submit(party, CID);
    }

    function _submit(address actor, string memory cid) private {
        vm.prank(actor);
        operator.submitEvidence(info, 0, cid);
    }
}
