import {
  type Account,
  type Chain,
  createPublicClient,
  createWalletClient,
  type Hex,
  type PublicClient,
  type Transport,
  type WalletClient,
} from 'viem'
import { InvalidInputError } from '../errors/base.js'
import { accountFromKey } from '../signing/secp256k1.js'
import { getChainConfig } from './config.js'
import type { Deployment } from './deployment.js'
import { createRpcTransport } from './rpc/transport.js'

export type ConnectParameters = {
  network: string | number
  /** 64 hex digits, with or without `0x`. It may come straight from `process.env`. */
  privateKey: string | undefined
  /**
   * One URL, or up to 8 in a list or with commas between. A request that one fails goes to the next.
   * Default: the network's public endpoint.
   */
  rpcUrl?: string | readonly string[] | undefined
  deployment?: Deployment | undefined
}

export type Connection = {
  publicClient: PublicClient<Transport, Chain>
  walletClient: WalletClient<Transport, Chain, Account>
  deployment: Deployment | undefined
}

/**
 * Makes the viem clients that the role clients, the paywall and `escrowFetch` take.
 *
 * @example
 * const connection = connect({ network: 'anvil', privateKey: process.env.PRIVATE_KEY })
 * const payer = createPayerClient(connection)
 */
export function connect({
  network,
  privateKey,
  rpcUrl,
  deployment,
}: ConnectParameters): Connection {
  const { chain } = getChainConfig(network)
  const transport = createRpcTransport(chain.id, rpcUrl)
  return {
    publicClient: createPublicClient({ chain, transport }),
    walletClient: createWalletClient({ chain, transport, account: parsePrivateKey(privateKey) }),
    deployment,
  }
}

export function parsePrivateKey(privateKey: string | undefined): Account {
  if (!privateKey) throw new InvalidInputError('The private key is missing.')

  const key: Hex = `0x${privateKey.trim().replace(/^0x/i, '')}`
  try {
    return accountFromKey(key)
  } catch {
    // The curve library's own message can quote the key.
    throw new InvalidInputError('The private key is not valid: it must be 64 hex digits.')
  }
}
