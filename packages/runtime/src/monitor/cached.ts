import { CHECK_TIMEOUT_MS } from '../http/health.js'
import { withTimeLimit } from '../time-limit.js'

/** So that one failed call does not stand for long, and a service that is down is not asked by every poll. */
const FAILURE_MS = 15_000

/** Shares one reading among the callers of the next `keepMs`. A reading has a time limit, so none is waited on for ever. */
export function cached<Value>(keepMs: number, read: () => Promise<Value>): () => Promise<Value> {
  let last: { value: Promise<Value>; until: number } | undefined

  return () => {
    if (last && Date.now() < last.until) return last.value

    const reading = { value: withTimeLimit(CHECK_TIMEOUT_MS, read()), until: Infinity }
    const keepFor = (milliseconds: number) => () => {
      reading.until = Date.now() + milliseconds
    }
    reading.value.then(keepFor(keepMs), keepFor(Math.min(keepMs, FAILURE_MS)))
    last = reading
    return reading.value
  }
}
