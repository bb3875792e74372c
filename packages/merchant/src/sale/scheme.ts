// What the paywall asks of a way to pay. A scheme knows nothing of handlers, streams or transports.
import type { PaymentRequired, PaymentRequirements, SettleResponse } from '@x402/core/types'
import type { StoredHead } from '../store/schema.js'
import type { Price } from './price.js'
import type { EndedResponse, Reply } from './reply.js'
import type { PaidRequest } from './request.js'
import type { RouteOptions } from './route.js'
import type { PayerOfSale, SaleEnd, SalePayment } from './sale.js'
import type { UpstreamHooks } from './upstream.js'

export type Scheme = {
  /** What it adds to a route's challenges, if anything. It is asked once, and throws if the route is set up wrongly. */
  offer(route: RouteOptions): Offer | undefined
  /** Whether the request is this scheme's to answer. */
  recognizes(request: Pick<PaidRequest, 'route' | 'headers' | 'payload'>): boolean
  /** Reads the request's payment. With none, the request gets the challenge. */
  read(request: PaidRequest): Promise<Payment | undefined>
}

export type Offer = {
  /** Its entries in x402's `accepts`. */
  accepts?(price: Price, now: number): PaymentRequirements[]
  /** The challenge of another protocol. */
  header?: { name: string; maxBytes: number; valueFor(request: PaidRequest): Promise<string> }
  /** Fields that replace those in the body of a 402 over HTTP, for clients that read their offers there. */
  httpBody?(challenge: PaymentRequired, price: Price): object
  /** While this is false, the offer is left out. */
  isReady?(): Promise<boolean>
}

/**
 * A payment that a request carries. Where it can buy nothing, `check` or `begin` throws a `PaymentRejection` or an
 * `HttpError`. The payer is told that only if `find` shows that it has not bought this request before.
 */
export type Payment = {
  /** Holds the payment against the route's price, and changes nothing. */
  check(): Promise<CheckedPayment>
  find?(): Promise<StoredSale | undefined>
}

export type CheckedPayment = {
  /** Who is to be admitted. There is nobody for a free request, or for a message that must not be refused. */
  payer: (PayerOfSale & { deposit?: bigint }) | undefined
  /** Takes the one right to run the handler, durably. A message that buys nothing is answered here. */
  begin(): Promise<OpenSale | Reply>
}

/** A sale whose handler may run. If it is never finished, a keeper gives the money back. */
export type OpenSale = {
  payment: SalePayment
  /** What the payment is for. The handler may use less, if the payment is refundable. */
  price: Price | undefined
  /** Which responses may leave before their end is known. */
  streams: 'always' | 'ifCharged' | 'never'
  /** Upstream's hooks for this payment, and its settlement if that comes before the handler. */
  upstream?: { hooks: UpstreamHooks; settlement?: SettleResponse }
  /** The proof of payment for a stream, whose headers leave before its charge is known. */
  proofInFull?(): Proof['headers']
  /** Stores how the sale ended. It throws if a keeper has given the sale up, since it must not be both served and refunded. */
  finish(outcome: Outcome): Promise<Proof>
  /** Stops telling keepers that this process has the sale. */
  release?(): void
}

export type Outcome = {
  isServed: boolean
  /** Zero unless it is served. */
  charged: bigint
  /** Its headers include the delivery receipt. */
  response: EndedResponse
}

export type Proof = {
  /** They tell the payer what was paid. */
  headers: Record<string, string>
  /** Set by the one call that ends the sale. For a final payment, that may be a retry's. */
  ended?: SaleEnd | undefined
}

/** What became of the request that a payment bought. */
export type StoredSale = {
  /** For messages, such as "Voucher 3". */
  name: string
  /** Whether that was the request which carries the payment now. */
  isSameRequest: boolean
  state: 'unfunded' | 'running' | 'served' | 'failed'
  head: StoredHead | null
  body: Uint8Array | null
  /** The proof of payment, if it is not among the stored headers. */
  prove?(response: EndedResponse): Promise<Proof>
}
