import { readBody } from '@recourse/core/internal/input'
import type { Context, MiddlewareHandler } from 'hono'
import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible'
import * as z from 'zod'
import { bodyTooLarge, HttpError } from './error.js'

type RateLimit = {
  max: number
  per: keyof typeof PERIODS
  /** What is counted, in the plural. */
  of: string
} & (
  | { /** Take a client's address from the last entry of `X-Forwarded-For`. */ trustProxy: boolean }
  | { /** Count all clients together. */ shared: true }
)

const PERIODS = { 'a second': 1, 'a minute': 60, 'an hour': 3600 }

const socketSchema = z.object({
  incoming: z.object({ socket: z.object({ remoteAddress: z.string() }) }),
})

export async function readLimitedBody(
  request: Request,
  maxBytes: number,
): Promise<Uint8Array<ArrayBuffer>> {
  const body = await readBody(request.body, maxBytes)
  if (!body) throw bodyTooLarge(maxBytes)
  return body
}

/** Hono's own `bodyLimit` fails on a body of no stated length, unless the Node adapter may replace the global `Request`. */
export function sizeLimit(maxBytes: number): MiddlewareHandler {
  return async (c, next) => {
    const { url, method, headers } = c.req.raw
    if (Number(headers.get('Content-Length')) > maxBytes) throw bodyTooLarge(maxBytes)
    if (method !== 'GET' && method !== 'HEAD')
      c.req.raw = new Request(url, {
        method,
        headers,
        body: await readLimitedBody(c.req.raw, maxBytes),
      })
    await next()
  }
}

/** A shared limit does not count invalid requests, so that junk cannot use up what honest callers need. */
export function rateLimit(limit: RateLimit): MiddlewareHandler {
  const limiter = new RateLimiterMemory({ points: limit.max, duration: PERIODS[limit.per] })
  const isShared = 'shared' in limit
  const message = `The limit is ${limit.max} ${limit.of} ${limit.per}${isShared ? ', from everyone' : ''}.`

  return async (c, next) => {
    const key = isShared ? 'all' : clientAddress(c, limit.trustProxy)
    try {
      await limiter.consume(key)
    } catch (exceeded) {
      if (!(exceeded instanceof RateLimiterRes)) throw exceeded
      const response = new HttpError(429, 'rate_limited', message).toResponse()
      response.headers.set('Retry-After', `${Math.ceil(exceeded.msBeforeNext / 1000)}`)
      return response
    }
    await next()
    if (isShared && c.res.status === 400) await limiter.reward(key)
  }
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
