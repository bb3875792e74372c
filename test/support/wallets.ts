import solc from 'solc'
import { encodeFunctionData, serializeErc6492Signature } from 'viem'

const source = `
pragma solidity ^0.8.28;

contract Wallet {
    address immutable owner;
    bool immutable burnsGas;

    constructor(address owner_, bool burnsGas_) { owner = owner_; burnsGas = burnsGas_; }

    function isValidSignature(bytes32 digest, bytes calldata signature) external view returns (bytes4) {
        for (uint256 floor = gasleft() > 2e6 ? gasleft() - 2e6 : 0; burnsGas && gasleft() > floor;) {}
        address signer = ecrecover(digest, uint8(signature[64]), bytes32(signature[:32]), bytes32(signature[32:64]));
        return signer == owner ? this.isValidSignature.selector : bytes4(0);
    }
}

contract Factory {
    function create(address owner, bool burnsGas) external returns (address) {
        return address(new Wallet{salt: 0}(owner, burnsGas));
    }
}

/// Accepts any signature in a simulation, which has no gas price, and burns all its gas in a block.
contract BurnsWhenMined {
    function isValidSignature(bytes32, bytes calldata) external view returns (bytes4) {
        if (tx.gasprice > 0) assembly { invalid() }
        return this.isValidSignature.selector;
    }
}

/// Its first storage slot counts the calls that it has had.
contract CallCounter {
    uint256 calls;
    fallback() external { calls++; }
}

/// Says yes to every call, and moves nothing.
contract HollowToken {
    function decimals() external pure returns (uint8) { return 6; }
    function balanceOf(address) external pure returns (uint256) { return 1e12; }
    function DOMAIN_SEPARATOR() external pure { revert(); }
    fallback(bytes calldata) external returns (bytes memory) { return abi.encode(true); }
}`

const input = {
  language: 'Solidity',
  sources: { source: { content: source } },
  settings: {
    evmVersion: 'cancun',
    outputSelection: { '*': { '*': ['abi', 'evm.bytecode.object'] } },
  },
}
const contracts = JSON.parse(solc.compile(JSON.stringify(input))).contracts.source

export async function deployContract(devnet, name) {
  const { abi, evm } = contracts[name]
  const { walletClient } = devnet.connect(devnet.accounts.arbiter)
  const hash = await walletClient.deployContract({ abi, bytecode: `0x${evm.bytecode.object}` })
  return (await devnet.publicClient.waitForTransactionReceipt({ hash })).contractAddress
}

/** An ERC-1271 wallet with 1 USDC. If it is not deployed, `wrap` makes its signatures ERC-6492. */
export async function smartWallet(devnet, owner, { deployed = true, burnsGas = false } = {}) {
  const { publicClient, walletClient } = devnet.connect(devnet.accounts.arbiter)
  const factory = await deployContract(devnet, 'Factory')
  const call = {
    address: factory,
    abi: contracts.Factory.abi,
    functionName: 'create',
    args: [owner, burnsGas],
  }
  const { result: address } = await publicClient.simulateContract(call)
  if (deployed)
    await publicClient.waitForTransactionReceipt({ hash: await walletClient.writeContract(call) })
  await devnet.fund(address, { usdc: '1' })

  const data = encodeFunctionData(call)
  return {
    address,
    factory,
    wrap: (signature) => serializeErc6492Signature({ address: factory, data, signature }),
  }
}
