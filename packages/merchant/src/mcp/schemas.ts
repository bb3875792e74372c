// The SDK is given schemas that list as the tool's own and accept any object. The checks are made here instead:
// a payment is bound to the arguments as they were sent, and a result must be judged before it is charged.
import {
  type AnyObjectSchema,
  getParseErrorMessage,
  normalizeObjectSchema,
  objectFromShape,
  safeParseAsync,
} from '@modelcontextprotocol/sdk/server/zod-compat.js'
import { toJsonSchemaCompat } from '@modelcontextprotocol/sdk/server/zod-json-schema-compat.js'
import { type CallToolResult, ErrorCode, McpError } from '@modelcontextprotocol/sdk/types.js'
import { AjvJsonSchemaValidator } from '@modelcontextprotocol/sdk/validation/ajv'
import { InvalidInputError } from '@recourse/core'
import * as z from 'zod'
import type { ArgumentsOf, ToolSchema } from './config.js'

type Listed = z.ZodType<Record<string, unknown>>

export type InputCheck<Args> = { listed: Listed; parse(given: unknown): Promise<Args> }
export type OutputCheck = {
  listed: Listed
  /** Why the SDK's server or its client would reject this. */
  faultOf(content: CallToolResult['structuredContent']): Promise<string | undefined>
}

const CHALLENGE = {
  description: 'Only with isError: an x402 request for payment.',
  type: 'object',
  required: ['x402Version', 'accepts'],
}

export function checkInput<Input extends ToolSchema>(
  given: Input | undefined,
): InputCheck<ArgumentsOf<Input>>
export function checkInput(given: ToolSchema = {}): InputCheck<unknown> {
  const schema = objectOf(given, 'inputSchema')
  return {
    listed: listedAs(toJsonSchemaCompat(schema, { pipeStrategy: 'input' })),
    async parse(args) {
      const parsed = await safeParseAsync(schema, args)
      if (parsed.success) return parsed.data
      const message = `Input validation error: ${getParseErrorMessage(parsed.error)}`
      throw new McpError(ErrorCode.InvalidParams, message)
    },
  }
}

export function checkOutput(given: ToolSchema): OutputCheck {
  const schema = objectOf(given, 'outputSchema')
  const { $schema, ...own } = toJsonSchemaCompat(schema, { pipeStrategy: 'output' })
  const validate = new AjvJsonSchemaValidator().getValidator(own)
  return {
    // A client holds even an error's `structuredContent` to this, so it has to admit the challenge.
    listed: listedAs({ $schema, anyOf: [movedTo('#/anyOf/0', own), CHALLENGE] }),
    async faultOf(content) {
      if (!content) return 'it has no structuredContent'
      const parsed = await safeParseAsync(schema, content)
      if (!parsed.success) return getParseErrorMessage(parsed.error)
      // Zod lets unknown keys pass where the JSON Schema made from it does not.
      return validate(JSON.parse(JSON.stringify(content))).errorMessage
    },
  }
}

function objectOf(given: ToolSchema, field: string): AnyObjectSchema {
  const schema =
    Object.keys(given).length === 0 ? objectFromShape({}) : normalizeObjectSchema(given)
  if (schema) return schema
  throw new InvalidInputError(`A paid tool's ${field} must be a zod object, or the shape of one.`)
}

/** Not by `meta`: that is kept in a registry, which the SDK's copy of zod need not share. */
function listedAs(jsonSchema: object): Listed {
  const schema = z.looseObject({})
  schema._zod.toJSONSchema = () => ({ ...structuredClone(jsonSchema), type: 'object' })
  return schema
}

/** References count from the root of the document. */
function movedTo(pointer: string, jsonSchema: object): unknown {
  return JSON.parse(JSON.stringify(jsonSchema), (key, value: unknown) =>
    key === '$ref' && typeof value === 'string' ? value.replace(/^#(?=\/|$)/, pointer) : value,
  )
}
