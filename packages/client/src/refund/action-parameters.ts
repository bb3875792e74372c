import { type Deployment, type PaymentInfo, type Relay, relayAt } from '@recourse/core'
import { fetchUrlSchema } from '@recourse/core/internal/input'
import { getBalance } from 'viem/actions'
import type { Payer } from '../payer.js'
import type { EscrowPayment } from '../payment.js'

export type ActionParameters = {
  paymentInfo: PaymentInfo
  deployment: Deployment
  relay: Relay | undefined
}

/** The parameters of an action on a payment. Without a relay, the wallet sends it and pays for the gas. */
export function actionParametersOf(
  payer: Payer,
  { paymentInfo, relayUrl }: EscrowPayment,
): ActionParameters {
  // The payer's own relay is trusted. The merchant's is reached the way that the merchant is.
  const named = fetchUrlSchema.safeParse(relayUrl).data
  const relay = payer.relayUrl
    ? relayAt(payer.relayUrl)
    : named && relayAt(named, { fetch: payer.fetch })
  return { paymentInfo, deployment: payer.deployment, relay: relay || undefined }
}

/**
 * Sends an action that goes against the merchant's interest. If the merchant's relay fails it, the wallet sends it
 * instead, provided that it has ETH.
 */
export async function sendWithRelayFallback(
  payer: Payer,
  payment: EscrowPayment,
  act: (parameters: ActionParameters) => Promise<unknown>,
): Promise<void> {
  const { relay, ...parameters } = actionParametersOf(payer, payment)
  let wasRelayed = false
  try {
    await act({
      ...parameters,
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
    await act({ ...parameters, relay: undefined })
  }
}
