import { wire } from '@recourse/core/internal/arbitration'
import * as z from 'zod'
import { bytes, deferredBytes, type Route } from './route.js'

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

function contentOf(schema: z.ZodType, contentType = 'application/octet-stream'): object {
  if (schema === bytes || schema === deferredBytes)
    return { content: { [contentType.replace(/;.*/, '')]: {} } }
  return { content: { 'application/json': { schema: jsonSchemaOf(schema) } } }
}

/** The schemas are zod's own JSON Schema, which keeps every bound and pattern that a route enforces. */
export function openApiDocument(title: string, routes: Route[]): object {
  const paths: Record<string, Record<string, object>> = {}
  for (const { method, path, summary, auth, parameters, body, result, headers } of routes) {
    const template = path.replace(/:(\w+)/g, '{$1}')
    const operation = {
      summary,
      security: security[auth?.security ?? 'none'],
      parameters: Object.entries<z.ZodType>(parameters?.shape ?? {}).map(([name, schema]) => ({
        name,
        in: template.includes(`{${name}}`) ? 'path' : 'query',
        required: !schema.safeParse(undefined).success,
        schema: jsonSchemaOf(schema),
      })),
      ...(body && { requestBody: { required: true, ...contentOf(body) } }),
      responses: {
        200: { description: 'Done', ...contentOf(result, headers?.['Content-Type']) },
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
