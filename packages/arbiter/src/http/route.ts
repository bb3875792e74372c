import { InvalidInputError } from '@recourse/core'
import { parseInput, wire } from '@recourse/core/internal'
import type { Context as HonoContext } from 'hono'
import { z } from 'zod'
import type { Caller } from '../cases/parties.js'
import type { Context } from '../service/context.js'
import { authenticate } from './auth.js'

/** One description gives a route its checks, its types and its part of the OpenAPI document. */
export type Route = {
  method: 'get' | 'post' | 'delete'
  path: string
  summary: string
  isPublic: boolean
  /** The path's and the query's, together. */
  parameters: z.ZodObject
  body: z.ZodType
  maxBytes: number
  result: z.ZodType
  handle(context: Context, c: HonoContext): Promise<Response>
}

type Spec<Parameters extends z.ZodObject, Body, Result> = Pick<
  Route,
  'method' | 'path' | 'summary'
> & {
  parameters: Parameters
  body: z.ZodType<Body>
  maxBytes?: number
  result: z.ZodType<Result>
}

type Input<Parameters extends z.ZodObject, Body> = {
  context: Context
  parameters: z.output<Parameters>
  body: Body
  token: string
}

/** A body or a result that is not JSON. */
export const bytes = z.instanceof(Uint8Array)
export const none = z.object({})

const MAX_JSON_BYTES = 512 * 1024

export function publicRoute<Parameters extends z.ZodObject, Body, Result>(
  spec: Spec<Parameters, Body, Result>,
  run: (input: Input<Parameters, Body>) => Promise<NoInfer<Result>>,
): Route {
  return routeOf(spec, true, async (context, c) =>
    respond(c, await run(await inputOf(spec, context, c))),
  )
}

export function route<Parameters extends z.ZodObject, Body, Result>(
  spec: Spec<Parameters, Body, Result>,
  run: (input: Input<Parameters, Body> & { caller: Caller }) => Promise<NoInfer<Result>>,
): Route {
  return routeOf(spec, false, async (context, c) => {
    const caller = await authenticate(context, tokenOf(c))
    return respond(c, await run({ ...(await inputOf(spec, context, c)), caller }))
  })
}

function routeOf(
  spec: Spec<z.ZodObject, unknown, unknown>,
  isPublic: boolean,
  handle: Route['handle'],
): Route {
  return { maxBytes: MAX_JSON_BYTES, ...spec, isPublic, handle }
}

async function inputOf<Parameters extends z.ZodObject, Body>(
  spec: Spec<Parameters, Body, unknown>,
  context: Context,
  c: HonoContext,
): Promise<Input<Parameters, Body>> {
  const given = { ...c.req.query(), ...c.req.param() }
  const parameters = parseInput(z.unknown().pipe(spec.parameters), given, 'request')
  return {
    context,
    parameters,
    body: parseInput(spec.body, await bodyOf(spec.body, c), 'body'),
    token: tokenOf(c),
  }
}

function respond(c: HonoContext, result: unknown): Response {
  c.header('Cache-Control', 'no-store')
  if (!(result instanceof Uint8Array))
    return c.body(wire.toWire(result), 200, { 'Content-Type': 'application/json' })

  // A party's file is never given a type under which a browser would run it.
  const headers = {
    'Content-Type': 'application/octet-stream',
    'Content-Disposition': 'attachment',
  }
  return c.body(new Uint8Array(result), 200, headers)
}

function tokenOf(c: HonoContext): string {
  return c.req.header('Authorization')?.replace(/^Bearer /i, '') ?? ''
}

async function bodyOf(schema: z.ZodType, c: HonoContext): Promise<unknown> {
  if (schema === none) return {}
  if (schema === bytes) return new Uint8Array(await c.req.arrayBuffer())

  const text = await c.req.text()
  try {
    return JSON.parse(text)
  } catch {
    throw new InvalidInputError('The body is not JSON.')
  }
}
