// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {CompositeCondition} from "../../../contracts/conditions/CompositeCondition.sol";
import {ICondition} from "../../../contracts/conditions/ICondition.sol";
import {NotCondition} from "../../../contracts/conditions/NotCondition.sol";
import {StaticAddressCondition} from "../../../contracts/conditions/StaticAddressCondition.sol";
import {AMOUNT} from "../fixture/Defaults.sol";
import {Fault, Faulty} from "../fixture/Faults.sol";
import {Fixture} from "../fixture/Fixture.sol";

/// @notice `StaticAddressCondition`, and the conditions that combine others.
contract LogicTest is Fixture {
    address private yes;
    address private no;
    address private broken;

    function setUp() public override {
        super.setUp();
        yes = world.deploy("StaticAddressCondition", abi.encode(payer));
        no = world.deploy("StaticAddressCondition", abi.encode(merchant));
        broken = vm.deployCode("Faults.sol:FaultyPlugin");
        Faulty(broken).setFault(Fault.Revert);
    }

    function test_staticAddressIsMetByItsAccountAlone() public view {
        assertTrue(_check(yes));
        assertFalse(_check(no));
    }

    function test_staticAddressNeedsAnAccount() public {
        _expectRevert(StaticAddressCondition.NoAccount.selector, "");
        world.deploy("StaticAddressCondition", abi.encode(0));
    }

    function test_andIsMetWhenEveryPartIs() public {
        assertTrue(_check(_combine("AndCondition", yes, yes)));
        assertFalse(_check(_combine("AndCondition", yes, no)));
        assertFalse(_check(_combine("AndCondition", no, yes)));
    }

    function test_orIsMetWhenAnyPartIs() public {
        assertTrue(_check(_combine("OrCondition", yes, no)));
        assertTrue(_check(_combine("OrCondition", no, yes)));
        assertFalse(_check(_combine("OrCondition", no, no)));
    }

    function test_notInvertsItsCondition() public {
        assertTrue(_check(_not(no)));
        assertFalse(_check(_not(_combine("OrCondition", no, yes))));
    }

    function test_partsAfterTheAnswerAreNotAsked() public {
        assertFalse(_check(_combine("AndCondition", no, broken)));
        assertTrue(_check(_combine("OrCondition", yes, broken)));
    }

    function test_revertIsNeverTakenForAnAnswer() public {
        address[3] memory wholes =
            [_combine("AndCondition", broken, no), _combine("OrCondition", broken, yes), _not(broken)];
        for (uint256 i; i < wholes.length; ++i) {
            _expectRevert(Faulty.Broken.selector, "");
            _check(wholes[i]);
        }
    }

    function test_compositeShowsItsParts() public {
        CompositeCondition whole = CompositeCondition(_combine("AndCondition", yes, no));

        assertEq(abi.encode(whole.getParts()), abi.encode(32, 2, yes, no));
    }

    function test_compositeHasOneToTenParts() public {
        _expectRevert(CompositeCondition.InvalidPartCount.selector, abi.encode(0, 10));
        _allOf(0);
        _expectRevert(CompositeCondition.InvalidPartCount.selector, abi.encode(11, 10));
        _allOf(11);

        assertTrue(_check(_allOf(10)));
    }

    function test_partWithoutCodeDoesNotDeploy() public {
        _expectRevert(CompositeCondition.NotAContract.selector, abi.encode(stranger));
        _combine("OrCondition", yes, stranger);
        _expectRevert(NotCondition.NotAContract.selector, abi.encode(stranger));
        _not(stranger);
    }

    function _check(address condition) private view returns (bool) {
        return ICondition(condition).check(info, AMOUNT, payer);
    }

    function _not(address condition) private returns (address) {
        return world.deploy("NotCondition", abi.encode(condition));
    }

    function _combine(string memory name, address first, address second) private returns (address) {
        address[] memory parts = new address[](2);
        (parts[0], parts[1]) = (first, second);
        return world.deploy(name, abi.encode(parts));
    }

    function _allOf(uint256 count) private returns (address) {
        address[] memory parts = new address[](count);
        for (uint256 i; i < count; ++i) {
            parts[i] = yes;
        }
        return world.deploy("AndCondition", abi.encode(parts));
    }
}
