// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {OperatorKind} from "../../../contracts/operators/OperatorFactory.sol";
import {TabOperator} from "../../../contracts/operators/TabOperator.sol";
import {Terms} from "../../../contracts/operators/Terms.sol";
import {Consent} from "../../../contracts/operators/modules/SignedActions.sol";
import {AMOUNT, FREEZE, PERIOD, RULING, START} from "../fixture/Defaults.sol";
import {Fixture} from "../fixture/Fixture.sol";

uint256 constant CLAIM = 60e6;
uint256 constant REST = AMOUNT - CLAIM;

uint48 constant CLOSE_BY = START + 7 days;
uint48 constant TAB_EXPIRY = CLOSE_BY + PERIOD + FREEZE + RULING + 1 days;

/// @notice An open tab with a deposit of `AMOUNT`.
abstract contract TabFixture is Fixture {
    TabOperator internal tab;

    function setUp() public virtual override {
        super.setUp();
        _prepareTab(_terms());
        _authorize();
    }

    function _prepareTab(Terms memory terms) internal {
        _prepare(OperatorKind.Tab, terms);
        tab = TabOperator(address(operator));
        (info.authorizationExpiry, info.salt) = (TAB_EXPIRY, world.newTabSalt(CLOSE_BY));
    }

    /// @dev Returns the first deposit, so that balances tell of the new tab alone.
    function _reopen(Terms memory terms) internal {
        _returnDeposit(merchant);
        _prepareTab(terms);
        _authorize();
    }

    function _voucher(address signer, uint256 total) internal view returns (TabOperator.Voucher memory) {
        return TabOperator.Voucher({total: total, sequence: 7, signature: world.signVoucher(signer, info, total, 7)});
    }

    function _settlement(address signer, uint256 limit, uint48 deadline) internal view returns (Consent memory) {
        bytes memory signature = world.signSettlement(signer, info, limit, deadline);
        return Consent({signer: signer, salt: 0, deadline: deadline, signature: signature});
    }

    function _close() internal {
        _close(merchant, CLAIM, _voucher(voucherKey, CLAIM));
    }

    function _close(address actor, uint256 claim, TabOperator.Voucher memory voucher) internal {
        vm.prank(actor);
        tab.closeTab(info, claim, voucher);
    }

    function _settle(address actor, uint256 claim, uint256 limit, Consent memory consent) internal {
        vm.prank(actor);
        tab.settleTab(info, claim, limit, consent);
    }

    function _returnDeposit(address actor) internal {
        vm.prank(actor);
        tab.returnDeposit(info);
    }
}
