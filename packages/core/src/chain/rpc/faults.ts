import { HttpRequestError, TimeoutError } from 'viem'
import { describeError } from '../../errors/base.js'

const OUTAGE_STATUSES: unknown[] = [429, 502, 503]
/** Too many requests, as most providers, QuickNode and Base number it, and Base's "no backend is healthy". */
const OUTAGE_CODES: unknown[] = [429, -32007, -32016, -32011]
const RATE_LIMIT = /rate.?limit|too many requests|request rate|per second/i

/** Whether the RPC is down or over its rate limit, so that the same request may work later. */
export function isOutage(error: unknown): boolean {
  for (let link = error; link instanceof Error; link = link.cause) {
    if (link instanceof HttpRequestError && link.status === undefined) return true
    if ('status' in link && OUTAGE_STATUSES.includes(link.status)) return true
    if ('code' in link && OUTAGE_CODES.includes(link.code)) return true
  }
  return RATE_LIMIT.test(describeError(error))
}

/** Whether the RPC failed as a whole, and did not just refuse this request. */
export function isUnavailable(error: unknown): boolean {
  return error instanceof TimeoutError || error instanceof HttpRequestError || isOutage(error)
}
