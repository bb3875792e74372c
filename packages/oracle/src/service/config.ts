import type { Deployment } from '@recourse/core'
import { addressSchema, fetchUrlSchema } from '@recourse/core/internal/input'
import type { GasOptions, Runtime } from '@recourse/runtime'
import { followOptionsSchema } from '@recourse/runtime/internal/chain'
import type { AllowPrivateHosts } from '@recourse/runtime/internal/net'
import type { Address, Client, Hash } from 'viem'
import * as z from 'zod'
import type { Engine } from '../engine/types.js'

export const ORACLE_MODES = [
  'allUnarbitrated',
  'past',
  'pastUnarbitrated',
  'all',
  'future',
] as const

export const optionsSchema = z.object({
  /**
   * `pastUnarbitrated` judges what is waiting, and is then done. `future` judges what is revealed from now on, and
   * `allUnarbitrated`, the default, both. `past` and `all` also re-run what this oracle has voted on.
   */
  mode: z.enum(ORACLE_MODES).default('allUnarbitrated'),
  /** Whether a solution must be signed with a key that its solver has registered. Default: true. */
  verifyKey: z.boolean().default(true),
  /** Whether built images are removed. Default: true. */
  cleanup: z.boolean().default(true),
  /** Whether the build of a sponsor's own Dockerfile, which runs the solver's code, gets the network. Default: false. */
  allowBuildNetwork: z.boolean().default(false),
  /** Trustless IPFS gateways, for jobs and results that nobody uploads. */
  gateways: z.array(fetchUrlSchema).max(16).default([]),
  /** Works only for these sponsors. Default: for anyone. */
  sponsors: z.array(addressSchema).max(10_000).optional(),
  /** Works only on escrows in this token whose fee for this oracle is at least this much. Default: for free. */
  minFee: z.object({ token: addressSchema, amount: z.bigint().min(1n) }).optional(),
  /** How many fulfillments run in containers at once. Four times as many may be fetched. Default: 1. */
  concurrency: z.int().min(1).max(64).default(1),
  /** For each git host, peer and gateway. The first tries of a fulfillment wait less. Default: 120. */
  fetchTimeoutSeconds: z.number().positive().max(86_400).default(120),
  /** The wait after an inconclusive try. It doubles, up to an hour. Default: 10. */
  retrySeconds: z.number().min(0.02).max(3600).default(10),
  /** How long another instance waits before it takes over from one that has died. Default: 15. */
  leaseSeconds: z.number().min(0.5).max(3600).default(15),
  ...followOptionsSchema.shape,
})

/** What an oracle made of one fulfillment. */
export type Review = {
  escrowUid: Hash
  fulfillmentUid: Hash
  solver: Address
  /** `inconclusive` is tried again, and `skipped` never is. */
  verdict: 'pass' | 'fail' | 'inconclusive' | 'skipped'
  reason: string
  logHash?: Hash | undefined
  /** Set on a re-run: the vote on chain. The two disagree if one is `pass` and the other `fail`. */
  voted?: 'pass' | 'fail' | undefined
}

export type OracleConfig = z.input<typeof optionsSchema> & {
  publicClient: Client
  /** The oracle's key, which needs ETH for its votes. */
  walletClient: Client
  deployment?: Deployment | undefined
  /** Default: the process's own, on `DATABASE_URL` or in `.recourse`. */
  runtime?: Runtime | undefined
  gas?: GasOptions | undefined
  /** Default: `createEngine()`. */
  engine?: Engine | undefined
  /** For git hosts and other oracles' URLs: `true`, or their names. Default: false. */
  allowPrivateHosts?: AllowPrivateHosts | undefined
  onReview?: ((review: Review) => void) | undefined
}
