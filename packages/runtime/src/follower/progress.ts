import type { Logger } from '../logger.js'
import { withTimeLimit } from '../time-limit.js'
import type { Head } from './head.js'
import type { FollowSettings } from './options.js'

/** A figure is null until the chain has been read. */
export type FollowerStatus = {
  /** The believed blocks that are still to be read. */
  lagBlocks: number | null
  /** How long those took to come, or how long ago the follower was last up to date, whichever is more. */
  lagSeconds: number | null
  /** How old the RPC's newest block was when it was read. */
  headAgeSeconds: number | null
  /** Set while it is behind. */
  problem?: string | undefined
}

const MAX_LAG_SECONDS = 120
const LOG_EVERY_MS = 30_000
/** A server that has just started gets this long to catch up before it is called behind. */
const GRACE_MS = 3000

/** How far a reader of the chain has got, for its health check, its metrics and the log. */
export class Progress {
  #last: { lagBlocks: number; head: Head; at: number; text: string } | undefined
  #caughtUpAt: number | undefined
  #loggedAt = Date.now() - LOG_EVERY_MS + GRACE_MS
  #grace: Promise<void> | undefined
  #endGrace = (): void => {}
  readonly #caughtUp = new Promise<void>((resolve) => {
    this.#endGrace = resolve
  })

  constructor(
    private readonly settings: FollowSettings,
    private readonly logger: Logger,
  ) {}

  /** Every block from `first` to `position` has been read. */
  reached(first: number, position: number, head: Head): void {
    const lagBlocks = Math.max(0, head.confirmed - position)
    const percent = Math.floor((100 * (position + 1 - first)) / (head.confirmed + 1 - first))
    const text = `It is at block ${Math.max(position, first)} of ${head.confirmed}`
    this.#note(lagBlocks, head, lagBlocks > 0 ? `${text}, and ${percent}% done.` : `${text}.`)
  }

  /** It does not know where to start yet, but that is at or before this block. */
  searching(block: number, head: Head): void {
    const text = `It is searching for the block of an operator's deployment, and is back at ${block}.`
    this.#note(Math.max(1, head.confirmed - block), head, text)
  }

  status(): FollowerStatus {
    if (!this.#last) {
      const problem = 'The follower has not read the chain yet.'
      return { lagBlocks: null, lagSeconds: null, headAgeSeconds: null, problem }
    }

    const { lagBlocks, head, at, text } = this.#last
    const staleSeconds = (Date.now() - (this.#caughtUpAt ?? at)) / 1000
    const lagSeconds = Math.round(Math.max(lagBlocks / head.blocksPerSecond, staleSeconds))
    const isBehind =
      this.#caughtUpAt === undefined || lagSeconds > MAX_LAG_SECONDS + this.settings.intervalSeconds
    return {
      lagBlocks,
      lagSeconds,
      headAgeSeconds: Math.max(0, Math.round(at / 1000 - head.time)),
      problem: isBehind ? `The follower is ${lagSeconds} s behind the chain. ${text}` : undefined,
    }
  }

  /** The same, after a short wait the first time, if it has not caught up yet. */
  async settledStatus(): Promise<FollowerStatus> {
    this.#grace ??= withTimeLimit(GRACE_MS, this.#caughtUp).catch(() => {})
    await this.#grace
    return this.status()
  }

  #note(lagBlocks: number, head: Head, text: string): void {
    const at = Date.now()
    this.#last = { lagBlocks, head, at, text }
    if (lagBlocks === 0) {
      this.#caughtUpAt = at
      this.#endGrace()
    } else if (at - this.#loggedAt >= LOG_EVERY_MS) {
      this.#loggedAt = at
      this.logger.warn({ lagBlocks, progress: text }, 'The follower is catching up')
    }
  }
}
