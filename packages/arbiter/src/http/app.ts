import { serveStatic } from '@hono/node-server/serve-static'
import { wire } from '@recourse/core/internal/arbitration'
import { describeError } from '@recourse/core/internal/format'
import { httpUrlSchema, parseInput } from '@recourse/core/internal/input'
import type { Pace } from '@recourse/runtime/internal/chain'
import {
  apiKeyAuth,
  apiKeysSchema,
  createApp,
  createMetrics,
  createSignIn,
  HttpError,
  healthRoute,
  rateLimit,
} from '@recourse/runtime/internal/http'
import type { Hono, MiddlewareHandler } from 'hono'
import { secureHeaders } from 'hono/secure-headers'
import * as z from 'zod'
import type { Arbiter } from '../service/arbiter.js'
import { CorruptContentError } from '../store/content.js'
import { caseRoutes } from './case-routes.js'
import { infoRoute } from './info-route.js'
import { paymentRoutes } from './payment-routes.js'

const optionsSchema = z.strictObject({
  /** Where users reach it. A sign-in message must name this host. */
  publicUrl: httpUrlSchema,
  /** A facilitator's `/relay`, through which payers in the console act without ETH. */
  relayUrl: httpUrlSchema.optional(),
  /** A folder of web pages to serve at `/`. */
  consoleDir: z.string().optional(),
  /** If there are any, `/metrics` needs one as a bearer token. */
  apiKeys: apiKeysSchema,
  /** For each client address. Default: 100. */
  requestsPerSecond: z.int().positive().default(100),
  /** Take a client's address from the last entry of `X-Forwarded-For`. Set it only behind a proxy of your own. */
  trustProxy: z.boolean().default(false),
})

export type ArbiterAppOptions = z.input<typeof optionsSchema>

const MAX_JSON_BYTES = 512 * 1024

/** The arbiter's routes. `/openapi.json` describes them. */
export function createArbiterApp(
  { context, monitor, pace }: Arbiter,
  options: ArbiterAppOptions,
): Hono {
  const { publicUrl, relayUrl, consoleDir, apiKeys, requestsPerSecond, trustProxy } = parseInput(
    optionsSchema,
    options,
    'arbiter options',
  )
  const { publicClient, deployment, arbiter, policy } = context
  const { db, logger } = context.runtime
  const signIn = createSignIn({
    db,
    publicClient,
    service: { kind: 'arbiter', chainId: deployment.chainId, address: arbiter },
    publicUrl: new URL(publicUrl),
    callerOf: (address) => ({
      address,
      isReviewer: address === arbiter || policy.reviewers.includes(address),
    }),
    sessionSchema: wire.sessionSchema,
  })

  const app = createApp({
    title: 'Recourse arbiter',
    routes: [
      infoRoute(context, relayUrl),
      healthRoute(monitor),
      ...signIn.routes,
      ...paymentRoutes(context, signIn.auth),
      ...caseRoutes(context, signIn.auth),
    ],
    logger,
    metrics: { registry: createMetrics({ monitor }), auth: apiKeyAuth(apiKeys) },
    middleware: [consoleHeaders(relayUrl), hurryForMissing(pace)],
    rateLimit: rateLimit({ max: requestsPerSecond, of: 'requests', per: 'a second', trustProxy }),
    maxBytes: MAX_JSON_BYTES,
    headers: { 'Cache-Control': 'no-store' },
    toJson: wire.toWire,
    mapError(cause) {
      if (!(cause instanceof CorruptContentError)) return undefined
      const error = describeError(cause)
      logger.error({ error }, 'Stored content is corrupt')
      return new HttpError(500, 'content_corrupt', error)
    },
  })
  return consoleDir ? app.get('*', serveStatic({ root: consoleDir })) : app
}

/** A party who asks for a case or a payment that is not there has most likely just put it on chain, and is waiting. */
function hurryForMissing(pace: Pace): MiddlewareHandler {
  return async (c, next) => {
    await next()
    if (c.res.status === 404 && c.get('caller')) pace.hurry()
  }
}

/** The console's pages may call only the arbiter and its relay, and may open a wallet's pop-up. */
function consoleHeaders(relayUrl: string | undefined): MiddlewareHandler {
  return secureHeaders({
    contentSecurityPolicy: {
      defaultSrc: ["'self'"],
      connectSrc: ["'self'", ...(relayUrl ? [new URL(relayUrl).origin] : [])],
      imgSrc: ["'self'", 'data:', 'blob:'],
      frameAncestors: ["'none'"],
    },
    strictTransportSecurity: false,
    crossOriginOpenerPolicy: 'same-origin-allow-popups',
  })
}
