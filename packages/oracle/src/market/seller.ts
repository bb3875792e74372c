import { setTimeout as sleep } from 'node:timers/promises'
import { type Deployment, getChainConfig } from '@recourse/core'
import { deploymentOf } from '@recourse/core/internal/chain'
import { describeError } from '@recourse/core/internal/format'
import { addressSchema, parseInput } from '@recourse/core/internal/input'
import { contractsOf } from '@recourse/core/internal/work'
import { getEscrow, watchEscrows } from '@recourse/core/work'
import type { Client, Hash } from 'viem'
import * as z from 'zod'
import { createEngine } from '../engine/engine.js'
import type { Engine } from '../engine/types.js'
import type { ExchangeOptions } from './car-transfer.js'
import { openResultStore } from './result-store.js'
import { advanceSale, type JobSale, type SellerContext } from './sale.js'

const optionsSchema = z.object({
  /** The oracles that you trust to pass a right result. Only their jobs are taken. */
  oracles: z.array(addressSchema).min(1).max(256),
  /** Default: USDC. */
  token: addressSchema.optional(),
  /** In the token's smallest unit. Default: 1. */
  minReward: z.bigint().min(0n).default(1n),
  /** The largest bond to stake. Default: 0. */
  maxBond: z.bigint().min(0n).default(0n),
  /** The least time that must be left for a verdict. A buyer keeps a result that gets none. Default: an hour. */
  minVerdictSeconds: z.int().min(0).default(3600),
  /** Where results are kept until they are paid for. Default: `.recourse-results`. */
  resultsDir: z.string().min(1).default('.recourse-results'),
  /** The time between looks at the chain. Default: 2. */
  intervalSeconds: z.number().min(0.02).max(3600).default(2),
})

export type SellerConfig = z.input<typeof optionsSchema> &
  ExchangeOptions & {
    publicClient: Client
    walletClient: Client
    deployment?: Deployment | undefined
    /** Default: `createEngine()`. */
    engine?: Engine | undefined
    /** Told when a sale reaches a new stage. */
    onSale?: ((sale: JobSale) => void) | undefined
    /** Told of a failure, after which the sale is tried again. */
    onError?: ((error: unknown, escrowUid?: Hash) => void) | undefined
  }

type Attempt = { failures: number; runFailures: number; dueAt: number; stage?: JobSale['stage'] }

/** A job that will not run is given up, since each try costs a build. Once it has run, the seller never gives up. */
const MAX_FAILURES_TO_RUN = 5
const MAX_BACKOFF_MS = 300_000

/** An agent outwaits what costs it no build, such as an oracle's outage or a late upload. One sale reports it. */
async function openSeller(config: SellerConfig, isAgent: boolean) {
  const { publicClient } = config
  const { resultsDir, intervalSeconds, ...terms } = parseInput(optionsSchema, config, 'seller')
  const { chainId, startBlock } = deploymentOf(publicClient, config)
  const { trustedOracleArbiter } = contractsOf(publicClient, config)
  const token = terms.token ?? getChainConfig(chainId).usdc.address
  const intervalMs = intervalSeconds * 1000
  const sales = new Map<Hash, Attempt>()

  function report(sale: JobSale): void {
    const attempt = sales.get(sale.escrowUid)
    if (!attempt || attempt.stage === sale.stage) return
    attempt.stage = sale.stage
    config.onSale?.(sale)
  }

  const context: SellerContext = {
    ...config,
    engine: config.engine ?? createEngine(),
    terms: { ...terms, token, trustedOracleArbiter },
    resultStore: await openResultStore(resultsDir),
    delivered: new Set(),
    report,
  }

  async function tryOnce(escrowUid: Hash, attempt: Attempt): Promise<JobSale | undefined> {
    try {
      const sale = await advanceSale(context, escrowUid)
      attempt.failures = 0
      return sale
    } catch (error) {
      config.signal?.throwIfAborted()
      config.onError?.(error, escrowUid)
      attempt.dueAt = Date.now() + Math.min(intervalMs * 2 ** ++attempt.failures, MAX_BACKOFF_MS)
      if (!isAgent || attempt.stage === 'running') attempt.runFailures++
      if (attempt.runFailures < MAX_FAILURES_TO_RUN || (await context.resultStore.get(escrowUid)))
        return undefined
      return { escrowUid, stage: 'declined', reason: describeError(error) }
    }
  }

  /** Advances each sale that is due, then waits. Returns those that have ended. */
  async function pass(): Promise<JobSale[]> {
    const ended: JobSale[] = []
    for (const [escrowUid, attempt] of sales) {
      const sale = attempt.dueAt <= Date.now() && (await tryOnce(escrowUid, attempt))
      if (!sale) continue

      report(sale)
      if (sale.stage === 'submitted') continue
      sales.delete(escrowUid)
      ended.push(sale)
      if (sale.fulfillmentUid) context.delivered.delete(sale.fulfillmentUid)
      // One that was declined under today's terms may have been submitted under other ones.
      if (sale.stage !== 'declined') await context.resultStore.remove(escrowUid)
    }
    if (ended.length === 0) await sleep(intervalMs, undefined, { signal: config.signal })
    return ended
  }

  const add = (escrowUid: Hash) => sales.set(escrowUid, { failures: 0, runFailures: 0, dueAt: 0 })
  return { add, pass, resultStore: context.resultStore, startBlock, intervalMs }
}

/**
 * Sells one job: runs it, commits to the result, reveals it, hands it to the oracles, and collects when it passes.
 *
 * @example
 * const { stage } = await sellJob({ publicClient, walletClient, oracles: [oracle], escrowUid })
 */
export async function sellJob(config: SellerConfig & { escrowUid: Hash }): Promise<JobSale> {
  const { add, pass } = await openSeller(config, false)
  add((await getEscrow(config.publicClient, config)).escrowUid)
  for (;;) {
    const [sale] = await pass()
    if (sale) return sale
  }
}

/**
 * Sells every open and future job that meets its terms, one at a time, and finishes what an earlier run began.
 *
 * @example
 * const seller = await startSeller({ publicClient, walletClient, oracles: [oracle], minReward: 100_000n })
 * await seller.close()
 */
export async function startSeller(
  config: Omit<SellerConfig, 'signal'> & { fromBlock?: bigint | undefined },
): Promise<{ close(): Promise<void> }> {
  const stopping = new AbortController()
  const { signal } = stopping
  const { add, pass, resultStore, startBlock, intervalMs } = await openSeller(
    { ...config, signal },
    true,
  )
  const onError = (error: unknown) => signal.aborted || config.onError?.(error)

  const unwatch = watchEscrows(config.publicClient, {
    deployment: config.deployment,
    fromBlock: config.fromBlock ?? startBlock,
    pollingInterval: intervalMs,
    onError,
    async onEscrow({ escrowUid, kind, status }) {
      if (kind === 'job' && (status === 'open' || (await resultStore.get(escrowUid))))
        add(escrowUid)
    },
  })
  const running = (async () => {
    while (!signal.aborted) await pass().catch(onError)
  })()

  return {
    close() {
      unwatch()
      stopping.abort()
      return running
    },
  }
}
