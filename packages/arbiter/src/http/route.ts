import { wire } from '@recourse/core/internal/arbitration'
import {
  bearerOf,
  type DocumentedOperation,
  type Operation,
  type OperationInput,
  readInput,
} from '@recourse/runtime/internal/http'
import type { Context as HonoContext } from 'hono'
import type { z } from 'zod'
import type { Caller } from '../cases/party-actions.js'
import type { ArbiterContext } from '../service/context.js'
import { authenticate } from './auth.js'

export type Route = DocumentedOperation & {
  maxBytes: number
  handle(context: ArbiterContext, c: HonoContext): Promise<Response>
}

type Spec<Parameters extends z.ZodObject, Body, Result> = Operation<Parameters, Body, Result> & {
  maxBytes?: number
}

type Input<Parameters extends z.ZodObject, Body> = OperationInput<Parameters, Body> & {
  context: ArbiterContext
}

const MAX_JSON_BYTES = 512 * 1024

export function publicRoute<Parameters extends z.ZodObject, Body, Result>(
  spec: Spec<Parameters, Body, Result>,
  run: (input: Input<Parameters, Body> & { token: string }) => Promise<NoInfer<Result>>,
): Route {
  return routeOf(spec, 'none', async (context, c) =>
    respond(c, await run({ ...(await readInput(spec, c.req)), context, token: bearerOf(c.req) })),
  )
}

export function route<Parameters extends z.ZodObject, Body, Result>(
  spec: Spec<Parameters, Body, Result>,
  run: (input: Input<Parameters, Body> & { caller: Caller }) => Promise<NoInfer<Result>>,
): Route {
  return routeOf(spec, 'required', async (context, c) => {
    const caller = await authenticate(context, bearerOf(c.req))
    return respond(c, await run({ ...(await readInput(spec, c.req)), context, caller }))
  })
}

function routeOf(
  spec: Spec<z.ZodObject, unknown, unknown>,
  token: Route['token'],
  handle: Route['handle'],
): Route {
  return { maxBytes: MAX_JSON_BYTES, ...spec, token, handle }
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
