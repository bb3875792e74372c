import { setTimeout as sleep } from 'node:timers/promises'
import { describeError } from '@recourse/core/internal/format'
import { Pace, Progress } from '@recourse/runtime/internal/chain'
import { Monitor, startLoop, startService } from '@recourse/runtime/internal/service'
import type { Address } from 'viem'
import { getBlockNumber } from 'viem/actions'
import { reviewAge } from '../store/queue.js'
import { findVoted, rerun } from './audit.js'
import type { OracleConfig } from './config.js'
import { type OracleContext, openContext } from './context.js'
import { confirmedHead, createDiscovery } from './reveals.js'
import { startWorkers } from './workers.js'

export type Oracle = {
  address: Address
  /**
   * Resolves once the past has had its one try, or at once in mode `future`. In modes `past` and `pastUnarbitrated`
   * the oracle then does nothing more.
   */
  caughtUp: Promise<void>
  /** Ends a run in progress. Another instance, or the next start, judges that fulfillment again. */
  close(): Promise<void>
  /** @internal */
  readonly context: OracleContext
  /** @internal */
  readonly monitor: Monitor
}

const GAS_FOR_A_VOTE = 500_000n

/**
 * Judges the bounties and jobs that name its key as an oracle, and votes on chain.
 *
 * @example
 * const oracle = await startOracle({ publicClient, walletClient, onReview: console.log })
 * serve({ fetch: createOracleApp(oracle).fetch })
 */
export function startOracle(config: OracleConfig): Promise<Oracle> {
  return startService(async (cleanup) => {
    const stopping = new AbortController()
    const { signal } = stopping
    const context = await openContext(config, signal, cleanup)
    const { mode, runtime, reviews, engine, follows, follow, publicClient } = context
    const intervalMs = follow.intervalSeconds * 1000

    await engine.sweep().catch((error: unknown) => {
      runtime.logger.warn({ error: describeError(error) }, 'The container engine is not ready')
    })
    const fromBlock =
      mode === 'future' ? (await getBlockNumber(publicClient, { cacheTime: 0 })) + 1n : undefined
    const progress = new Progress(follow, runtime.logger)
    const discover = createDiscovery(context, progress, fromBlock)
    // Listed before this run votes, so that it re-runs none of its own work.
    const voted =
      mode === 'past' || mode === 'all'
        ? await findVoted(context, await confirmedHead(context))
        : []
    while (await discover());
    const dueBy = await reviews.wake()

    const loops = [startWorkers(context, follows ? { fromBlock } : { dueBy }, cleanup)]
    const pace = new Pace(follow, async () => (await reviews.countDue({})) > 0)
    if (follows)
      loops.push(startLoop('search for reveals', intervalMs, runtime.logger, pace.apply(discover)))

    const monitor = new Monitor(context, GAS_FOR_A_VOTE)
    const { chainId } = context.deployment
    monitor.watchGas(cleanup)
    if (follows) monitor.addFollower(() => progress.settledStatus())
    monitor.addLoops(loops)
    monitor.addQueue('reviews', () => reviewAge(runtime.db, chainId, context.oracle))

    // Votes have deadlines, so re-runs wait for the backlog.
    async function catchUp(): Promise<void> {
      while (mode !== 'future' && (await reviews.countDue({ dueBy })) > 0)
        await sleep(Math.min(intervalMs, 500), undefined, { signal })
      for (const item of voted) await rerun(context, item.reveal, item.voted)
    }
    const caughtUp = catchUp().catch((error: unknown) => {
      if (!signal.aborted) throw error
    })
    const ended = caughtUp.catch((error: unknown) => {
      runtime.logger.error({ error: describeError(error) }, 'The oracle did not catch up')
    })

    cleanup.add(async () => {
      stopping.abort()
      await Promise.all([ended, ...loops.map((loop) => loop.stop())])
    })
    return { address: context.oracle, caughtUp, context, monitor }
  })
}
