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
      operatorFactory: '0x77c07C54664D267791B207A1261581c3b2e1bdE3',
      paymentIndexRecorder: '0xB87A9e6267cBefE26652FD22ec5B4f0c9603Fdc6',
      work: {
        eas: EAS_PREDEPLOY,
        escrowObligation: '0xb938bbcB0fCef0c3A2f00a8841757E611d6E8771',
        commitObligation: '0x70331Ee50aDf0D92625C66787349E2def589F38f',
        dockerResultStatement: '0xFf13bfB51EdF8981540931a90d23e527F9fa3a6c',
        trustedOracleArbiter: '0xa8aaf84Ad3C71E338cF6B5e64333193Ca63d1f51',
        allArbiter: '0x7387093541a72169da9E52138aF9A7e6edFBb151',
        anyArbiter: '0x49e7AEbC1CA5d8ef4760Ad08790d8c5884d895B9',
        hashLockArbiter: '0x48C0C31Ad6907414Ab6d9070F73098D9192cEB99',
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
