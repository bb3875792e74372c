import type { Address, Chain } from 'viem'
import { anvil, base, baseSepolia, mainnet, sepolia } from 'viem/chains'
import { InvalidInputError } from '../errors/base.js'
import { quote } from '../format.js'
import { canonicalEscrow, type Deployment, EAS_PREDEPLOY } from './deployment.js'

/** `name` and `version` are those of the token's EIP-712 domain. */
export type Token = { address: Address; decimals: number; name: string; version: string }

export type NetworkName = 'anvil' | 'base' | 'base-sepolia' | 'ethereum' | 'sepolia'

export type ChainConfig = {
  name: NetworkName
  chain: Chain
  usdc: Token
  /** Known for the devnet alone. Elsewhere it comes from an address book. */
  deployment?: Deployment
}

function usdc(address: Address, name: string): Token {
  return { address, name, version: '2', decimals: 6 }
}

const configs: readonly ChainConfig[] = [
  {
    name: 'anvil',
    chain: anvil,
    usdc: usdc('0x32810085Bf8260D0Fd0FCCF89E58dF3Bb78E14b5', 'USD Coin'),
    deployment: {
      ...canonicalEscrow,
      chainId: anvil.id,
      startBlock: 0n,
      // These follow from the contracts' code. `startDevnet` fails, with the new values, when they are stale.
      operatorFactory: '0x49Eef28Eaf7702EFF30d4B5f1E418974d3E27f79',
      paymentIndexRecorder: '0xC2cFF860CFE913a1b00A5975d9e57fd8DBDFebF9',
      work: {
        eas: EAS_PREDEPLOY,
        escrowObligation: '0x16673bA8d39B1f756a06595245903B9dfD0624E5',
        commitObligation: '0xC7160c938aDdcbb6E1f658606Ff61453A10dbfF2',
        dockerResultStatement: '0xF8D8f141ef5111bdF99FE4769b5c22da8B1411e3',
        trustedOracleArbiter: '0x7Bafd2A75A027F9507ECCa44a060a1Efc8A2AE1B',
        allArbiter: '0xd5b495D3544DCCc131f306BD146A098962542395',
        anyArbiter: '0x17C4D369B9C1F02C89e11C363c27D1845BC6854F',
        hashLockArbiter: '0xAa8e84Cd7663a8900Fc19B25D38ddadFED3ac9F5',
        gitIdentityRegistry: '0x7092408AF7CEBe5d698DDB7e58D2cb002F57BCeC',
      },
    },
  },
  {
    name: 'base',
    chain: base,
    usdc: usdc('0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02913', 'USD Coin'),
  },
  {
    name: 'base-sepolia',
    chain: baseSepolia,
    usdc: usdc('0x036CbD53842c5426634e7929541eC2318f3dCF7e', 'USDC'),
  },
  {
    name: 'ethereum',
    chain: mainnet,
    usdc: usdc('0xA0b86991c6218b36c1d19D4a2e9Eb0cE3606eB48', 'USD Coin'),
  },
  {
    name: 'sepolia',
    chain: sepolia,
    usdc: usdc('0x1c7D4B196Cb0C7B01d743Fbc6116a902379C7238', 'USDC'),
  },
]

/**
 * Looks a network up by its name, chain id or CAIP-2 id.
 *
 * @example
 * const { chain, usdc } = getChainConfig('base-sepolia')
 */
export function getChainConfig(network: string | number): ChainConfig {
  const wanted = String(network).toLowerCase()
  const config = configs.find(({ name, chain }) =>
    [name, `${chain.id}`, `eip155:${chain.id}`].includes(wanted),
  )
  if (config) return config

  throw new InvalidInputError(`Unknown network ${quote(String(network))}.`, {
    details: `Known networks: ${configs.map(({ name }) => name).join(', ')}.`,
  })
}
