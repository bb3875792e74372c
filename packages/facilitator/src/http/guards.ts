import { createHash, timingSafeEqual } from 'node:crypto'
import { parseInput } from '@recourse/core/internal'
import type { Context, MiddlewareHandler } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible'
import { z } from 'zod'

export const MAX_BODY_BYTES = 128 * 1024

const optionsSchema = z.strictObject({
  /** If there are any, `/verify`, `/settle` and `/metrics` need one as a bearer token. */
  apiKeys: z
    .array(z.string().min(16, 'must be 16 characters or more').max(256))
    .max(1000)
    .default([]),
  /** For each client address, on all routes together. Default: 500. */
  requestsPerSecond: z.int().positive().default(500),
  /** For each client address. A relayed action costs gas, and anyone may ask for one. Default: 30. */
  relaysPerMinute: z.int().positive().default(30),
  /** For all clients together, which bounds what the relay can spend. Default: 1,000. */
  totalRelaysPerHour: z.int().positive().default(1000),
  /** Take a client's address from the last entry of `X-Forwarded-For`. Set it only behind a proxy of your own. */
  trustProxy: z.boolean().default(false),
})

export type FacilitatorAppOptions = z.input<typeof optionsSchema>
export type Guards = Record<
  'size' | 'rate' | 'relayRate' | 'relayTotal' | 'apiKey',
  MiddlewareHandler
>

const socketSchema = z.object({
  incoming: z.object({ socket: z.object({ remoteAddress: z.string() }) }),
})

export function createGuards(input: FacilitatorAppOptions): Guards {
  const { apiKeys, trustProxy, ...limits } = parseInput(optionsSchema, input, 'facilitator options')
  const digest = (key: string) => createHash('sha256').update(key).digest()
  const digests = apiKeys.map(digest)

  function clientOf(c: Context): string {
    const forwarded = trustProxy
      ? c.req.header('X-Forwarded-For')?.split(',').at(-1)?.trim()
      : undefined
    return (
      forwarded?.slice(0, 64) ??
      socketSchema.safeParse(c.env).data?.incoming.socket.remoteAddress ??
      'unknown'
    )
  }

  return {
    size: bodyLimit({
      maxSize: MAX_BODY_BYTES,
      onError: (c) => c.json({ error: `The body is over ${MAX_BODY_BYTES} bytes.` }, 413),
    }),
    rate: rateLimit(limits.requestsPerSecond, 1, 'requests a second', clientOf),
    relayRate: rateLimit(limits.relaysPerMinute, 60, 'relayed actions a minute', clientOf),
    // Junk spends no gas, and must not use up what honest payers need.
    relayTotal: rateLimit(
      limits.totalRelaysPerHour,
      3600,
      'relayed actions an hour, from everyone',
      () => 'all',
      false,
    ),

    async apiKey(c, next) {
      if (digests.length === 0) return next()
      const given = digest(c.req.header('Authorization')?.replace(/^Bearer /i, '') ?? '')
      if (digests.some((known) => timingSafeEqual(known, given))) return next()
      return c.json(
        { error: 'This route needs an API key, as `Authorization: Bearer <key>`.' },
        401,
      )
    },
  }
}

function rateLimit(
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
      return c.json({ error: `The limit is ${points} ${unit}.` }, 429, {
        'Retry-After': `${Math.ceil(refusal.msBeforeNext / 1000)}`,
      })
    }
    await next()
    if (!countRefused && c.res.status === 400) await limiter.reward(keyOf(c))
  }
}
