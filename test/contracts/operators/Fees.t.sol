// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {GasFloor} from "../../../contracts/operators/GasFloor.sol";
import {Terms} from "../../../contracts/operators/Terms.sol";
import {Fees} from "../../../contracts/operators/modules/Fees.sol";
import {AMOUNT, RULING} from "../fixture/Defaults.sol";
import {Fixture} from "../fixture/Fixture.sol";

contract FeesTest is Fixture {
    function setUp() public override {
        super.setUp();
        _open(_terms());
    }

    function test_anyoneSendsEachRecipientTheirShareOnce() public {
        _release(payer);
        _assertDue(1.2e6, 0.5e6, 0.3e6);

        _expectEmit();
        emit Fees.FeeDistributed(usdc, operatorRecipient, 1.2e6);
        _distribute();
        _distribute();

        _assertPaid(1.2e6, 0.5e6, 0.3e6);
        _assertDue(0, 0, 0);
    }

    function test_blockedRecipientHoldsUpNobodyAndKeepsTheirShare() public {
        world.setBlocked(operatorRecipient, true);
        _releasePart(payer, 50e6);
        _expectEmit();
        emit Fees.FeeBlocked(usdc, operatorRecipient, 0.6e6);
        _distribute();

        _release(payer);
        _distribute();
        _assertPaid(0, 0.5e6, 0.3e6);
        _assertDue(1.2e6, 0, 0);

        world.setBlocked(operatorRecipient, false);
        _distribute();
        _assertPaid(1.2e6, 0.5e6, 0.3e6);
    }

    function test_shareIsNotReportedBlockedOnTooLittleGas() public {
        _release(payer);
        world.setBlocked(arbiter, true);

        vm.expectPartialRevert(GasFloor.InsufficientGas.selector);
        operator.distributeFees{gas: 400_000}(usdc);
    }

    function test_frequentDistributionRoundsNoShareAway() public {
        for (uint256 i; i < 20; ++i) {
            _releasePart(payer, 50);
            _distribute();
        }

        _assertPaid(12, 5, 3);
    }

    function test_operatorWithoutAFeeTakesAndDistributesNothing() public {
        Terms memory terms;
        (terms.arbiter, terms.rulingSeconds) = (arbiter, RULING);
        _open(terms);
        _release(payer);
        _distribute();

        _assertBalance(merchant, AMOUNT);
        _assertDue(0, 0, 0);
    }

    function _distribute() private {
        operator.distributeFees(usdc);
    }

    function _assertDue(uint256 toOperator, uint256 toProtocol, uint256 toArbiter) private view {
        assertEq(abi.encode(operator.getAccruedFees(usdc)), abi.encode(toOperator, toProtocol, toArbiter));
    }

    function _assertPaid(uint256 toOperator, uint256 toProtocol, uint256 toArbiter) private view {
        _assertBalance(operatorRecipient, toOperator);
        _assertBalance(protocolRecipient, toProtocol);
        _assertBalance(arbiter, toArbiter);
    }
}
