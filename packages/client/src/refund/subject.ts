import { type Deployment, type PaymentInfo, type Relay, relayAt } from '@recourse/core'
import { fetchUrlSchema } from '@recourse/core/internal/input'
import { getBalance } from 'viem/actions'
import type { Payer } from '../payer.js'
import type { EscrowPayment } from '../payment.js'

export type Subject = { paymentInfo: PaymentInfo; deployment: Deployment; relay: Relay | undefined }

/** The parameters of an action on a payment. Without a relay, the wallet sends it and pays for the gas. */
export function subjectOf(payer: Payer, { paymentInfo, relayUrl }: EscrowPayment): Subject {
  // The payer's own relay is trusted. The merchant's is reached the way that the merchant is.
  const named = fetchUrlSchema.safeParse(relayUrl).data
  const relay = payer.relayUrl
    ? relayAt(payer.relayUrl)
    : named && relayAt(named, { fetch: payer.fetch })
  return { paymentInfo, deployment: payer.deployment, relay: relay || undefined }
}

/** For an action against the merchant, whose relay has reason to fail it. The wallet then sends it, if it has ETH. */
export async function insist(
  payer: Payer,
  payment: EscrowPayment,
  act: (subject: Subject) => Promise<unknown>,
): Promise<void> {
  const { relay, ...subject } = subjectOf(payer, payment)
  let wasRelayed = false
  try {
    await act({
      ...subject,
      relay:
        relay &&
        ((call) => {
          wasRelayed = true
          return relay(call)
        }),
    })
  } catch (error) {
    const { publicClient, address, relayUrl } = payer
    if (!wasRelayed || relayUrl || (await getBalance(publicClient, { address })) === 0n) throw error
    await act({ ...subject, relay: undefined })
  }
}
