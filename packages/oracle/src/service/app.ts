import { NotFoundError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { addressSchema, parseInput } from '@recourse/core/internal/input'
import {
  apiKeyAuth,
  apiKeysSchema,
  createApp,
  createMetrics,
  HttpError,
  healthRoute,
  rateLimit,
} from '@recourse/runtime/internal/http'
import type { Hono } from 'hono'
import * as z from 'zod'
import { BadCarError, MAX_CAR_BYTES } from '../jobs/car.js'
import type { Oracle } from './oracle.js'
import { contentRoutes } from './routes.js'

const optionsSchema = z.strictObject({
  /** If there are any, `/metrics` needs one as a bearer token. */
  apiKeys: apiKeysSchema,
  /** For each client. Default: 600. */
  requestsPerMinute: z.int().min(1).default(600),
  /** For each client. Default: 30. */
  uploadsPerMinute: z.int().min(1).default(30),
  /** Takes a client's address from `X-Forwarded-For`. */
  trustProxy: z.boolean().default(false),
})

export type OracleAppOptions = z.input<typeof optionsSchema>

/**
 * An oracle's HTTP side: it serves logs, jobs and results, and takes the content that its escrows name.
 *
 * @example
 * serve({ fetch: createOracleApp(oracle).fetch, port: 4023 })
 * await setOracleUrl(walletClient, { url: 'https://oracle.example.com' })
 */
export function createOracleApp(
  { context, monitor }: Oracle,
  options: OracleAppOptions = {},
): Hono {
  const { apiKeys, trustProxy, ...rates } = parseInput(optionsSchema, options, 'options')
  const { reviews, oracle } = context
  const { logger } = context.runtime
  const { chainId } = context.deployment
  const perMinute = { per: 'a minute', trustProxy } as const

  return createApp({
    title: 'Recourse oracle',
    routes: [
      healthRoute(monitor, {
        schema: z.object({ oracle: addressSchema, chainId: z.int(), waiting: z.int() }),
        read: async () => ({ oracle, chainId, waiting: await reviews.countDue({}) }),
      }),
      ...contentRoutes(
        context,
        rateLimit({ max: rates.uploadsPerMinute, of: 'uploads', ...perMinute }),
      ),
    ],
    logger,
    metrics: { registry: createMetrics({ monitor }), auth: apiKeyAuth(apiKeys) },
    rateLimit: rateLimit({ max: rates.requestsPerMinute, of: 'requests', ...perMinute }),
    maxBytes: MAX_CAR_BYTES,
    mapError(cause) {
      if (cause instanceof NotFoundError)
        return new HttpError(404, 'not_found', describeError(cause))
      if (cause instanceof BadCarError)
        return new HttpError(400, 'invalid_request', describeError(cause))
      return undefined
    },
  })
}
