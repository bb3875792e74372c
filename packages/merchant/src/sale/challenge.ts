import type { PaymentRejection } from '@recourse/core/internal/x402'
import { encodeChallenge } from './challenge-header.js'
import type { Challenge } from './hooks.js'
import { jsonResponse, type Reply, toReply } from './reply.js'
import type { PaidRequest } from './request.js'
import type { ResourceServer } from './resource-server.js'
import type { Offer } from './scheme.js'

/** What the paywall answers. If it asks for a payment, `challenge` is that request as an object. */
export type PaywallReply = Reply & { challenge?: Challenge | undefined }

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
  const headers: Record<string, string> = { 'Cache-Control': 'no-store' }
  for (const { header } of offers) if (header) headers[header.name] = await header.valueFor(request)
  headers['PAYMENT-REQUIRED'] = encodeChallenge(required, Object.values(headers).join('').length)

  const challenge = { ...required, message: rejection?.message }
  const isHttp = request.url.protocol.startsWith('http')
  const replaced = isHttp ? offers.map((offer) => offer.httpBody?.(required, price)) : []
  const body = Object.assign({ ...challenge }, ...replaced)
  return { ...toReply(jsonResponse(402, headers, body)), challenge }
}
