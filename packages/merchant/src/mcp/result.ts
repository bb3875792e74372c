import { type CallToolResult, CallToolResultSchema } from '@modelcontextprotocol/sdk/types.js'
import { mcp, RECEIPT_HEADER } from '@recourse/core/internal/x402'
import { decodePaymentResponseHeader } from '@x402/core/http'
import type { SettleResponse } from '@x402/core/types'
import * as z from 'zod'

const objectSchema = z.record(z.string(), z.unknown())
const TAB_NOTICE = 'The tab was opened or closed. The tool did not run.'

/** What the paywall answered, in x402's wire format. */
export async function toResult(response: Response): Promise<CallToolResult> {
  const { status, headers } = response
  const text = status === 204 ? TAB_NOTICE : await response.text()
  const json = status === 204 ? {} : objectSchema.parse(JSON.parse(text))
  const notice: CallToolResult = { isError: true, content: [{ type: 'text', text }] }
  if (status === 402) return { ...notice, structuredContent: json }

  const isFromTool = 'content' in json
  const result = isFromTool ? CallToolResultSchema.parse(json) : notice
  const settlement = settlementOf(response)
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

export function settlementOf({ headers }: Response): SettleResponse | undefined {
  const header = headers.get('PAYMENT-RESPONSE')
  return header ? decodePaymentResponseHeader(header) : undefined
}
