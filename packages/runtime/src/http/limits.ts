import { isIP } from 'node:net'
import type { Context, MiddlewareHandler } from 'hono'
import ipaddr from 'ipaddr.js'
import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible'
import * as z from 'zod'
import { HttpError, type HttpErrorParts } from './error.js'

type RateLimit = {
  max: number
  per: keyof typeof PERIODS
  /** What is counted, in the plural. */
  of: string
  /** A request that is over it still reaches the handler, with the refusal as `overLimit`. */
  soft?: boolean
} & (
  | { /** Take a client's address from the last entry of `X-Forwarded-For`. */ trustProxy: boolean }
  | { /** Count all clients together. */ shared: true }
)

const PERIODS = { 'a second': 1, 'a minute': 60, 'an hour': 3600 }

const socketSchema = z.object({
  incoming: z.object({ socket: z.object({ remoteAddress: z.string() }) }),
})

class RateLimitError extends HttpError {
  constructor(
    message: string,
    private readonly seconds: number,
  ) {
    super(429, 'rate_limited', message)
  }

  override toParts(): HttpErrorParts {
    const parts = super.toParts()
    return { ...parts, headers: { ...parts.headers, 'Retry-After': `${this.seconds}` } }
  }
}

/**
 * A shared limit does not count invalid requests, so that junk cannot use up what honest callers need, unless the handler
 * calls `markCounted`. A client's count is forgotten when its period ends.
 */
export function rateLimit(limit: RateLimit): MiddlewareHandler {
  const limiter = new RateLimiterMemory({ points: limit.max, duration: PERIODS[limit.per] })
  const isShared = 'shared' in limit
  const message = `The limit is ${limit.max} ${limit.of} ${limit.per}${isShared ? ', from everyone' : ''}.`

  return async (c, next) => {
    // What one limit has refused takes nothing from the next.
    if (c.get('overLimit')) return next()

    const key = isShared ? 'all' : clientOf(clientAddress(c, limit.trustProxy))
    try {
      await limiter.consume(key)
    } catch (exceeded) {
      if (!(exceeded instanceof RateLimiterRes)) throw exceeded
      const refusal = new RateLimitError(message, Math.ceil(exceeded.msBeforeNext / 1000))
      // A refused request is not counted, or it would use up what invalid ones give back.
      if (isShared) await limiter.reward(key)
      if (!limit.soft) return refusal.toResponse()
      c.set('overLimit', refusal)
      return next()
    }
    await next()
    if (isShared && c.res.status === 400 && !c.get('isCounted')) await limiter.reward(key)
  }
}

/** One client has a whole IPv6 /64 to choose from, and some proxies add its port, which changes too. */
function clientOf(text: string): string {
  const bare = /^(?:\[(.+)\]|([\d.]+))(?::\d+)?$/.exec(text)
  const host = bare?.[1] ?? bare?.[2] ?? text
  if (!isIP(host) || !ipaddr.isValid(host)) return text

  const address = ipaddr.process(host)
  return address instanceof ipaddr.IPv6 ? address.parts.slice(0, 4).join(':') : address.toString()
}

function clientAddress(c: Context, trustProxy: boolean): string {
  const forwarded = trustProxy
    ? c.req.header('X-Forwarded-For')?.split(',').at(-1)?.trim()
    : undefined
  return (
    forwarded?.slice(0, 64) ??
    socketSchema.safeParse(c.env).data?.incoming.socket.remoteAddress ??
    'unknown'
  )
}
