import {
  type ChainConfig,
  getChainConfig,
  InvalidInputError,
  type Relay,
  relayAt,
} from '@recourse/core'
import { createRpcTransport, parsePrivateKey } from '@recourse/core/internal/chain'
import { type Client, createPublicClient, createWalletClient, type PublicClient } from 'viem'
import { checkRpc } from './rpc.js'
import { readSettings, type Settings } from './settings.js'

export type Environment = {
  settings: Settings
  network: ChainConfig
  publicClient: PublicClient
  relay: Relay | undefined
  /** It throws if the key is missing or wrong, so only a command that signs asks for it. */
  wallet(): Client
}

/** Reads the settings, and checks that the RPC answers and is on the named network. */
export async function loadEnvironment(): Promise<Environment> {
  const settings = readSettings()
  const { PRIVATE_KEY, RPC_URL, RELAY_URL } = settings
  const network = getChainConfig(settings.NETWORK)
  await checkRpc(network, RPC_URL)
  const { chain } = network
  // One for both clients, so that a read follows the wallet's writes.
  const transport = createRpcTransport(chain.id, RPC_URL)

  return {
    settings,
    network,
    publicClient: createPublicClient({ chain, transport }),
    relay: RELAY_URL ? relayAt(RELAY_URL) : undefined,
    wallet() {
      if (!PRIVATE_KEY) {
        throw new InvalidInputError('PRIVATE_KEY is not set.', {
          details: 'Put the key of the account that signs in the environment, or in .env.',
        })
      }
      return createWalletClient({ chain, transport, account: parsePrivateKey(PRIVATE_KEY) })
    },
  }
}
