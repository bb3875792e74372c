import {
  createFeed,
  type IndexedEvent,
  type Pace,
  paceClock,
  resolveFollowOptions,
  startFollower,
} from '@recourse/runtime/internal/chain'
import { Monitor, startLoop, startService } from '@recourse/runtime/internal/service'
import { keccak256, toHex } from 'viem'
import { openCase } from '../cases/open.js'
import { createCaseStep } from '../cases/step.js'
import { awaitDelivery } from '../deliveries/record.js'
import { createDeliveryStep } from '../deliveries/step.js'
import { findNextDueAt } from '../store/queue.js'
import type { ArbiterConfig } from './config.js'
import { type ArbiterContext, openArbiterContext, termsFor } from './context.js'
import { startWorker } from './worker.js'

export type Arbiter = {
  /** What is unfinished passes to the next instance. */
  close(): Promise<void>
  /** @internal */
  readonly context: ArbiterContext
  /** @internal */
  readonly monitor: Monitor
  /** @internal */
  readonly pace: Pace
}

const GAS_FOR_A_RULING = 500_000n

/**
 * Judges deliveries and takes disputes to a ruling, for the operators that name its account.
 *
 * @example
 * const arbiter = await startArbiter({ publicClient, walletClient, evaluateDelivery: matchesJsonSchema(schema) })
 * serve({ fetch: createArbiterApp(arbiter, { publicUrl: 'https://arbiter.example' }).fetch })
 */
export function startArbiter(config: ArbiterConfig): Promise<Arbiter> {
  return startService(async (cleanup) => {
    const context = await openArbiterContext(config, cleanup)
    const { runtime, publicClient, deployment, arbiter, tokens, policy } = context
    const { chainId } = deployment
    const follow = resolveFollowOptions(deployment, config)
    const intervalMs = follow.intervalSeconds * 1000

    // When it comes to serve more, it reads the index again, for the payments that it passed over.
    const served = [
      ...tokens.map(({ address }) => address),
      ...(policy.operators ?? []),
      policy.minPayment,
    ].sort()
    const cursor = `arbiter ${chainId} ${arbiter} ${keccak256(toHex(served.join()))}`
    const feed = createFeed(runtime.db, cursor, { chainId }, (events) =>
      applyEvents(context, events),
    )

    const nextDueAt = (from?: number) => findNextDueAt(runtime.db, { chainId, arbiter }, from)
    const { operators } = policy
    const follower = startFollower(runtime, publicClient, deployment, follow, {
      isBusy: async () => (await nextDueAt()) !== undefined,
      operators: operators?.length ? () => operators : undefined,
    })
    cleanup.add(follower.stop)
    const feedLoop = startLoop("arbiter's feed", intervalMs, runtime.logger, feed)
    cleanup.add(feedLoop.stop)

    const clock = paceClock(follow, context.clock)
    async function timeIfDue(): Promise<number | undefined> {
      const dueAt = await nextDueAt()
      return dueAt === undefined ? undefined : clock(dueAt)
    }
    const steps = { case: createCaseStep(context), delivery: createDeliveryStep(context) }
    const worker = startWorker(context, steps, { intervalMs, timeIfDue }, cleanup)

    const monitor = new Monitor(context, GAS_FOR_A_RULING)
    monitor.watchGas(cleanup)
    monitor.addFollower(() => follower.progress.settledStatus())
    monitor.addLoops([follower, feedLoop, worker])
    if (policy.kuboUrl) monitor.addJobQueue('pin')
    const readOverdue = monitor.cached(60, async () => {
      const dueAt = await nextDueAt(1)
      return dueAt === undefined ? 0 : Math.max(0, (await context.clock('recent')) - dueAt)
    })
    monitor.addQueue('tasks', readOverdue)
    return { context, monitor, pace: follower.pace }
  })
}

async function applyEvents(context: ArbiterContext, events: IndexedEvent[]): Promise<void> {
  for (const event of events) {
    if (event.type !== 'payment.held' && event.type !== 'request.opened') continue
    const terms = await termsFor(context, event.paymentInfo)
    if (terms?.kind === 'delivery') await awaitDelivery(context, { ...event, terms })
    else if (terms && event.requestKey)
      await openCase(context, { ...event, terms }, event.requestKey)
  }
  const changes = events.filter(({ type }) => type !== 'payment.held')
  await context.tasks.wake(changes.map(({ paymentHash }) => paymentHash))
}
