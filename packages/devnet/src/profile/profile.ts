import { InvalidInputError } from '@recourse/core'
import { quote } from '@recourse/core/internal/format'
import { parseInput } from '@recourse/core/internal/input'
import { maxUint128, parseGwei } from 'viem'
import * as z from 'zod'

const profileSchema = z.strictObject({
  /** The time between blocks, from 100 ms to a minute. Default: a block for each transaction, at once. */
  blockMs: z.int().min(100).max(60_000).optional(),
  /**
   * A block stays unsealed for `blockMs`, or else for 200 ms. Meanwhile its receipts have a zero `blockHash`, and only
   * the `pending` tag shows its state. Default: false.
   */
  preconfirmations: z.boolean().default(false),
  /** How far a second node is behind the first, up to 30. Default: 0. */
  lagSeconds: z.number().min(0).max(30).default(0),
  /**
   * What the lagging node answers: `'logs'` is `eth_getLogs` alone, `'all'` is every read but receipts, and
   * `'alternate'` is every second read of each method, as behind a load balancer. Default: `'logs'`.
   */
  laggingReads: z.enum(['logs', 'all', 'alternate']).default('logs'),
  /** Whether a node cuts a log range short at its head, and says nothing, or refuses it. Default: `'cut'`. */
  logsPastHead: z.enum(['cut', 'refuse']).default('cut'),
  /** The most blocks that one `eth_getLogs` may cover. Default: any number. */
  maxLogBlocks: z.int().min(1).optional(),
  /** Whether the `pending` nonce counts transactions that are still in the pool. Default: true. */
  poolInNonce: z.boolean().default(true),
  /** Whether the `pending` tag is accepted. Default: true. */
  pendingTag: z.boolean().default(true),
  /** The most gas that a transaction may have. Default: a block's. */
  maxTransactionGas: z.bigint().min(21_000n).optional(),
  /** Calls beyond this many in a second get a 429. Default: no limit. */
  requestsPerSecond: z.int().min(1).optional(),
  /** The L1 data fee in wei, which the gas price oracle quotes and a sender must hold. It is not taken. Default: no oracle. */
  l1Fee: z.bigint().min(0n).max(maxUint128).optional(),
})

/** Ways in which a public RPC differs from anvil. Each one is off unless it is set. */
export type DevnetProfile = z.input<typeof profileSchema>
export type Profile = z.output<typeof profileSchema>

/**
 * The traits of `profile: 'base'`.
 *
 * @example
 * const devnet = await startDevnet({ profile: { ...baseProfile, blockMs: 200 } })
 */
export const baseProfile: Readonly<DevnetProfile> = {
  blockMs: 2000,
  preconfirmations: true,
  lagSeconds: 2,
  maxLogBlocks: 2000,
  poolInNonce: false,
  maxTransactionGas: 2n ** 24n,
  requestsPerSecond: 200,
  l1Fee: parseGwei('100'),
}

export function parseProfile(profile: string | DevnetProfile | undefined): Profile | undefined {
  if (profile === undefined) return undefined
  if (typeof profile === 'string' && profile !== 'base') {
    throw new InvalidInputError(`Unknown profile ${quote(profile)}.`, {
      details: "Use 'base', or an object of traits.",
    })
  }
  return parseInput(profileSchema, profile === 'base' ? baseProfile : profile, 'devnet profile')
}
