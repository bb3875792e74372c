import { ContractError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { parseInput } from '@recourse/core/internal/input'
import {
  type Auth,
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
import type { Facilitator } from '../facilitator.js'
import { MAX_BODY_BYTES } from './schemas.js'
import { serviceRoutes } from './service-routes.js'
import { x402Routes } from './x402-routes.js'

const optionsSchema = z.strictObject({
  /** If there are any, `/verify`, `/settle` and `/metrics` need one as a bearer token. */
  apiKeys: apiKeysSchema,
  /** For each client address, on all routes together. Default: 500. */
  requestsPerSecond: z.int().positive().default(500),
  /** For each client address. A relayed action costs gas, and anyone may ask for one. Default: 30. */
  relaysPerMinute: z.int().positive().default(30),
  /** For all clients together. Beyond either limit, a payer with money held can still freeze, ask and take it back. Default: 1,000. */
  totalRelaysPerHour: z.int().positive().default(1000),
  /** Take a client's address from the last entry of `X-Forwarded-For`. Set it only behind a proxy of your own. */
  trustProxy: z.boolean().default(false),
})

export type FacilitatorAppOptions = z.input<typeof optionsSchema>

/** The facilitator's routes. `/openapi.json` describes them. */
export function createFacilitatorApp(
  facilitator: Facilitator,
  options: FacilitatorAppOptions = {},
): Hono {
  const { apiKeys, trustProxy, ...rates } = parseInput(
    optionsSchema,
    options,
    'facilitator options',
  )
  const { context } = facilitator
  const { logger } = context.runtime
  const registry = createMetrics(context)
  // Every facilitator has the same document, whether or not it has keys.
  const auth: Auth<void> = { ...apiKeyAuth(apiKeys), security: 'optional' }
  const relayLimits = [
    rateLimit({
      max: rates.relaysPerMinute,
      of: 'relayed actions',
      per: 'a minute',
      trustProxy,
      soft: true,
    }),
    rateLimit({
      max: rates.totalRelaysPerHour,
      of: 'relayed actions',
      per: 'an hour',
      shared: true,
      soft: true,
    }),
  ]

  return createApp({
    title: 'Recourse facilitator',
    routes: [
      ...x402Routes(facilitator, auth, registry),
      ...serviceRoutes(facilitator, relayLimits),
      healthRoute(context.monitor),
    ],
    logger,
    logRequests: true,
    metrics: { registry, auth },
    rateLimit: rateLimit({
      max: rates.requestsPerSecond,
      of: 'requests',
      per: 'a second',
      trustProxy,
    }),
    maxBytes: MAX_BODY_BYTES,
    mapError: (cause) =>
      cause instanceof ContractError
        ? new HttpError(400, 'call_reverted', describeError(cause), { revertData: cause.data })
        : undefined,
  })
}
