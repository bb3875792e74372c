import { z } from 'zod'
import { bytes, none, type Route } from './route.js'

const errorSchema = z.object({ error: z.string() })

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
  return {
    content:
      schema === bytes
        ? { 'application/octet-stream': {} }
        : { 'application/json': { schema: jsonSchemaOf(schema) } },
  }
}

export function openApiDocument(routes: Route[]): object {
  const paths: Record<string, Record<string, object>> = {}
  for (const { method, path, summary, isPublic, parameters, body, result } of routes) {
    const template = path.replace(/:(\w+)/g, '{$1}')
    const operation = {
      summary,
      security: isPublic ? [] : [{ session: [] }],
      parameters: Object.entries<z.ZodType>(parameters.shape).map(([name, schema]) => ({
        name,
        in: template.includes(`{${name}}`) ? 'path' : 'query',
        required: !schema.safeParse(undefined).success,
        schema: jsonSchemaOf(schema),
      })),
      ...(body !== none && { requestBody: { required: true, ...contentOf(body) } }),
      responses: {
        200: { description: 'Done', ...contentOf(result) },
        default: { description: 'Why not', ...contentOf(errorSchema) },
      },
    }
    paths[template] = { ...paths[template], [method]: operation }
  }

  return {
    openapi: '3.1.0',
    info: {
      title: 'Recourse arbiter',
      version: '1',
      description:
        "Amounts are strings of the token's smallest unit. Times are the chain's, in Unix seconds.",
    },
    paths,
    components: { securitySchemes: { session: { type: 'http', scheme: 'bearer' } } },
  }
}
