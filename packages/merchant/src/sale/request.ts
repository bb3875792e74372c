import { describeError } from '@recourse/core/internal/format'
import { parseInput } from '@recourse/core/internal/input'
import {
  decodeHeader,
  encodeHeader,
  paymentPayloadSchema,
  requestLine,
} from '@recourse/core/internal/x402'
import { bodyTooLarge, HttpError } from '@recourse/runtime/internal/http'
import type { PaymentPayload } from '@x402/core/types'
import type { Address, Hash } from 'viem'
import { digestOf } from '../digest.js'
import type { RequestSummary } from './hooks.js'
import type { Price } from './price.js'
import type { RouteOptions } from './route.js'
import type { SaleEnd } from './sale.js'

/** A request as a transport hands it to a route. A payment is bound to its method, path, query and body. */
export type IncomingRequest<Input = Request> = {
  method: string
  /** As the payer sees it. */
  url: URL
  /** The path of the route that the request has matched, such as `/phone/:number`. */
  pattern?: string | undefined
  /** They say who is asking. */
  headers: Headers
  /** The x402 payment, as an object or as the text of its header. */
  payment?: string | object | undefined
  /** Resolves to nothing if the body is over `maxBytes`. It is called once at most. */
  readBody(maxBytes: number): Promise<Uint8Array | undefined>
  /** What the route's functions are given. It is called for each. */
  input(): Input
  /** Aborts if the payer hangs up. */
  signal: AbortSignal
}

/** A request as the schemes see it. What it asks of the route or the chain is asked once, when it is first needed. */
export type PaidRequest = RequestSummary & {
  route: RouteOptions
  signal: AbortSignal
  payload: PaymentPayload | undefined
  /** The payload as it came, in base64. */
  paymentHeader: string | undefined
  pattern: string | undefined
  /** What a payment is bound to. It reads the body, so ask only about a payment that has passed its checks. */
  digest(): Promise<Hash>
  /** It throws if the route refuses the request. */
  price(): Promise<Price>
  receiver(): Promise<Address>
  isGranted(): Promise<boolean>
  /** The chain's time. */
  now(): Promise<number>
  /** Tells the hooks that this request has ended a sale. */
  report(ended: SaleEnd, status: number): void
}

const MAX_HEADER_LENGTH = 15_000
const NO_BODY = digestOf('')

export function readPayment(
  payment: IncomingRequest['payment'],
): Pick<PaidRequest, 'payload' | 'paymentHeader'> {
  if (payment === undefined) return { payload: undefined, paymentHeader: undefined }
  const paymentHeader = typeof payment === 'string' ? payment : encodeHeader(payment)
  checkHeaderLength('PAYMENT-SIGNATURE', paymentHeader)

  let json: unknown
  try {
    json = decodeHeader(paymentHeader)
  } catch {
    throw invalidPayload('The PAYMENT-SIGNATURE header is not JSON in base64.')
  }
  try {
    const payload = parseInput(paymentPayloadSchema, json, 'PAYMENT-SIGNATURE header')
    return { payload, paymentHeader }
  } catch (error) {
    throw invalidPayload(describeError(error))
  }
}

export async function digestRequest(
  incoming: IncomingRequest<unknown>,
  maxBytes: number,
): Promise<Hash> {
  const { method, url } = incoming
  if (method === 'GET') return digestOf(requestLine(method, url, NO_BODY))

  const body = await incoming.readBody(maxBytes)
  if (!body) throw bodyTooLarge(maxBytes)
  return digestOf(requestLine(method, url, digestOf(body)))
}

export function checkHeaderLength(name: string, header: string): void {
  if (header.length <= MAX_HEADER_LENGTH) return
  const message = `The ${name} header is over ${MAX_HEADER_LENGTH} characters.`
  throw new HttpError(431, 'invalid_payload', message)
}

export function invalidPayload(message: string): HttpError {
  return new HttpError(400, 'invalid_payload', message)
}
