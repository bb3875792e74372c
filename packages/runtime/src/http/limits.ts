import { readBody } from '@recourse/core/internal/input'
import type { Context, MiddlewareHandler } from 'hono'
import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible'
import * as z from 'zod'
import { bodyTooLarge, HttpError } from './error.js'

const socketSchema = z.object({
  incoming: z.object({ socket: z.object({ remoteAddress: z.string() }) }),
})

export function clientOf(c: Context, trustProxy: boolean): string {
  const forwarded = trustProxy
    ? c.req.header('X-Forwarded-For')?.split(',').at(-1)?.trim()
    : undefined
  return (
    forwarded?.slice(0, 64) ??
    socketSchema.safeParse(c.env).data?.incoming.socket.remoteAddress ??
    'unknown'
  )
}

/** Hono's own `bodyLimit` fails on a body of no stated length, unless the Node adapter may replace the global `Request`. */
export function sizeLimit(maxBytes: number): MiddlewareHandler {
  return async (c, next) => {
    const { url, method, headers } = c.req.raw
    const isTooLong = Number(headers.get('Content-Length')) > maxBytes
    if (!isTooLong && (method === 'GET' || method === 'HEAD')) return next()

    const body = isTooLong ? undefined : await readBody(c.req.raw.body, maxBytes)
    if (!body) return bodyTooLarge(maxBytes).toResponse()
    c.req.raw = new Request(url, { method, headers, body })
    return next()
  }
}

export function rateLimit(
  points: number,
  duration: number,
  unit: string,
  keyOf: (c: Context) => string,
  countRefused = true,
): MiddlewareHandler {
  const limiter = new RateLimiterMemory({ points, duration })

  return async (c, next) => {
    try {
      await limiter.consume(keyOf(c))
    } catch (refusal) {
      if (!(refusal instanceof RateLimiterRes)) throw refusal
      const response = new HttpError(
        429,
        'rate_limited',
        `The limit is ${points} ${unit}.`,
      ).toResponse()
      response.headers.set('Retry-After', `${Math.ceil(refusal.msBeforeNext / 1000)}`)
      return response
    }
    await next()
    if (!countRefused && c.res.status === 400) await limiter.reward(keyOf(c))
  }
}
