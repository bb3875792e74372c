import { z } from 'zod'
import { discoveryQuery, paymentBody, relayBody } from './schemas.js'

type Operation = {
  summary: string
  body?: z.ZodType
  query?: z.ZodObject
  answer?: z.ZodType
  secured?: boolean
}

const text = z.string()
const hash = text.describe('32 bytes of hex')

const operations: Record<string, Operation> = {
  'get /supported': {
    summary: 'The schemes and the network that this facilitator serves',
    answer: z.object({
      kinds: z.array(z.object({ x402Version: z.int(), scheme: text, network: text })),
      extensions: z.array(text),
      signers: z.record(text, z.array(text)),
    }),
  },
  'post /verify': {
    summary: 'Whether a payment would settle now',
    body: paymentBody,
    answer: z.object({
      isValid: z.boolean(),
      invalidReason: text.optional(),
      invalidMessage: text.optional(),
      payer: text.optional(),
    }),
    secured: true,
  },
  'post /settle': {
    summary: 'Submit a payment. After `settlement_pending`, ask again',
    body: paymentBody,
    answer: z.object({
      success: z.boolean(),
      transaction: text,
      network: text,
      errorReason: text.optional(),
      errorMessage: text.optional(),
      payer: text.optional(),
    }),
    secured: true,
  },
  'post /relay': {
    summary: "Submit a signed action: calldata for an operator's `…BySig` function",
    body: relayBody,
    answer: z.object({ transactionHash: hash }),
  },
  'get /discovery/resources': {
    summary: 'The Bazaar catalogue',
    query: discoveryQuery,
    answer: z.object({
      x402Version: z.int(),
      items: z.array(
        z.looseObject({
          resource: text,
          type: text,
          accepts: z.array(z.looseObject({})),
          lastUpdated: text,
        }),
      ),
      pagination: z.object({ limit: z.int(), offset: z.int(), total: z.int() }),
    }),
  },
  'get /merchants/{address}': {
    summary: "A merchant's escrowed payments, in each listed token's smallest unit",
    answer: z.object({
      totals: z.array(
        z.object({
          token: text,
          payments: z.int(),
          settled: text,
          refunded: text,
          refundedPayments: z.int(),
          disputedPayments: z.int(),
        }),
      ),
    }),
  },
  'get /payments/{hash}': {
    summary: 'What has happened to a payment, oldest first',
    answer: z.object({
      events: z.array(
        z.object({
          type: text,
          amount: text.optional(),
          blockNumber: z.int(),
          transactionHash: hash,
        }),
      ),
    }),
  },
  'get /health': {
    summary: 'Whether the database, the RPC and the gas account are ready',
    answer: z.object({ status: z.literal('ready') }),
  },
  'get /metrics': { summary: "Metrics in Prometheus's text format", secured: true },
  'get /openapi.json': { summary: 'This document', answer: z.looseObject({}) },
}

const jsonOf = (schema: z.ZodType) =>
  z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' })
const contentOf = (schema: z.ZodType) => ({ 'application/json': { schema: jsonOf(schema) } })

/** Request bodies and queries are described by the schemas that parse them. */
export function openApiDocument(): object {
  const paths = Object.entries(operations).map(
    ([route, { summary, body, query, answer, secured }]) => {
      const [method = '', path = ''] = route.split(' ')
      const parameters = [
        ...[...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
          name,
          in: 'path',
          required: true,
          schema: jsonOf(text),
        })),
        ...Object.entries(query?.shape ?? {}).map(([name, schema]) => ({
          name,
          in: 'query',
          schema: jsonOf(schema),
        })),
      ]
      const operation = {
        summary,
        parameters,
        requestBody: body && { required: true, content: contentOf(body) },
        security: secured ? [{}, { apiKey: [] }] : undefined,
        responses: {
          200: {
            description: 'Success',
            content: answer ? contentOf(answer) : { 'text/plain': {} },
          },
          default: {
            description: 'Refused (4xx), or not ready (503)',
            content: contentOf(z.object({ error: text })),
          },
        },
      }
      return [path, { [method]: operation }]
    },
  )

  return {
    openapi: '3.1.0',
    info: { title: 'Recourse facilitator', version: '1' },
    paths: Object.fromEntries(paths),
    components: { securitySchemes: { apiKey: { type: 'http', scheme: 'bearer' } } },
  }
}
