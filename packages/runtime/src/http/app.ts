import { InvalidInputError } from '@recourse/core'
import { parseInput } from '@recourse/core/internal/input'
import { Hono, type HonoRequest, type MiddlewareHandler } from 'hono'
import { cors } from 'hono/cors'
import type { Registry } from 'prom-client'
import type * as z from 'zod'
import type { Logger } from '../logger.js'
import { answerError, HttpError } from './error.js'
import { readLimitedBody, sizeLimit } from './limits.js'
import { metricsRoute, timeRequests } from './metrics.js'
import { openApiDocument } from './openapi.js'
import { type Auth, bytes, deferredBytes, type Route } from './route.js'

type AppConfig = {
  title: string
  routes: Route[]
  logger: Logger
  /** Served at `/metrics`, with the timings of requests. */
  metrics: { registry: Registry; auth: Auth<unknown> }
  /** Whether each request gets a line in the log. */
  logRequests?: boolean
  /** Runs before all else, so that what it adds to a response is on errors too. */
  middleware?: MiddlewareHandler[]
  /** For all routes together. */
  rateLimit: MiddlewareHandler
  /** The longest body, for a route that states none. */
  maxBytes: number
  /** Sent with the result of every route. */
  headers?: Record<string, string>
  /** Default: `JSON.stringify`. */
  toJson?(result: unknown): string
  /** The answer to an error that only this server knows. */
  mapError?(cause: Error): HttpError | undefined
}

/** A stranger's file is never given a type under which a browser would run it. */
const DOWNLOAD = { 'Content-Type': 'application/octet-stream', 'Content-Disposition': 'attachment' }

/** Serves the routes, with `/metrics` and `/openapi.json`, and answers every error as `{ error, message }`. */
export function createApp(config: AppConfig): Hono {
  const { logger, metrics, middleware = [] } = config
  const routes = [...config.routes, metricsRoute(metrics.registry, metrics.auth)]
  const document = openApiDocument(config.title, routes)
  const timer = timeRequests(metrics.registry, config.logRequests ? logger : undefined)

  // Callers hold bearer tokens and not cookies, so another origin gains nothing by being let in.
  const app = new Hono().use(timer, ...middleware, cors(), config.rateLimit)
  for (const route of routes) app.on(route.method, [route.path], ...handlersOf(route, config))

  const notFound = new HttpError(
    404,
    'not_found',
    'There is no such route. /openapi.json lists them.',
  )
  return app
    .get('/openapi.json', (c) => c.json(document))
    .notFound(() => notFound.toResponse())
    .onError((cause) => answerError(config.mapError?.(cause) ?? cause, logger))
}

/** A request is checked in this order: its size, its caller, the route's own limits, and its input. */
function handlersOf(route: Route, config: AppConfig): MiddlewareHandler[] {
  const { auth, limits = [], maxBytes = config.maxBytes } = route
  const { toJson = JSON.stringify } = config

  const identify: MiddlewareHandler = async (c, next) => {
    const token = c.req.header('Authorization')?.replace(/^Bearer /i, '') ?? ''
    c.set('caller', await auth?.identify(token))
    await next()
  }

  const respond: MiddlewareHandler = async (c) => {
    const given = { ...c.req.query(), ...c.req.param() }
    const result = await route.handle({
      caller: c.get('caller'),
      parameters: route.parameters ? parseInput(route.parameters, given, 'request') : {},
      body: route.body && (await parseBody(route.body, c.req, maxBytes)),
    })

    const headers = { ...config.headers, ...route.headers }
    if (!(result instanceof Uint8Array))
      return c.body(toJson(result), 200, { ...headers, 'Content-Type': 'application/json' })
    return c.body(new Uint8Array(result), 200, {
      ...(!headers['Content-Type'] && DOWNLOAD),
      ...headers,
    })
  }

  const size = route.body === deferredBytes ? [] : [sizeLimit(maxBytes)]
  return [...size, identify, ...limits, respond]
}

async function parseBody(
  schema: z.ZodType,
  request: HonoRequest,
  maxBytes: number,
): Promise<unknown> {
  if (schema === deferredBytes) return () => readLimitedBody(request.raw, maxBytes)
  if (schema === bytes) return new Uint8Array(await request.arrayBuffer())

  const json: unknown = await request.json().catch(() => {
    throw new InvalidInputError('The body is not JSON.')
  })
  return parseInput(schema, json, 'body')
}
