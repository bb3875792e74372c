// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TokenCollector} from "../../../contracts/escrow/collectors/TokenCollector.sol";
import {AMOUNT, FUNDS} from "../fixture/Defaults.sol";
import {SmartWalletFactory} from "../fixture/Faults.sol";
import {PERMIT2} from "../fixture/ThirdParty.sol";
import {EscrowFixture} from "./EscrowFixture.sol";

contract CollectorsTest is EscrowFixture {
    address private permit2Collector;
    SmartWalletFactory private wallets;

    function setUp() public override {
        super.setUp();
        permit2Collector = world.permit2Collector();
        wallets = SmartWalletFactory(vm.deployCode("Faults.sol:SmartWalletFactory"));
    }

    function test_collectorsObeyOnlyTheEscrow() public {
        address[3] memory collectors = [collector, permit2Collector, world.refundCollector()];
        for (uint256 i; i < collectors.length; ++i) {
            _expectRevert(TokenCollector.OnlyEscrow.selector, abi.encode(this));
            TokenCollector(collectors[i]).collectTokens(info, stranger, AMOUNT, "");
        }
    }

    function test_erc3009ReturnsWhatWasSignedButNotTaken() public {
        _hold(30e6);

        _assertState(30e6, 0);
        _assertBalance(payer, FUNDS - 30e6);
        _assertBalance(collector, 0);
    }

    function test_permit2TakesOnlyTheAmount() public {
        escrow.authorize(info, 30e6, permit2Collector, world.signPermit2(info));

        _assertState(30e6, 0);
        _assertBalance(payer, FUNDS - 30e6);
    }

    function test_signatureCannotBeSpentOnAnotherMerchant() public {
        (bytes memory erc3009, bytes memory permit2) = (world.signErc3009(info), world.signPermit2(info));
        info.receiver = stranger;

        _expectMessage("FiatTokenV2: invalid signature");
        escrow.authorize(info, AMOUNT, collector, erc3009);
        _expectRevert(bytes4(keccak256("InvalidSigner()")), "");
        escrow.authorize(info, AMOUNT, permit2Collector, permit2);
    }

    function test_shortSignatureReachesTheTokenAsItIs() public {
        _expectMessage("ECRecover: invalid signature length");
        escrow.authorize(info, AMOUNT, collector, hex"6492");
    }

    function test_deployedWalletPaysWithErc1271() public {
        _payFromUndeployedWallet();
        wallets.deploy(payer);
        _hold(AMOUNT);

        _assertSplit(0, 0);
    }

    function test_erc6492DeploysTheWalletThroughMulticall3() public {
        _payFromUndeployedWallet();
        escrow.authorize(info, AMOUNT, collector, _wrap(world.signErc3009(info)));

        _assertSplit(0, 0);
        assertEq(wallets.lastCaller(), world.multicall3());
    }

    function test_erc6492WorksWithPermit2() public {
        _payFromUndeployedWallet();
        vm.prank(info.payer);
        usdc.approve(PERMIT2, AMOUNT);
        escrow.authorize(info, AMOUNT, permit2Collector, _wrap(world.signPermit2(info)));

        _assertSplit(0, 0);
    }

    function test_erc6492StillWorksOnceTheWalletExists() public {
        _payFromUndeployedWallet();
        wallets.deploy(payer);
        // The second deployment collides, and a collision uses up all the gas that it is given.
        escrow.authorize{gas: 30_000_000}(info, AMOUNT, collector, _wrap(world.signErc3009(info)));

        _assertSplit(0, 0);
    }

    function test_erc6492PreparationCannotActAsTheCollector() public {
        world.mint(collector, 5e6);
        bytes memory theft = abi.encodeCall(usdc.transfer, (stranger, 5e6));
        escrow.authorize(info, AMOUNT, collector, _wrap(address(usdc), theft, world.signErc3009(info)));

        _assertBalance(stranger, 0);
        _assertSplit(0, 0);
    }

    function _payFromUndeployedWallet() private {
        uint256 snapshot = vm.snapshotState();
        address wallet = wallets.deploy(payer);
        vm.revertToState(snapshot);
        assertEq(wallet.code.length, 0);

        world.setOwner(wallet, payer);
        world.mint(wallet, FUNDS);
        info.payer = wallet;
        id = world.hashOf(info);
    }

    function _wrap(bytes memory signature) private view returns (bytes memory) {
        return _wrap(address(wallets), abi.encodeCall(wallets.deploy, (payer)), signature);
    }

    function _wrap(address target, bytes memory preparation, bytes memory signature)
        private
        pure
        returns (bytes memory)
    {
        bytes32 suffix = 0x6492649264926492649264926492649264926492649264926492649264926492;
        return bytes.concat(abi.encode(target, preparation, signature), suffix);
    }
}
