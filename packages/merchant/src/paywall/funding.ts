import { getState } from '@recourse/core'
import { Rejection, sleep } from '@recourse/core/internal'
import type { x402ResourceServer } from '@x402/core/server'
import { SettleError, type SettleResponse } from '@x402/core/types'
import type { Settings } from './config.js'
import type { Presented } from './presented.js'
import { Refusal } from './refusal.js'

/** Our RPC can be a block or two behind the facilitator's. */
const LAG_POLLS = 12
const LAG_POLL_MS = 250

/** Has the facilitator fund a payment, and then believes the chain alone: facilitators misreport in both directions. */
export async function fund(
  server: x402ResourceServer,
  settings: Settings,
  presented: Presented,
): Promise<SettleResponse> {
  const { paymentInfo, payload, requirements } = presented
  const report = await server
    .settlePayment(payload, requirements, {}, undefined, undefined, 'before-handler')
    .catch((error: unknown) => {
      if (error instanceof SettleError) return { ...error, success: false }
      settings.onError(error)
      return undefined
    })
  const rejection = report && rejectionIn(report)

  for (let polls = rejection ? 1 : LAG_POLLS; polls > 0; polls--) {
    const { status, amounts, request } = await getState(settings.publicClient, {
      paymentInfo,
      deployment: settings.deployment,
    })
    if (
      status === 'held' &&
      amounts.held === paymentInfo.maxAmount &&
      amounts.conceded === 0n &&
      !request
    ) {
      const transaction = report?.transaction ?? ''
      return {
        success: true,
        transaction,
        network: requirements.network,
        payer: paymentInfo.payer,
        amount: requirements.amount,
      }
    }
    if (status !== 'unfunded') {
      throw new Rejection(
        'unexpected_payment_state',
        `The payment was funded before, and is no longer whole and undisputed.`,
      )
    }
    if (polls > 1) await sleep(LAG_POLL_MS)
  }

  throw (
    rejection ??
    new Refusal(
      503,
      'settlement_pending',
      'The payment is not on chain yet. Send the same PAYMENT-SIGNATURE again.',
    )
  )
}

/** A failure is final only if the facilitator gave a reason and broadcast nothing. */
function rejectionIn({
  success,
  transaction,
  errorReason,
  errorMessage,
}: SettleResponse): Rejection | undefined {
  if (success || transaction || !errorReason || errorReason === 'settlement_pending')
    return undefined
  return Rejection.relayed(errorReason, errorMessage)
}
