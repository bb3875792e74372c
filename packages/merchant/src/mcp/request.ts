import { mcp } from '@recourse/core/internal/x402'
import type { IncomingRequest } from '../sale/request.js'
import type { Extra } from './config.js'

/** What the functions of a tool's route are given. */
export type ToolInput = { given: Record<string, unknown>; toRequest(): Request }

/** These describe the transport's own message, which may hold many calls. */
const NOT_PASSED = /^(:|content-|payment-signature$|range$|origin$)/i

/** A call, for the paywall. A receipt names it as a POST, and the transport's headers say who is calling. */
export function toIncoming(
  name: string,
  given: Record<string, unknown>,
  { requestInfo, signal, _meta }: Extra,
): IncomingRequest<ToolInput> {
  const headers = new Headers({ 'Content-Type': 'application/json' })
  for (const [header, values = []] of Object.entries(requestInfo?.headers ?? {})) {
    if (!NOT_PASSED.test(header)) for (const value of [values].flat()) headers.append(header, value)
  }

  const method = 'POST'
  const url = new URL(mcp.urlOf('tool', name))
  const body = Buffer.from(mcp.callBody(name, given))
  const payment = _meta?.[mcp.PAYMENT_KEY] ?? undefined
  return {
    method,
    url,
    headers,
    signal,
    payment: typeof payment === 'object' || payment === undefined ? payment : {},
    readBody: async (maxBytes) => (body.length <= maxBytes ? body : undefined),
    input: () => ({ given, toRequest: () => new Request(url, { method, headers, body, signal }) }),
  }
}
