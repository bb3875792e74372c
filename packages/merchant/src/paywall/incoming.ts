import { describeError } from '@recourse/core/internal/format'
import { parseInput, readBody } from '@recourse/core/internal/input'
import { decodeHeader, paymentPayloadSchema, requestLine } from '@recourse/core/internal/x402'
import { bodyTooLarge, HttpError } from '@recourse/runtime/internal/http'
import type { HTTPRequestContext } from '@x402/core/server'
import type { PaymentPayload } from '@x402/core/types'
import type { Hash } from 'viem'
import { digestOf } from '../delivery/digest.js'
import type { Settings } from './config.js'
import { type ParsedRoute, readsRequest } from './route.js'

export type Incoming = {
  request: Request
  /** As the payer sees it. */
  url: URL
  payload: PaymentPayload | undefined
  /** An MPP credential as it came, if the route takes those and there is no x402 payment. */
  mpp: string | undefined
  /** What a payment is bound to. Without a payment, it may leave out the body. */
  digest: Hash
  /** The request as upstream's hooks and extensions expect it. */
  x402: HTTPRequestContext
}

const MAX_HEADER_LENGTH = 15_000
const NO_BODY = digestOf('')

export async function readIncoming(
  { publicUrl }: Settings,
  route: ParsedRoute,
  request: Request,
): Promise<Incoming> {
  const { method, headers } = request
  // A response to HEAD has no body, so there is nothing to buy.
  const header = method === 'HEAD' ? null : headers.get('PAYMENT-SIGNATURE')
  const payload = header === null ? undefined : readPayload(header)
  const mpp = route.mpp && !payload && method !== 'HEAD' ? findMppCredential(headers) : undefined

  const own = new URL(request.url)
  const base = own.protocol === 'mcp:' ? undefined : publicUrl
  const url = base ? new URL(base.replace(/\/+$/, '') + own.pathname + own.search) : own
  const needsBody = method !== 'GET' && (payload || mpp || readsRequest(route))
  const body = await readBody(needsBody ? request.clone().body : null, route.maxRequestBytes)
  if (!body) throw bodyTooLarge(route.maxRequestBytes)

  const digest = digestOf(requestLine(method, url, body.length > 0 ? digestOf(body) : NO_BODY))
  return { request, url, payload, mpp, digest, x402: contextOf(request, url) }
}

function findMppCredential(headers: Headers): string | undefined {
  for (const name of ['Payment-Authorization', 'Authorization']) {
    const header = headers.get(name) ?? ''
    if (!/^Payment(\s|$)/i.test(header)) continue
    checkLength(name, header)
    return header
  }
  return undefined
}

function checkLength(name: string, header: string): void {
  if (header.length <= MAX_HEADER_LENGTH) return
  const message = `The ${name} header is over ${MAX_HEADER_LENGTH} characters.`
  throw new HttpError(431, 'invalid_payload', message)
}

function readPayload(header: string): PaymentPayload {
  checkLength('PAYMENT-SIGNATURE', header)

  let json: unknown
  try {
    json = decodeHeader(header)
  } catch {
    throw new HttpError(
      400,
      'invalid_payload',
      'The PAYMENT-SIGNATURE header is not JSON in base64.',
    )
  }
  try {
    return parseInput(paymentPayloadSchema, json, 'PAYMENT-SIGNATURE header')
  } catch (error) {
    throw new HttpError(400, 'invalid_payload', describeError(error))
  }
}

function contextOf({ method, headers }: Request, url: URL): HTTPRequestContext {
  const getHeader = (name: string) => headers.get(name) ?? undefined
  return {
    method,
    path: url.pathname,
    paymentHeader: getHeader('PAYMENT-SIGNATURE'),
    adapter: {
      getHeader,
      getMethod: () => method,
      getPath: () => url.pathname,
      getUrl: () => url.href,
      getAcceptHeader: () => getHeader('Accept') ?? '',
      getUserAgent: () => getHeader('User-Agent') ?? '',
      getQueryParams: () => Object.fromEntries(url.searchParams),
      getQueryParam: (name) => url.searchParams.get(name) ?? undefined,
    },
  }
}
