import { parseInput } from '@recourse/core/internal/input'
import type { Keeper } from '@recourse/merchant/server'
import type { Logger } from '@recourse/runtime'
import {
  apiKeyAuth,
  apiKeysSchema,
  createApp,
  createMetrics,
  healthRoute,
  rateLimit,
} from '@recourse/runtime/internal/http'
import type { Hono } from 'hono'

const REQUESTS_PER_SECOND = 100

/** A keeper's `/health` and `/metrics`. If there are `apiKeys`, the second needs one. */
export function createKeeperApp(
  keeper: Keeper,
  logger: Logger,
  apiKeys: string[] | undefined,
): Hono {
  const auth = apiKeyAuth(parseInput(apiKeysSchema, apiKeys, 'API_KEYS'))
  return createApp({
    title: 'Recourse keeper',
    routes: [healthRoute(keeper)],
    logger,
    metrics: { registry: createMetrics(keeper), auth },
    rateLimit: rateLimit({
      max: REQUESTS_PER_SECOND,
      of: 'requests',
      per: 'a second',
      trustProxy: false,
    }),
    maxBytes: 0,
  })
}
