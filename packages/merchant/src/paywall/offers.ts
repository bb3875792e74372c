import { InvalidInputError } from '@recourse/core'
import { quote } from '@recourse/core/internal/format'
import { networkOf, PaymentRejection, SCHEME } from '@recourse/core/internal/x402'
import { encodePaymentRequiredHeader } from '@x402/core/http'
import type { x402ResourceServer } from '@x402/core/server'
import type { PaymentPayload, PaymentRequirements, ResourceInfo } from '@x402/core/types'
import { maxUint96 } from 'viem'
import { deadlinesAt } from '../schemes/deadlines.js'
import { tabOfferFor } from '../tabs/offer.js'
import type { Settings } from './config.js'
import type { Incoming } from './incoming.js'
import type { ParsedRoute, Quote } from './route.js'

/** All that a route says to one request about paying for it. */
export type Menu = {
  offers: PaymentRequirements[]
  resource: ResourceInfo
  extensions: Record<string, unknown>
}

type Price = Pick<Quote, 'amount' | 'receiver'>

const MAX_URL_LENGTH = 512
/** The limit of common proxies. */
const MAX_HEADER_BYTES = 8192
/** For the other headers, and for what a signature, a reason or an extension adds to this one. */
const HEADER_MARGIN_BYTES = 1500
/** More than an MPP challenge takes, with the longest host name and amount. */
const MPP_CHALLENGE_BYTES = 1024

export function menuFor(
  server: x402ResourceServer,
  settings: Settings,
  route: ParsedRoute,
  { url, x402 }: Incoming,
  price: Quote,
  now: number,
): Menu {
  const shown = url.href.length > MAX_URL_LENGTH ? url.origin + url.pathname : url.href
  return {
    offers: offersFor(settings, route, price, now),
    resource: resourceOf(route, shown.slice(0, MAX_URL_LENGTH)),
    extensions: server.enrichExtensions(route.extensions, x402),
  }
}

/** Fails at set-up for a route whose headers a proxy would refuse later. */
export function checkHeaderSize(settings: Settings, route: ParsedRoute): void {
  const price = { amount: maxUint96, receiver: settings.key }
  const tab = route.tab ? [tabOfferFor(settings, route, price)] : []
  const { length } = encodePaymentRequiredHeader({
    x402Version: 2,
    resource: resourceOf(route, 'x'.repeat(MAX_URL_LENGTH)),
    accepts: [...offersFor(settings, route, price, 2 ** 32), ...tab],
    extensions: route.extensions,
  })
  const bytes = length + HEADER_MARGIN_BYTES + (route.mpp ? MPP_CHALLENGE_BYTES : 0)
  if (bytes <= MAX_HEADER_BYTES) return

  throw new InvalidInputError(
    `This route's headers could reach ${bytes} bytes, and the limit is ${MAX_HEADER_BYTES}.`,
    { details: 'Shorten its description or its extensions, or make fewer offers.' },
  )
}

export async function challenge(
  server: x402ResourceServer,
  { x402 }: Incoming,
  { offers, resource, extensions }: Menu,
  rejection?: PaymentRejection,
): Promise<Response> {
  const required = await server.createPaymentRequiredResponse(
    offers,
    resource,
    rejection?.reason ?? 'Payment required',
    extensions,
    { request: x402 },
  )
  const headers = {
    'PAYMENT-REQUIRED': encodePaymentRequiredHeader(required),
    'Cache-Control': 'no-store',
  }
  return Response.json({ ...required, message: rejection?.message }, { status: 402, headers })
}

/** The offer that a payment says it accepts. */
export function findOffer(
  server: x402ResourceServer,
  { offers }: Menu,
  payload: PaymentPayload,
): PaymentRequirements {
  const found = server.findMatchingRequirements(offers, payload)
  if (found) return found

  const { accepted } = payload
  const offer = offers.find(({ scheme }) => scheme === accepted.scheme) ?? offers[0]
  const causes = {
    scheme: 'extra',
    network: 'network_mismatch',
    asset: 'token_mismatch',
    amount: 'amount_mismatch',
    payTo: 'extra',
  } as const
  for (const field of ['scheme', 'network', 'asset', 'amount', 'payTo'] as const) {
    if (offer && accepted[field] !== offer[field]) {
      throw new PaymentRejection(
        causes[field],
        `The payment's ${field} is ${quote(accepted[field])}, but the offer's is ${quote(offer[field])}.`,
      )
    }
  }
  throw new PaymentRejection('extra', "The payment's `accepted` is not one of this route's offers.")
}

function resourceOf({ description, mimeType }: ParsedRoute, url: string): ResourceInfo {
  return { url, description, mimeType }
}

export function exactOfferFor(
  { deployment, token, maxTimeoutSeconds }: Settings,
  { amount, receiver }: Price,
): PaymentRequirements {
  return {
    scheme: 'exact',
    network: networkOf(deployment.chainId),
    amount: `${amount}`,
    asset: token.address,
    payTo: receiver,
    maxTimeoutSeconds,
    extra: { name: token.name, version: token.version },
  }
}

function offersFor(
  settings: Settings,
  route: ParsedRoute,
  price: Price,
  now: number,
): PaymentRequirements[] {
  const { deployment, terms, relayUrl, arbiterUrl } = settings
  const exact = exactOfferFor(settings, price)

  const escrowed = route.transferMethods.map((assetTransferMethod) => ({
    ...exact,
    scheme: SCHEME,
    extra: {
      ...exact.extra,
      assetTransferMethod,
      paymentFlow: 'escrow',
      authCaptureEscrow: deployment.escrow,
      operatorType: 'custom',
      captureAuthorizer: terms.operatorAddress,
      captureMode: 'deferred',
      ...deadlinesAt(settings, now),
      feeRecipient: terms.operatorAddress,
      minFeeBps: terms.feeBps,
      maxFeeBps: terms.feeBps,
      // It signs nothing. Any non-zero value makes clients add a secret that calldata does not reveal.
      receiverAuthorizer: price.receiver,
      ...(relayUrl && { relayUrl }),
      ...(arbiterUrl && { arbiterUrl }),
    },
  }))
  return route.exact ? [...escrowed, exact] : escrowed
}
