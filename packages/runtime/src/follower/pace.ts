// An RPC charges for each call and the database does not, so a server asks the database whether the chain is worth a look.
import type { ChainClock } from '@recourse/core/internal/chain'
import type { Pass } from '../loop.js'
import type { FollowSettings } from './options.js'

const BUSY_MS = 15_000
const IDLE_MS = 40_000
const HURRY_MS = 10_000
const FIRST_SPAN = 100
/** Bounds the memory that one pass takes, and the work that a restart repeats. */
const MAX_SPAN = 10_000
/** Slow passes must still outrun the chain. */
const MIN_SLOW_SPAN = 500
const FULL_PASS_LOGS = 5000
export const FULL_PASS_MS = 5000

/** Decides when a server next looks at the chain. */
export class Pace {
  #lookedAt = Number.NEGATIVE_INFINITY
  #hurryUntil = 0

  /** `isBusy` says whether anything is open, so that an event may come at any moment. It must not call the RPC. */
  constructor(
    private readonly settings: FollowSettings,
    private readonly isBusy: () => Promise<boolean>,
  ) {}

  /** Someone is waiting for an event, so for a few seconds no look is skipped. */
  hurry(): void {
    this.#hurryUntil = Date.now() + HURRY_MS
  }

  /** The same pass, which is skipped until it is time for the next look. */
  apply(pass: Pass): Pass {
    return async (signal) => {
      if (!(await this.#isDue())) return 'skipped'
      this.#lookedAt = Date.now()
      const result = await pass(signal)
      if (result === true) this.#lookedAt = Number.NEGATIVE_INFINITY
      return result
    }
  }

  async #isDue(): Promise<boolean> {
    const waited = Date.now() - this.#lookedAt
    if (!this.settings.isPaced || waited >= IDLE_MS || Date.now() < this.#hurryUntil) return true
    return waited >= BUSY_MS && this.isBusy()
  }
}

/** Given a queue's earliest timer, resolves to the chain's time, or to nothing if that is not worth asking for yet. */
export type QueueClock = (nextDueAt: number) => Promise<number | undefined>

/** What is known to be due is never held up. Timers that run out between two readings are seen to together. */
export function paceClock({ isPaced }: FollowSettings, clock: ChainClock): QueueClock {
  if (!isPaced) return () => clock()
  let last = { time: 0, at: Number.NEGATIVE_INFINITY }

  return async (nextDueAt) => {
    if (nextDueAt > last.time && Date.now() - last.at < BUSY_MS) return undefined
    last = { time: await clock('recent'), at: Date.now() }
    return last.time
  }
}

/** How many blocks a pass reads. Blocks vary in how much they hold, and RPCs in how many they serve at once. */
export class Span {
  blocks = FIRST_SPAN

  /** After a pass that failed. It may have been too long to finish in time, and then so would each repeat be. */
  reset(): void {
    this.blocks = FIRST_SPAN
  }

  /** Halves it after a pass that was full or slow, and doubles it after any other. */
  adjust(logs: number, startedAt: number): void {
    const wasSlow = Date.now() - startedAt > FULL_PASS_MS
    const wasFull = logs > FULL_PASS_LOGS || wasSlow
    if (logs <= FULL_PASS_LOGS && wasSlow && this.blocks <= MIN_SLOW_SPAN) return
    this.blocks = wasFull ? Math.ceil(this.blocks / 2) : Math.min(2 * this.blocks, MAX_SPAN)
  }
}
