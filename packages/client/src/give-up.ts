import { getState, relayAt, requestRefund } from '@recourse/core'
import { describeError } from '@recourse/core/internal'
import { PaymentUnconfirmedError } from './errors.js'
import type { Payer } from './payer.js'
import type { EscrowPayment } from './payment.js'

/** Asks for the money back from a merchant who never answered, and returns the error that says how that went. */
export async function giveUp(
  { publicClient, walletClient, deployment, relayUrl: ownRelay }: Payer,
  payment: EscrowPayment,
  cause: unknown,
): Promise<PaymentUnconfirmedError> {
  const { paymentInfo } = payment
  const relayUrl = ownRelay ?? payment.relayUrl
  const unconfirmed = (details: string, refundRequested = false) =>
    new PaymentUnconfirmedError(payment, cause, details, refundRequested)

  try {
    const { status, actions } = await getState(publicClient, { paymentInfo, deployment })
    if (!actions.payer.includes('refund.request'))
      return unconfirmed(`The chain shows it as ${status}, so no refund was asked for.`)
    if (!relayUrl) return unconfirmed('It is held, and there is no relay. Ask for a refund.')

    await requestRefund(walletClient, { paymentInfo, deployment, relay: relayAt(relayUrl) })
    return unconfirmed('It is held, and a refund has been asked for.', true)
  } catch (error) {
    return unconfirmed(`Ask for a refund if it is held. Doing so failed: ${describeError(error)}`)
  }
}
