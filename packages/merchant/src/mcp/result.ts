import { type CallToolResult, CallToolResultSchema } from '@modelcontextprotocol/sdk/types.js'
import { readBody } from '@recourse/core/internal/input'
import { mcp, RECEIPT_HEADER } from '@recourse/core/internal/x402'
import { decodePaymentResponseHeader } from '@x402/core/http'
import type { SettleResponse } from '@x402/core/types'
import * as z from 'zod'
import type { Reply } from '../sale/reply.js'

const objectSchema = z.record(z.string(), z.unknown())
const TAB_NOTICE = 'The tab was opened or closed. The tool did not run.'

/** What the paywall answered, in x402's wire format. */
export async function toResult(reply: Reply): Promise<CallToolResult> {
  const { status, headers, body } = reply
  const bytes = body instanceof Uint8Array ? body : await readBody(body, mcp.MAX_RESULT_BYTES)
  const text = status === 204 ? TAB_NOTICE : new TextDecoder().decode(bytes)
  const json = status === 204 ? {} : objectSchema.parse(JSON.parse(text))
  const notice: CallToolResult = { isError: true, content: [{ type: 'text', text }] }
  if (status === 402) return { ...notice, structuredContent: json }

  const isFromTool = 'content' in json
  const result = isFromTool ? CallToolResultSchema.parse(json) : notice
  const settlement = settlementOf(reply)
  const receipt = headers.get(RECEIPT_HEADER)
  const refund = headers.get('Payment-Refund')
  const delivery: mcp.Delivery = {
    status,
    ...(!isFromTool && { refusal: true }),
    ...(receipt && { receipt }),
    ...(refund && { refund }),
  }
  return {
    ...result,
    _meta: {
      ...result._meta,
      ...(settlement && { [mcp.SETTLEMENT_KEY]: settlement }),
      [mcp.DELIVERY_KEY]: delivery,
    },
  }
}

export function settlementOf({ headers }: Reply): SettleResponse | undefined {
  const header = headers.get('PAYMENT-RESPONSE')
  return header ? decodePaymentResponseHeader(header) : undefined
}
