import { quote } from '@recourse/core/internal/format'
import { encodeHeader, networkOf, PaymentRejection } from '@recourse/core/internal/x402'
import type { x402ResourceServer } from '@x402/core/server'
import type { PaymentPayload, PaymentRequirements, SettleResponse } from '@x402/core/types'
import type { Price } from '../sale/price.js'
import type { Settings } from '../sale/settings.js'

const MISMATCHES = [
  ['scheme', 'extra'],
  ['network', 'network_mismatch'],
  ['asset', 'token_mismatch'],
  ['amount', 'amount_mismatch'],
  ['payTo', 'extra'],
] as const

/** An entry of a challenge's `accepts`. */
export function offerOf(
  { deployment, token, maxTimeoutSeconds }: Settings,
  scheme: string,
  { amount, receiver }: Price,
  extra: Record<string, unknown> = {},
): PaymentRequirements {
  return {
    scheme,
    network: networkOf(deployment.chainId),
    amount: `${amount}`,
    asset: token.address,
    payTo: receiver,
    maxTimeoutSeconds,
    extra: { name: token.name, version: token.version, ...extra },
  }
}

/** Where the payer of a refundable offer can take a dispute. */
export function disputeUrlsOf({ relayUrl, arbiterUrl }: Settings): Record<string, string> {
  return { ...(relayUrl && { relayUrl }), ...(arbiterUrl && { arbiterUrl }) }
}

/** The offer that a payment says it accepts. */
export function findOffer(
  server: x402ResourceServer,
  offers: PaymentRequirements[],
  payload: PaymentPayload,
): PaymentRequirements {
  const found = server.findMatchingRequirements(offers, payload)
  if (found) return found

  const { accepted } = payload
  const [offer] = offers
  for (const [field, cause] of MISMATCHES) {
    if (offer && accepted[field] !== offer[field]) {
      throw new PaymentRejection(
        cause,
        `The payment's ${field} is ${quote(accepted[field])}, but the offer's is ${quote(offer[field])}.`,
      )
    }
  }
  throw new PaymentRejection('extra', "The payment's `accepted` is not one of this route's offers.")
}

export function settlementHeader(settlement: SettleResponse): Record<string, string> {
  return { 'PAYMENT-RESPONSE': encodeHeader(settlement) }
}
