// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IAuthCaptureEscrow} from "../../../contracts/escrow/IAuthCaptureEscrow.sol";
import {FEE_BPS} from "../fixture/Defaults.sol";
import {Fixture} from "../fixture/Fixture.sol";

/// @notice The test contract is the operator, so the escrow's own rules are all that apply.
abstract contract EscrowFixture is Fixture {
    function setUp() public virtual override {
        super.setUp();
        _nextPayment(address(this), FEE_BPS);
    }

    function _hold(uint256 amount) internal {
        id = world.hashOf(info);
        escrow.authorize(info, amount, collector, world.signErc3009(info));
    }

    function _capture(uint256 amount, uint256 fee, address feeReceiver) internal {
        escrow.capture(info, amount, fee, feeReceiver);
    }

    function _assertState(uint256 capturable, uint256 refundable) internal view {
        IAuthCaptureEscrow.PaymentState memory state = escrow.paymentState(id);
        assertTrue(state.hasCollectedPayment);
        assertEq(state.capturableAmount, capturable, "capturable");
        assertEq(state.refundableAmount, refundable, "refundable");
    }
}
