import { createHash, timingSafeEqual } from 'node:crypto'
import { parseInput } from '@recourse/core/internal/input'
import {
  bearerOf,
  clientOf,
  HttpError,
  rateLimit,
  sizeLimit,
} from '@recourse/runtime/internal/http'
import type { Context, MiddlewareHandler } from 'hono'
import * as z from 'zod'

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

export function createGuards(input: FacilitatorAppOptions): Guards {
  const { apiKeys, trustProxy, ...limits } = parseInput(optionsSchema, input, 'facilitator options')
  const digest = (key: string) => createHash('sha256').update(key).digest()
  const digests = apiKeys.map(digest)

  const client = (c: Context) => clientOf(c, trustProxy)

  return {
    size: sizeLimit(MAX_BODY_BYTES),
    rate: rateLimit(limits.requestsPerSecond, 1, 'requests a second', client),
    relayRate: rateLimit(limits.relaysPerMinute, 60, 'relayed actions a minute', client),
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
      const given = digest(bearerOf(c.req))
      if (digests.some((known) => timingSafeEqual(known, given))) return next()
      const message = 'This route needs an API key, as `Authorization: Bearer <key>`.'
      return new HttpError(401, 'unauthorized', message).toResponse()
    },
  }
}
