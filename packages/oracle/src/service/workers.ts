import { describeError } from '@recourse/core/internal/format'
import {
  type Cleanup,
  type Loop,
  startLeases,
  startLoop,
  withTimeLimit,
} from '@recourse/runtime/internal/service'
import type { Backlog, ReviewRecord } from '../store/reviews.js'
import type { OracleContext } from './context.js'
import { review } from './review.js'

/** A stranger's host can stall a review for free, so more are under way than there are containers for. */
const REVIEWS_PER_SANDBOX = 4
/** A review may rightly take longer than a loop's pass may. */
const WAIT_FOR_ROOM_MS = 5000
const STOP_MS = 60_000

/** Leases the reviews that are due, and sees each through. */
export function startWorkers(context: OracleContext, backlog: Backlog, cleanup: Cleanup): Loop {
  const { reviews, runtime, concurrency, follow, leaseSeconds } = context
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

  const loop = startLoop('oracle', follow.intervalSeconds * 1000, runtime.logger, async () => {
    const isFull = () => running.size >= concurrency * REVIEWS_PER_SANDBOX
    if (isFull()) await withTimeLimit(WAIT_FOR_ROOM_MS, Promise.race(running)).catch(() => {})
    if (isFull()) return 'skipped'
    const record = !context.signal.aborted && (await reviews.take(backlog))
    if (!record) return false

    const done: Promise<unknown> = work(record).then(() => running.delete(done))
    running.add(done)
    return true
  })

  return {
    problem: loop.problem,
    async stop() {
      await loop.stop()
      await withTimeLimit(STOP_MS, Promise.all(running)).catch(() =>
        runtime.logger.warn({}, 'A review did not stop in time, and is left to its lease'),
      )
    },
  }
}
