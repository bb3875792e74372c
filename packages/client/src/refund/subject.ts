import { type Deployment, type PaymentInfo, type Relay, relayAt } from '@recourse/core'
import type { Payer } from '../payer.js'
import type { EscrowPayment } from '../payment.js'

export type Subject = { paymentInfo: PaymentInfo; deployment: Deployment; relay: Relay | undefined }

/** The parameters of an action on a payment. Without a relay, the wallet sends it and pays for the gas. */
export function subjectOf(payer: Payer, { paymentInfo, relayUrl }: EscrowPayment): Subject {
  // The payer's own relay is trusted. The merchant's is reached the way that the merchant is.
  const relay = payer.relayUrl
    ? relayAt(payer.relayUrl)
    : relayUrl && relayAt(relayUrl, { fetch: payer.fetch })
  return { paymentInfo, deployment: payer.deployment, relay: relay || undefined }
}
