// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Script} from "forge-std/Script.sol";
import {VmSafe} from "forge-std/Vm.sol";
import {console} from "forge-std/console.sol";

/// @notice Deploys whatever the chain lacks, through the CREATE2 proxy, and writes `deployments/<chain id>.json`.
/// Addresses depend on the code and the escrow alone, so a second run, by anyone, sends nothing.
/// @dev `deployProtocol` in @recourse/core is the same plan for those who have no Foundry. A test holds them equal.
contract Deploy is Script {
    address private constant CANONICAL_ESCROW = 0xf96815976523E00e65Be8f34cA5e64b4f41EB19c;
    address private constant CANONICAL_ERC3009_COLLECTOR = 0x8612dfdc421f80336cd14E8EF9cb1E765dB5ab88;
    address private constant CANONICAL_PERMIT2_COLLECTOR = 0xD69831Aed5bfe262067ec4c751f4F830EcdD446e;
    address private constant CANONICAL_REFUND_COLLECTOR = 0x7a03443724d14798c4AB4622F1DAAcA761Fea486;
    address private constant PERMIT2 = 0x000000000022D473030F116dDEE9F6B43aC78BA3;
    address private constant MULTICALL3 = 0xcA11bde05977b3631167028862bE2a173976CA11;

    address private constant EAS_OP_STACK = 0x4200000000000000000000000000000000000021;
    address private constant EAS_ETHEREUM = 0xA1207F3BBa224E2c9c3c6D5aF63D0eb1582Ce587;
    address private constant EAS_SEPOLIA = 0xC2679fBD37d54388Ce493F1DB75320D236e1815e;

    bytes32 private constant SALT = keccak256("recourse");
    string private constant BOOK = "book";
    string private constant WORK = "work";

    error MissingContract(string name, address expectedAt);
    error DeploymentFailed(string name);

    function run() external {
        _requireCode("CREATE2 proxy", CREATE2_FACTORY);
        if (PERMIT2.code.length == 0) console.log("This chain lacks Permit2, so Permit2 payments will fail.");
        if (MULTICALL3.code.length == 0) console.log("This chain lacks Multicall3, so ERC-6492 payments will fail.");

        string memory path =
            vm.envOr("ADDRESS_BOOK", string.concat("deployments/", vm.toString(block.chainid), ".json"));

        (address escrow, bytes memory escrowDeployment) = _escrow();
        address marketplace = _deploy("MarketplaceOperator", escrowDeployment);
        address delivery = _deploy("DeliveryOperator", escrowDeployment);
        address tab = _deploy("TabOperator", escrowDeployment);

        bytes memory factoryArgs = abi.encode(marketplace, delivery, tab);
        bool hadFactory = _isDeployed("OperatorFactory", factoryArgs);
        address factory = _deploy("OperatorFactory", factoryArgs);
        address recorder = _deploy("PaymentIndexRecorder", abi.encode(escrow, factory));
        bool hadWork = _work();
        uint256 startBlock = hadFactory || hadWork ? _knownStartBlock(path, factory) : block.number;

        vm.serializeUint(BOOK, "version", 1);
        vm.serializeUint(BOOK, "chainId", block.chainid);
        vm.serializeUint(BOOK, "startBlock", startBlock);
        vm.serializeAddress(BOOK, "operatorFactory", factory);
        string memory json = vm.serializeAddress(BOOK, "paymentIndexRecorder", recorder);

        // A dry run deploys nothing, so it must not leave a book that says otherwise.
        if (vm.isContext(VmSafe.ForgeContext.ScriptDryRun)) return;
        vm.createDir("deployments", true);
        vm.writeJson(json, path);
    }

    /// @return escrow The canonical escrow where it exists, and ours otherwise.
    /// @return deployment The operators' constructor argument.
    function _escrow() private returns (address escrow, bytes memory deployment) {
        address erc3009 = CANONICAL_ERC3009_COLLECTOR;
        address permit2 = CANONICAL_PERMIT2_COLLECTOR;
        address refund = CANONICAL_REFUND_COLLECTOR;
        escrow = CANONICAL_ESCROW;

        if (escrow.code.length == 0) {
            escrow = _deploy("AuthCaptureEscrow", "");
            erc3009 = _deploy("ERC3009PaymentCollector", abi.encode(escrow, MULTICALL3));
            permit2 = _deploy("Permit2PaymentCollector", abi.encode(escrow, PERMIT2, MULTICALL3));
            refund = _deploy("OperatorRefundCollector", abi.encode(escrow));
        }
        _requireCode("ERC3009PaymentCollector", erc3009);
        _requireCode("Permit2PaymentCollector", permit2);
        _requireCode("OperatorRefundCollector", refund);

        vm.serializeAddress(BOOK, "escrow", escrow);
        vm.serializeAddress(BOOK, "erc3009Collector", erc3009);
        vm.serializeAddress(BOOK, "permit2Collector", permit2);
        vm.serializeAddress(BOOK, "refundCollector", refund);
        deployment = abi.encode(escrow, erc3009, permit2, refund);
    }

    /// @dev The contracts for bounties and jobs, on the EAS that the `EAS` variable names or else on the public one.
    /// @return hadWork Whether their escrow was there already. It can be older than the factory.
    function _work() private returns (bool hadWork) {
        address eas = block.chainid == 1 ? EAS_ETHEREUM : block.chainid == 11_155_111 ? EAS_SEPOLIA : EAS_OP_STACK;
        if (!vm.envExists("EAS") && eas.code.length == 0) {
            console.log("This chain lacks EAS, so bounties and jobs are left out.");
            return false;
        }
        eas = vm.envOr("EAS", eas);
        _requireCode("EAS", eas);

        hadWork = _isDeployed("ERC20EscrowObligation", abi.encode(eas));
        address escrow = _deploy("ERC20EscrowObligation", abi.encode(eas));
        bytes memory args = abi.encode(escrow);
        vm.serializeAddress(WORK, "eas", eas);
        vm.serializeAddress(WORK, "escrowObligation", escrow);
        vm.serializeAddress(WORK, "commitObligation", _deploy("CommitObligation", args));
        vm.serializeAddress(WORK, "dockerResultStatement", _deploy("DockerResultStatement", args));
        vm.serializeAddress(WORK, "trustedOracleArbiter", _deploy("TrustedOracleArbiter", args));
        vm.serializeAddress(WORK, "allArbiter", _deploy("AllArbiter", ""));
        vm.serializeAddress(WORK, "anyArbiter", _deploy("AnyArbiter", ""));
        vm.serializeAddress(WORK, "hashLockArbiter", _deploy("HashLockArbiter", args));
        string memory json = vm.serializeAddress(WORK, "gitIdentityRegistry", _deploy("GitIdentityRegistry", ""));
        vm.serializeString(BOOK, "work", json);
    }

    function _deploy(string memory name, bytes memory args) private returns (address deployed) {
        bytes memory initCode = _initCode(name, args);
        deployed = _addressOf(initCode);
        if (deployed.code.length != 0) return deployed;

        vm.broadcast();
        (bool succeeded,) = CREATE2_FACTORY.call(bytes.concat(SALT, initCode));
        require(succeeded, DeploymentFailed(name));
    }

    /// @dev Where log searches can start. It is 0 for contracts that were deployed at an unknown time.
    function _knownStartBlock(string memory path, address factory) private view returns (uint256) {
        if (!vm.exists(path)) return 0;

        string memory book = vm.readFile(path);
        bool same = vm.parseJsonUint(book, ".chainId") == block.chainid
            && vm.parseJsonAddress(book, ".operatorFactory") == factory;
        return same ? vm.parseJsonUint(book, ".startBlock") : 0;
    }

    function _isDeployed(string memory name, bytes memory args) private view returns (bool) {
        return _addressOf(_initCode(name, args)).code.length != 0;
    }

    function _initCode(string memory name, bytes memory args) private view returns (bytes memory) {
        return bytes.concat(vm.getCode(string.concat(".forge/out/", name, ".sol/", name, ".json")), args);
    }

    function _requireCode(string memory name, address account) private view {
        require(account.code.length != 0, MissingContract(name, account));
    }

    function _addressOf(bytes memory initCode) private pure returns (address) {
        return vm.computeCreate2Address(SALT, keccak256(initCode));
    }
}
