import { encodeHeader, mcp, RECEIPT_HEADER } from '@recourse/core/internal/x402'
import { type ToolAnswer, textOf } from './tool-call.js'

/** The HTTP response that an answer stands for. Only a Recourse merchant says which status that has. */
export function toResponse({ result, challenge }: ToolAnswer): Response {
  if (challenge) {
    const headers = { 'PAYMENT-REQUIRED': encodeHeader(challenge) }
    return Response.json(challenge, { status: 402, headers })
  }

  const { [mcp.SETTLEMENT_KEY]: settlement, [mcp.DELIVERY_KEY]: delivery } = result._meta ?? {}
  const stated = mcp.deliverySchema.safeParse(delivery).data
  const status = stated?.status ?? (result.isError ? 500 : 200)
  const headers = new Headers({ 'Content-Type': 'application/json' })
  if (stated?.receipt) headers.set(RECEIPT_HEADER, stated.receipt)
  if (settlement && typeof settlement === 'object')
    headers.set('PAYMENT-RESPONSE', encodeHeader(settlement))

  if (status === 204) return new Response(null, { status, headers })
  // A receipt must be for the result that the caller gets, and a success is never just its text.
  const isRefusal = stated?.refusal && result.isError && status >= 400
  return new Response(isRefusal ? textOf(result) : mcp.resultBody(result), { status, headers })
}
