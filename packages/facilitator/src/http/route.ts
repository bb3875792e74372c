import {
  type DocumentedOperation,
  type Operation,
  type OperationInput,
  readInput,
} from '@recourse/runtime/internal/http'
import type { Context as HonoContext, MiddlewareHandler } from 'hono'
import type { z } from 'zod'

export type Route = DocumentedOperation & {
  guards: MiddlewareHandler[]
  handle(c: HonoContext): Promise<Response>
}

/** With `token: 'optional'`, it needs an API key if there are any. */
export function route<Parameters extends z.ZodObject, Body, Result extends object>(
  spec: Operation<Parameters, Body, Result> & Partial<Pick<Route, 'token' | 'guards'>>,
  run: (input: OperationInput<Parameters, Body>) => Promise<NoInfer<Result>>,
): Route {
  return {
    token: 'none',
    guards: [],
    ...spec,
    handle: async (c) => Response.json(await run(await readInput(spec, c.req))),
  }
}
