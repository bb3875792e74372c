import { InvalidInputError } from '@recourse/core'
import { readBody } from '@recourse/core/internal'
import type { Payer } from './payer.js'

/** A request that can be sent any number of times. Making and cloning a `Request` costs more than a voucher does. */
export type Order = {
  url: URL
  method: string
  body: Uint8Array<ArrayBuffer> | undefined
  headers: HeadersInit | undefined
  signal: AbortSignal | null | undefined
  /** What the caller gave, for its other settings. */
  given: [input: string | Request, init: RequestInit | undefined]
}

const MAX_BODY_BYTES = 32 * 1024 * 1024

/** A paid request may be sent twice, so a stream or a form has to be held as bytes. */
export async function toOrder(input: string | URL | Request, init?: RequestInit): Promise<Order> {
  if (!(input instanceof Request) && !init?.body && URL.canParse(input)) {
    const url = new URL(input)
    const { method = 'GET', headers, signal } = init ?? {}
    return { url, method, body: undefined, headers, signal, given: [url.href, init] }
  }

  const request = new Request(input, init)
  const body = request.body ? await readBody(request.body, MAX_BODY_BYTES) : undefined
  if (request.body && !body) {
    throw new InvalidInputError(
      `The request's body is over ${MAX_BODY_BYTES} bytes, so it cannot be paid for.`,
    )
  }
  const { url, method, headers, signal } = request
  return { url: new URL(url), method, body, headers, signal, given: [request, init] }
}

export function send(payer: Payer, order: Order, credential?: string): Promise<Response> {
  const [input, init] = order.given
  const headers = new Headers(order.headers)
  const settings = { ...init, headers, body: order.body ?? null, signal: order.signal ?? null }
  if (credential === undefined) return payer.fetch(input, settings)

  headers.set('PAYMENT-SIGNATURE', credential)
  // `fetch` would carry the credential along a redirect, to any origin.
  return payer.fetch(input, { ...settings, redirect: 'manual' })
}
