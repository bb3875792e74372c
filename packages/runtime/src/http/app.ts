import { InvalidInputError } from '@recourse/core'
import { parseInput } from '@recourse/core/internal/input'
import { Hono, type MiddlewareHandler } from 'hono'
import { cors } from 'hono/cors'
import type { Registry } from 'prom-client'
import type * as z from 'zod'
import type { Logger } from '../logger.js'
import { type BodyLimits, LimitedBody } from './bodies.js'
import { answerError, bodyTooLarge, HttpError } from './error.js'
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
  bodies?: Omit<BodyLimits, 'maxBytes'>
  /** Sent with the result of every route. */
  headers?: Record<string, string>
  /** Default: `JSON.stringify`. */
  toJson?(result: unknown): string
  /** The answer to an error that only this server knows. */
  mapError?(cause: Error): HttpError | undefined
}

type ReadBody = () => Promise<Uint8Array<ArrayBuffer>>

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

  // Hono's own `bodyLimit` fails on a body of no stated length, unless the Node adapter may replace the global `Request`.
  const receive: MiddlewareHandler = async (c, next) => {
    const body = new LimitedBody({ ...config.bodies, maxBytes })
    let reading: ReturnType<ReadBody> | undefined
    const read: ReadBody = () => {
      reading ??= body.read(c.req.raw.body)
      return reading
    }
    c.set('readBody', read)
    try {
      if (route.body !== deferredBytes) {
        if (Number(c.req.header('Content-Length')) > maxBytes) throw bodyTooLarge(maxBytes)
        if (route.method !== 'get') await read()
      }
      await next()
    } finally {
      body.release()
    }
  }

  const identify: MiddlewareHandler = async (c, next) => {
    const token = c.req.header('Authorization')?.replace(/^Bearer /i, '') ?? ''
    c.set('caller', await auth?.identify(token))
    await next()
  }

  const respond: MiddlewareHandler = async (c) => {
    const given = { ...c.req.query(), ...c.req.param() }
    const result = await route.handle({
      caller: c.get('caller'),
      overLimit: c.get('overLimit'),
      markCounted: () => c.set('isCounted', true),
      parameters: route.parameters ? parseInput(route.parameters, given, 'request') : {},
      body: route.body && (await parseBody(route.body, c.get('readBody'))),
      get signal() {
        return c.req.raw.signal
      },
    })

    const headers = { ...config.headers, ...route.headers }
    if (!(result instanceof Uint8Array))
      return c.body(toJson(result), 200, { ...headers, 'Content-Type': 'application/json' })
    return c.body(new Uint8Array(result), 200, {
      ...(!headers['Content-Type'] && DOWNLOAD),
      ...headers,
    })
  }

  return [receive, identify, ...limits, respond]
}

async function parseBody(schema: z.ZodType, read: ReadBody): Promise<unknown> {
  if (schema === deferredBytes) return read
  if (schema === bytes) return read()
  return parseInput(schema, parseJson(await read()), 'body')
}

function parseJson(body: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(body))
  } catch {
    throw new InvalidInputError('The body is not JSON.')
  }
}
