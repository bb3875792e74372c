import { describeError } from '@recourse/core/internal/format'
import { PaymentRejection } from '@recourse/core/internal/x402'
import { HttpError } from '@recourse/runtime/internal/http'
import {
  type PaymentPayload,
  type PaymentRequirements,
  SettleError,
  type SettleResponse,
} from '@x402/core/types'
import type { SchemeContext } from './context.js'

export type SettleRequest = { payload: PaymentPayload; requirements: PaymentRequirements }

/** What a facilitator said. It proves nothing: facilitators misreport in both directions. */
export type FacilitatorReport = {
  transaction: string
  /** Until when the chain is asked for the payment, by `Date.now()`. */
  waitUntil: number
  /** Its reason, if it says that it refused the payment and broadcast nothing. */
  rejection: PaymentRejection | undefined
}

export const LAG_POLL_MS = 250
/** How long our RPC may be behind the facilitator's. A stock client never retries, so a reported success is worth a longer wait. */
const LAG_MS = { success: 10_000, other: 3000 }

export async function askToSettle(
  { facilitator, settings }: SchemeContext,
  { payload, requirements }: SettleRequest,
): Promise<FacilitatorReport> {
  const { success, transaction, errorReason, errorMessage } = await facilitator
    .settle(payload, requirements)
    .catch((error: unknown): Partial<SettleResponse> => {
      if (error instanceof SettleError) return { ...error, success: false }
      // Its answer may quote the request, credential and all.
      const text = describeError(error).replace(/0x[\da-f]{64,}/gi, '0x…')
      settings.runtime.logger.warn({ error: text }, 'The facilitator gave no usable answer')
      return {}
    })

  const refused = !success && !transaction && errorReason && errorReason !== 'settlement_pending'
  return {
    waitUntil: Date.now() + (success ? LAG_MS.success : LAG_MS.other),
    transaction: /^0x[\da-f]{64}$/i.test(transaction ?? '') ? `${transaction}` : '',
    rejection: refused ? PaymentRejection.relayed(errorReason, errorMessage) : undefined,
  }
}

/** For a payment that the facilitator is not asked about. The chain is asked once. */
export const noReport = (): FacilitatorReport => ({
  transaction: '',
  waitUntil: 0,
  rejection: undefined,
})

export function pending({ rejection }: FacilitatorReport): HttpError {
  return new HttpError(
    503,
    'settlement_pending',
    'The payment is not on chain yet. Send the same request again, with the same payment.',
    { facilitatorReason: rejection?.reason },
  )
}
