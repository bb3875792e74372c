import { encodeHeader, mcp } from '@recourse/core/internal/x402'
import * as z from 'zod'
import type { Extra } from './config.js'

/** These describe the transport's own message, which may hold many calls. */
const NOT_PASSED = /^(:|content-|payment-signature$|range$|origin$)/i
const bodySchema = z.object({ arguments: z.unknown() })

/** The request that a call stands for. It keeps the transport's headers, which say who is calling. */
export function toRequest(name: string, args: Record<string, unknown>, extra: Extra): Request {
  const headers = new Headers({ 'Content-Type': 'application/json' })
  for (const [header, values = []] of Object.entries(extra.requestInfo?.headers ?? {})) {
    if (!NOT_PASSED.test(header)) for (const value of [values].flat()) headers.append(header, value)
  }

  const payment = extra._meta?.[mcp.PAYMENT_KEY]
  if (payment !== undefined && payment !== null)
    headers.set('PAYMENT-SIGNATURE', encodeHeader(typeof payment === 'object' ? payment : {}))

  const body = mcp.callBody(name, args)
  return new Request(mcp.urlOf('tool', name), {
    method: 'POST',
    headers,
    body,
    signal: extra.signal,
  })
}

export async function argumentsIn(request: Request): Promise<unknown> {
  return bodySchema.parse(await request.json()).arguments
}
