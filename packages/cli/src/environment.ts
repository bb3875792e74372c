import { existsSync, statSync } from 'node:fs'
import { readJsonFile, readTextFile } from '@recourse/client/internal'
import {
  type ChainConfig,
  connect,
  type Deployment,
  getChainConfig,
  InvalidInputError,
  parseAddressBook,
  RecourseError,
  type Relay,
  relayAt,
} from '@recourse/core'
import { describeError, httpUrlSchema, parseInput } from '@recourse/core/internal'
import { parse } from 'dotenv'
import { type Client, createPublicClient, http, type PublicClient } from 'viem'
import { z } from 'zod'

export const ENVIRONMENT_HELP = `
Settings, from the environment or from ./.env:
  PRIVATE_KEY    the account that signs
  NETWORK        anvil (default), base, base-sepolia, ethereum or sepolia
  RPC_URL        default: the network's public endpoint
  ADDRESS_BOOK   the file that \`recourse deploy\` wrote; not needed for anvil
  RELAY_URL      submits what the account signs, so that it needs no ETH
  ARBITER_URL    where a wallet sends its reasons for a refund; default: what the offer names

For the servers:
  DATABASE_URL   PostgreSQL; without it, PGlite in DATA_DIR or ./.recourse
  LOG_LEVEL      info (default), warn, error or silent
  API_KEYS       the facilitator's bearer tokens, with commas between
  WEBHOOK_URL, WEBHOOK_SECRET   where the keeper sends events, and the whsec_ key that signs them
  MODEL_URL, MODEL_NAME, MODEL_API_KEY   the arbiter's OpenAI-compatible model
  KUBO_URL       an IPFS node, to which the arbiter pins evidence`

const settingsSchema = z.object({
  PRIVATE_KEY: z.string().optional(),
  NETWORK: z.string().default('anvil'),
  RPC_URL: httpUrlSchema.optional(),
  ADDRESS_BOOK: z.string().optional(),
  RELAY_URL: httpUrlSchema.optional(),
  ARBITER_URL: httpUrlSchema.optional(),
  DATABASE_URL: z.string().optional(),
  DATA_DIR: z.string().optional(),
  LOG_LEVEL: z.string().optional(),
  API_KEYS: z.string().optional(),
  WEBHOOK_URL: z.string().optional(),
  WEBHOOK_SECRET: z.string().optional(),
  MODEL_URL: z.string().optional(),
  MODEL_NAME: z.string().optional(),
  MODEL_API_KEY: z.string().optional(),
  KUBO_URL: z.string().optional(),
})

const levelSchema = z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info')

export type Environment = {
  network: ChainConfig
  publicClient: PublicClient
  relay: Relay | undefined
  addressBookPath: string | undefined
  storage: { databaseUrl: string | undefined; dataDir: string | undefined }
  apiKeys: string[] | undefined
  relayUrl: string | undefined
  arbiterUrl: string | undefined
  kuboUrl: string | undefined
  /** These throw if their setting is missing or wrong, so a command asks only for what it needs. */
  wallet(): Client
  deployment(): Deployment
  logLevel(): string
  model(): { baseUrl: string; model: string; apiKey: string | undefined } | undefined
  webhook(): { url: string; secret: string } | undefined
}

/** Reads the settings, and checks that the RPC answers and is on the named network. */
export async function loadEnvironment(): Promise<Environment> {
  const settings = readSettings()
  const { PRIVATE_KEY, RPC_URL, ADDRESS_BOOK, RELAY_URL } = settings
  const network = getChainConfig(settings.NETWORK)
  const publicClient = createPublicClient({ chain: network.chain, transport: http(RPC_URL) })

  const { origin } = new URL(RPC_URL ?? network.chain.rpcUrls.default.http[0] ?? '')
  const chainId = await publicClient.getChainId().catch((cause: unknown) => {
    throw new RecourseError(`The RPC at ${origin} does not answer: ${describeError(cause)}.`, {
      details: 'Check RPC_URL.',
      cause,
    })
  })
  if (chainId !== network.chain.id) {
    throw new InvalidInputError(
      `NETWORK is ${network.name}, chain ${network.chain.id}, but the RPC at ${origin} serves chain ${chainId}.`,
    )
  }

  return {
    network,
    publicClient,
    relay: RELAY_URL ? relayAt(RELAY_URL) : undefined,
    addressBookPath: ADDRESS_BOOK,
    storage: { databaseUrl: settings.DATABASE_URL, dataDir: settings.DATA_DIR },
    apiKeys: settings.API_KEYS?.split(',').map((key) => key.trim()),
    logLevel: () => parseInput(levelSchema, settings.LOG_LEVEL?.toLowerCase(), 'LOG_LEVEL'),
    relayUrl: RELAY_URL,
    arbiterUrl: settings.ARBITER_URL,
    kuboUrl: settings.KUBO_URL,
    model() {
      const { MODEL_URL: baseUrl, MODEL_NAME: model, MODEL_API_KEY: apiKey } = settings
      if (baseUrl && model) return { baseUrl, model, apiKey }
      if (baseUrl || model) throw new InvalidInputError('MODEL_URL and MODEL_NAME go together.')
      return undefined
    },
    webhook() {
      const { WEBHOOK_URL: url, WEBHOOK_SECRET: secret } = settings
      if (url && secret) return { url, secret }
      if (url || secret) throw new InvalidInputError('WEBHOOK_URL and WEBHOOK_SECRET go together.')
      return undefined
    },
    wallet() {
      if (!PRIVATE_KEY)
        throw new InvalidInputError('PRIVATE_KEY is not set, in the environment or in .env.')
      return connect({ network: chainId, rpcUrl: RPC_URL, privateKey: PRIVATE_KEY }).walletClient
    },
    deployment() {
      const deployment = ADDRESS_BOOK
        ? parseAddressBook(readJsonFile(ADDRESS_BOOK))
        : network.deployment
      if (deployment) return deployment
      throw new InvalidInputError(`ADDRESS_BOOK is not set, and ${network.name} needs one.`, {
        details: '`recourse deploy` writes it.',
      })
    },
  }
}

/** The environment wins over the file, and an empty value counts as none. */
function readSettings(): z.output<typeof settingsSchema> {
  // Python's tools make a folder of this name.
  const file = existsSync('.env') && statSync('.env').isFile() ? parse(readTextFile('.env')) : {}
  const entries = [...Object.entries(file), ...Object.entries(process.env)]
    .map(([name, value]) => [name, value?.trim()])
    .filter(([, value]) => value)
  return parseInput(settingsSchema, Object.fromEntries(entries), 'settings')
}
