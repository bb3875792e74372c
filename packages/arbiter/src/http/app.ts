import { serveStatic } from '@hono/node-server/serve-static'
import { describeError } from '@recourse/core/internal/format'
import { httpUrlSchema, parseInput } from '@recourse/core/internal/input'
import {
  answerError,
  clientOf,
  HttpError,
  rateLimit,
  serveOpenApi,
  sizeLimit,
} from '@recourse/runtime/internal/http'
import { Hono } from 'hono'
import { cors } from 'hono/cors'
import { secureHeaders } from 'hono/secure-headers'
import * as z from 'zod'
import type { Arbiter } from '../service/arbiter.js'
import { CorruptContentError } from '../store/content.js'
import { caseRoutes } from './case-routes.js'
import { paymentRoutes } from './payment-routes.js'
import { serviceRoutes } from './service-routes.js'

const optionsSchema = z.strictObject({
  /** Where users reach it. A sign-in message must name this host. */
  publicUrl: httpUrlSchema,
  /** A facilitator's `/relay`, through which payers in the console act without ETH. */
  relayUrl: httpUrlSchema.optional(),
  /** A folder of web pages to serve at `/`. */
  consoleDir: z.string().optional(),
  /** For each client address. Default: 100. */
  requestsPerSecond: z.int().positive().default(100),
  /** Take a client's address from the last entry of `X-Forwarded-For`. Set it only behind a proxy of your own. */
  trustProxy: z.boolean().default(false),
})

export type ArbiterAppOptions = z.input<typeof optionsSchema>

/** The arbiter's routes. `/openapi.json` describes them. */
export function createArbiterApp({ context }: Arbiter, options: ArbiterAppOptions): Hono {
  const { publicUrl, relayUrl, consoleDir, requestsPerSecond, trustProxy } = parseInput(
    optionsSchema,
    options,
    'arbiter options',
  )
  const routes = [...serviceRoutes(new URL(publicUrl), relayUrl), ...paymentRoutes, ...caseRoutes]
  const contentSecurityPolicy = {
    defaultSrc: ["'self'"],
    connectSrc: ["'self'", ...(relayUrl ? [new URL(relayUrl).origin] : [])],
    imgSrc: ["'self'", 'data:', 'blob:'],
    frameAncestors: ["'none'"],
  }

  // Sessions are bearer tokens and not cookies, so another origin gains nothing by being let in.
  const app = new Hono().use(
    secureHeaders({
      contentSecurityPolicy,
      strictTransportSecurity: false,
      crossOriginOpenerPolicy: 'same-origin-allow-popups',
    }),
    cors(),
    rateLimit(requestsPerSecond, 1, 'requests a second', (c) => clientOf(c, trustProxy)),
  )
  for (const { method, path, maxBytes, handle } of routes)
    app.on(method, path, sizeLimit(maxBytes), (c) => handle(context, c))
  serveOpenApi(app, 'Recourse arbiter', routes)
  if (consoleDir) app.get('*', serveStatic({ root: consoleDir }))

  const { logger } = context.runtime
  return app.onError((cause) => {
    if (!(cause instanceof CorruptContentError)) return answerError(cause, logger)

    const error = describeError(cause)
    logger.error({ error }, 'Stored content is corrupt')
    return new HttpError(500, 'content_corrupt', error).toResponse()
  })
}
