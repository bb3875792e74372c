// One description gives a route its checks, its types and its part of the OpenAPI document.
import { hexSchema } from '@recourse/core/internal/input'
import type { MiddlewareHandler } from 'hono'
import * as z from 'zod'

/** Who may call a route. */
export type Auth<Caller> = {
  /** Whether the OpenAPI document asks for a bearer token. */
  security: 'none' | 'optional' | 'required'
  /** Resolves to the caller that a bearer token stands for, or throws a 401. No token is the empty string. */
  identify(token: string): Promise<Caller>
}

type RouteSpec<Parameters, Body, Result, Caller> = {
  method: 'get' | 'post' | 'put' | 'delete'
  path: string
  summary: string
  /** Default: anyone. */
  auth?: Auth<Caller>
  /** Rate limits of its own. They count only the requests that pass `auth`. */
  limits?: MiddlewareHandler[]
  /** The path's and the query's, together. */
  parameters?: Parameters
  /** JSON, whatever the request's `Content-Type` says, unless it is `bytes` or `deferredBytes`. */
  body?: z.ZodType<Body>
  /** The longest body. Default: the app's. */
  maxBytes?: number
  result: z.ZodType<Result>
  /** Sent with the result. A result in `bytes` is a download, unless these give it a `Content-Type`. */
  headers?: Record<string, string>
}

type RouteInput<Parameters, Body, Caller> = {
  parameters: z.output<Parameters>
  body: Body
  caller: Caller
  /** The refusal of a soft rate limit. The handler throws it, unless the request is exempt. */
  overLimit?: Error | undefined
  /** Makes a shared rate limit count this request, even if it ends in a 400. */
  markCounted?: (() => void) | undefined
  /** Fires if the caller hangs up. */
  signal: AbortSignal
}

export type Route = RouteSpec<z.ZodObject, unknown, unknown, unknown> & {
  handle(input: RouteInput<z.ZodObject, unknown, unknown>): Promise<unknown>
}

/** A body or a result that is not JSON. */
export const bytes: z.ZodType<Uint8Array> = z.instanceof(Uint8Array)
/** A large body, which is not read until the handler has decided to take it. */
export const deferredBytes = z.custom<() => Promise<Uint8Array>>()
/** A hash in a path, in either case. The database holds it in lower case. */
export const hashParameter = z.string().toLowerCase().pipe(hexSchema(32))

/**
 * Pairs a route's description with its handler, which gets checked input and must return the stated result.
 *
 * @example
 * route(
 *   { method: 'get', path: '/me', summary: 'Your address', auth: session, result: addressSchema },
 *   async ({ caller }) => caller.address,
 * )
 */
export function route<Parameters extends z.ZodObject, Body, Result, Caller>(
  spec: RouteSpec<Parameters, Body, Result, Caller>,
  handle: (input: RouteInput<Parameters, Body, Caller>) => Promise<NoInfer<Result>>,
): Route {
  return { ...spec, handle }
}
