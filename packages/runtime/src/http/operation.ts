import { InvalidInputError } from '@recourse/core'
import { hexSchema, parseInput } from '@recourse/core/internal/input'
import type { HonoRequest } from 'hono'
import * as z from 'zod'

/** One description gives a route its checks, its types and its part of the OpenAPI document. */
export type Operation<
  Parameters extends z.ZodObject = z.ZodObject,
  Body = unknown,
  Result = unknown,
> = {
  method: 'get' | 'post' | 'delete'
  path: string
  summary: string
  /** The path's and the query's, together. */
  parameters: Parameters
  body: z.ZodType<Body>
  result: z.ZodType<Result>
}

export type OperationInput<Parameters extends z.ZodObject, Body> = {
  parameters: z.output<Parameters>
  body: Body
}

/** A body or a result that is not JSON. */
export const bytes = z.instanceof(Uint8Array)
/** A result that is not JSON. */
export const plainText = z.string()
export const none = z.object({})
/** A hash in a path, in either case. The database holds it in lower case. */
export const hashParameter = z.string().toLowerCase().pipe(hexSchema(32))

export async function readInput<Parameters extends z.ZodObject, Body>(
  { parameters, body }: Operation<Parameters, Body>,
  request: HonoRequest<string>,
): Promise<OperationInput<Parameters, Body>> {
  const given = { ...request.query(), ...request.param() }
  return {
    parameters: parseInput(z.unknown().pipe(parameters), given, 'request'),
    body: parseInput(body, await bodyOf(body, request), 'body'),
  }
}

export function bearerOf(request: HonoRequest): string {
  return request.header('Authorization')?.replace(/^Bearer /i, '') ?? ''
}

async function bodyOf(schema: z.ZodType, request: HonoRequest): Promise<unknown> {
  if (schema === none) return {}
  if (schema === bytes) return new Uint8Array(await request.arrayBuffer())

  const text = await request.text()
  try {
    return JSON.parse(text)
  } catch {
    throw new InvalidInputError('The body is not JSON.')
  }
}
