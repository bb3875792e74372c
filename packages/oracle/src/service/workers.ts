import { describeError } from '@recourse/core/internal/format'
import { type Cleanup, type Loop, startLeases, startLoop } from '@recourse/runtime/internal/service'
import type { Backlog, ReviewRecord } from '../store/reviews.js'
import type { OracleContext } from './context.js'
import { review } from './review.js'

/** A stranger's host can stall a review for free, so more are under way than there are containers for. */
const REVIEWS_PER_SANDBOX = 4

/** Leases the reviews that are due, and sees each through. */
export function startWorkers(context: OracleContext, backlog: Backlog, cleanup: Cleanup): Loop {
  const { reviews, runtime, concurrency, intervalSeconds, leaseSeconds } = context
  const leased = startLeases(reviews, leaseSeconds, runtime.logger, cleanup)
  const running = new Set<Promise<unknown>>()

  async function work(record: ReviewRecord): Promise<void> {
    leased.add(record)
    try {
      await review(context, record)
    } catch (error) {
      runtime.logger.warn({ error: describeError(error) }, 'A review is left to its lease')
    } finally {
      leased.delete(record)
    }
  }

  const loop = startLoop('oracle', intervalSeconds * 1000, runtime.logger, async () => {
    if (running.size >= concurrency * REVIEWS_PER_SANDBOX) await Promise.race(running)
    const record = !context.signal.aborted && (await reviews.take(backlog))
    if (!record) return false

    const done: Promise<unknown> = work(record).then(() => running.delete(done))
    running.add(done)
    return true
  })

  return {
    async stop() {
      await loop.stop()
      await Promise.all(running)
    },
  }
}
