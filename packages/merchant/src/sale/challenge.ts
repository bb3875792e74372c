import { InvalidInputError } from '@recourse/core'
import type { PaymentRejection } from '@recourse/core/internal/x402'
import { encodePaymentRequiredHeader } from '@x402/core/http'
import { maxUint96 } from 'viem'
import type { Challenge } from './hooks.js'
import { jsonResponse, type Reply, toReply } from './reply.js'
import type { PaidRequest } from './request.js'
import { MAX_URL_LENGTH, type ResourceServer } from './resource-server.js'
import type { RouteOptions } from './route.js'
import type { Offer } from './scheme.js'
import type { Settings } from './settings.js'

/** What the paywall answers. If it asks for a payment, `challenge` is its body as an object. */
export type PaywallReply = Reply & { challenge?: Challenge | undefined }

/** The limit of common proxies. */
const MAX_HEADER_BYTES = 8192
/** For the other headers, and for what a signature, a reason or an extension adds to this one. */
const HEADER_MARGIN_BYTES = 1500

export async function challenge(
  x402: ResourceServer,
  request: PaidRequest,
  routeOffers: Offer[],
  rejection?: PaymentRejection,
): Promise<PaywallReply> {
  const price = await request.price()
  const offers: Offer[] = []
  for (const offer of routeOffers) if ((await offer.isReady?.()) !== false) offers.push(offer)
  const now = await request.now()

  const { resource, extensions, transport } = x402.describe(request)
  const required = await x402.createPaymentRequiredResponse(
    offers.flatMap((offer) => offer.accepts?.(price, now) ?? []),
    resource,
    rejection?.reason ?? 'Payment required',
    extensions,
    transport,
  )
  const headers: Record<string, string> = {
    'PAYMENT-REQUIRED': encodePaymentRequiredHeader(required),
    'Cache-Control': 'no-store',
  }
  for (const { header } of offers) if (header) headers[header.name] = await header.valueFor(request)

  const body = { ...required, message: rejection?.message }
  return { ...toReply(jsonResponse(402, headers, body)), challenge: body }
}

/** Fails at set-up for a route whose headers a proxy would refuse later. */
export function checkHeaderSize(settings: Settings, route: RouteOptions, offers: Offer[]): void {
  const { description, mimeType, extensions } = route
  const price = { amount: maxUint96, receiver: settings.key }
  const { length } = encodePaymentRequiredHeader({
    x402Version: 2,
    resource: { url: 'x'.repeat(MAX_URL_LENGTH), description, mimeType },
    accepts: offers.flatMap((offer) => offer.accepts?.(price, 2 ** 32) ?? []),
    extensions,
  })
  const bytes = offers.reduce(
    (sum, { header }) => sum + (header?.maxBytes ?? 0),
    length + HEADER_MARGIN_BYTES,
  )
  if (bytes <= MAX_HEADER_BYTES) return

  throw new InvalidInputError(
    `This route's headers could reach ${bytes} bytes, and the limit is ${MAX_HEADER_BYTES}.`,
    { details: 'Shorten its description or its extensions, or make fewer offers.' },
  )
}
