import type { ChainClock } from '@recourse/core/internal/chain'

/** The chain's time for requests. Those that overlap share a recent reading; a lone one reads it afresh, so that it sees a devnet's warp at once. */
export type RequestClock = {
  /** Counts a request as being handled, until the returned function is called. */
  enter(): () => void
  now(): Promise<number>
}

/** How long after two requests have overlapped the paywall still counts as busy. */
const BUSY_MS = 100

export function createRequestClock(clock: ChainClock): RequestClock {
  let active = 0
  let busyUntil = 0

  function leave(): void {
    if (active-- > 1) busyUntil = Date.now() + BUSY_MS
  }

  return {
    enter() {
      if (++active > 1) busyUntil = Date.now() + BUSY_MS
      return leave
    },
    now: () => clock(Date.now() < busyUntil ? 'recent' : undefined),
  }
}
