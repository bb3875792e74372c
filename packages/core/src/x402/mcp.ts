// x402 over MCP, and the HTTP exchange that a tool call stands for. Both sides derive the same bytes, which a receipt signs.
import * as z from 'zod'
import { InvalidInputError } from '../errors/base.js'

export const PAYMENT_KEY = 'x402/payment'
export const SETTLEMENT_KEY = 'x402/payment-response'
/** What HTTP says in a status and in headers, and x402's wire format has no place for. */
export const DELIVERY_KEY = 'recourse/delivery'

export const PROTOCOL = 'mcp:'
export const MAX_RESULT_BYTES = 32 * 1024 * 1024
const MAX_DEPTH = 100

export const deliverySchema = z.object({
  /** 204 answers the opening or closing of a tab. */
  status: z.union([z.literal([200, 204]), z.int().min(400).max(599)]),
  /** The paywall answered in the tool's place, and the body is the result's text. */
  refusal: z.boolean().optional(),
  receipt: z.base64().max(8192).optional(),
  /** The transaction that gave money back. */
  refund: z.string().max(66).optional(),
})

export type Delivery = z.output<typeof deliverySchema>

type McpResult = { _meta?: Record<string, unknown> | undefined }

export function urlOf(host: string, name: string): string {
  return `${PROTOCOL}//${host}/${encodeURIComponent(name)}`
}

/** The body of the POST that a call stands for. */
export function callBody(name: string, args: Record<string, unknown> = {}): string {
  return canonicalJson({ name, arguments: args })
}

/** The body of the response that a result stands for: all of it but what the paywall adds. */
export function resultBody({ _meta = {}, ...result }: McpResult): string {
  const own = Object.entries(_meta).filter(
    ([key, value]) => value !== undefined && key !== SETTLEMENT_KEY && key !== DELIVERY_KEY,
  )
  return canonicalJson({ ...result, _meta: own.length > 0 ? Object.fromEntries(own) : undefined })
}

/** RFC 8785. Parsers on the way may reorder keys. */
function canonicalJson(value: object): string {
  return write(JSON.parse(JSON.stringify(value)), 0)
}

function write(value: unknown, depth: number): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  if (depth >= MAX_DEPTH)
    throw new InvalidInputError(`A call or a result is nested more than ${MAX_DEPTH} deep.`)
  if (Array.isArray(value)) return `[${value.map((item) => write(item, depth + 1)).join(',')}]`

  const members = Object.entries(value)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, member]) => `${JSON.stringify(key)}:${write(member, depth + 1)}`)
  return `{${members.join(',')}}`
}
