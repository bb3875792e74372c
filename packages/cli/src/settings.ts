import { existsSync, statSync } from 'node:fs'
import { readTextFile } from '@recourse/client/internal/files'
import { rpcUrlsSchema } from '@recourse/core/internal/chain'
import { httpUrlSchema, parseInput } from '@recourse/core/internal/input'
import { parse } from 'dotenv'
import * as z from 'zod'
import { looksLikeKey, rememberKey } from './secrets.js'

export const NETWORKS = 'anvil, base, base-sepolia, ethereum or sepolia'

export const SETTINGS_HELP = `
Settings, from the environment or else from ./.env:
  PRIVATE_KEY       the account that signs
  NETWORK           ${NETWORKS} (default: anvil)
  RPC_URL           one URL, or several with commas between, which are tried in turn
                    default: the network's public endpoint; for anvil, http://127.0.0.1:8545
  ADDRESS_BOOK      the file that \`recourse deploy\` wrote; not needed for \`recourse dev\`
  RELAY_URL         submits what the account signs for a payment, so that it needs no ETH
  ARBITER_URL       where a wallet sends its reasons for a refund; default: what the offer names

For the servers:
  DATABASE_URL      PostgreSQL; without it, PGlite
  DATA_DIR          where PGlite keeps its data (default: .recourse)
  DATABASE_TIMEOUT_SECONDS, MIGRATION_TIMEOUT_SECONDS, DATABASE_CONNECTIONS
                    limits for PostgreSQL (default: 10, 1800 and 10)
  LOG_LEVEL         info (default), warn, error or silent
  API_KEYS          bearer tokens for /metrics and the facilitator, with commas between
  WEBHOOK_URL       where the keeper sends events
  WEBHOOK_SECRET    the whsec_ key that signs them
  MODEL_URL         the arbiter's OpenAI-compatible endpoint
  MODEL_NAME        the model to ask there
  MODEL_API_KEY     its key, if it needs one
  KUBO_URL          an IPFS node, to which the arbiter pins evidence

For \`recourse doctor\`:
  FACILITATOR_URL   the paywall's facilitator, if it does not run its own
  FACILITATOR_API_KEY  the key that it sends there

For bounties and jobs, from the environment alone:
  CONTAINER_ENGINE  podman or docker (default: the first of them that works)`

/** An error may quote it. */
const quotable = z.string().refine((text) => !looksLikeKey(text), 'must not be a private key')

const settingsSchema = z.object({
  PRIVATE_KEY: z.string().optional(),
  NETWORK: quotable.default('anvil'),
  RPC_URL: rpcUrlsSchema.optional(),
  ADDRESS_BOOK: quotable.optional(),
  RELAY_URL: httpUrlSchema.optional(),
  ARBITER_URL: httpUrlSchema.optional(),
  DATABASE_URL: z.string().optional(),
  DATABASE_CONNECTIONS: z.coerce.number().optional(),
  DATABASE_TIMEOUT_SECONDS: z.coerce.number().optional(),
  MIGRATION_TIMEOUT_SECONDS: z.coerce.number().optional(),
  DATA_DIR: quotable.optional(),
  LOG_LEVEL: z.string().optional(),
  API_KEYS: z.string().optional(),
  WEBHOOK_URL: z.string().optional(),
  WEBHOOK_SECRET: z.string().optional(),
  MODEL_URL: z.string().optional(),
  MODEL_NAME: z.string().optional(),
  MODEL_API_KEY: z.string().optional(),
  KUBO_URL: z.string().optional(),
  FACILITATOR_URL: httpUrlSchema.optional(),
  FACILITATOR_API_KEY: z.string().optional(),
})

export type Settings = z.output<typeof settingsSchema>

/** The environment wins over the file, and an empty value counts as none. */
export function readSettings(): Settings {
  // Python's tools make a folder of this name.
  const file = existsSync('.env') && statSync('.env').isFile() ? parse(readTextFile('.env')) : {}
  const entries = [...Object.entries(file), ...Object.entries(process.env)]
    .map(([name, value]) => [name, value?.trim()])
    .filter(([, value]) => value)
  const settings = parseInput(settingsSchema, Object.fromEntries(entries), 'settings')
  if (settings.PRIVATE_KEY) rememberKey(settings.PRIVATE_KEY)
  return settings
}
