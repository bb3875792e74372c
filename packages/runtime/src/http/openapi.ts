import { wire } from '@recourse/core/internal/arbitration'
import type { Hono } from 'hono'
import * as z from 'zod'
import { HttpError } from './error.js'
import { bytes, none, type Operation, plainText } from './operation.js'

/** `token` says whether it takes a bearer token. An optional one is needed only if the server is set up so. */
export type DocumentedOperation = Operation & { token: keyof typeof security }

const security = { none: [], optional: [{}, { bearer: [] }], required: [{ bearer: [] }] }

function jsonSchemaOf(schema: z.ZodType): object {
  const { $schema: _, ...rest } = z.toJSONSchema(schema, {
    io: 'input',
    unrepresentable: 'any',
    // The only custom type is hex.
    override: ({ zodSchema, jsonSchema }) => {
      if (zodSchema._zod.def.type === 'custom')
        Object.assign(jsonSchema, { type: 'string', pattern: '^0x[0-9a-fA-F]*$' })
    },
  })
  return rest
}

function contentOf(schema: z.ZodType): object {
  if (schema === bytes) return { content: { 'application/octet-stream': {} } }
  if (schema === plainText) return { content: { 'text/plain': {} } }
  return { content: { 'application/json': { schema: jsonSchemaOf(schema) } } }
}

/** Describes the operations at `/openapi.json`, and points there whoever asks for another. */
export function serveOpenApi(app: Hono, title: string, operations: DocumentedOperation[]): void {
  const document = documentOf(title, operations)
  app.get('/openapi.json', (c) => c.json(document))
  app.notFound(() =>
    new HttpError(
      404,
      'not_found',
      'There is no such route. /openapi.json lists them.',
    ).toResponse(),
  )
}

function documentOf(title: string, operations: DocumentedOperation[]): object {
  const paths: Record<string, Record<string, object>> = {}
  for (const { method, path, summary, token, parameters, body, result } of operations) {
    const template = path.replace(/:(\w+)/g, '{$1}')
    const operation = {
      summary,
      security: security[token],
      parameters: Object.entries<z.ZodType>(parameters.shape).map(([name, schema]) => ({
        name,
        in: template.includes(`{${name}}`) ? 'path' : 'query',
        required: !schema.safeParse(undefined).success,
        schema: jsonSchemaOf(schema),
      })),
      ...(body !== none && { requestBody: { required: true, ...contentOf(body) } }),
      responses: {
        200: { description: 'Done', ...contentOf(result) },
        default: { description: 'Why not', ...contentOf(wire.errorSchema) },
      },
    }
    paths[template] = { ...paths[template], [method]: operation }
  }

  return {
    openapi: '3.1.0',
    info: {
      title,
      version: '1',
      description:
        "Amounts are strings of the token's smallest unit. Times are the chain's, in Unix seconds.",
    },
    paths,
    components: { securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } },
  }
}
