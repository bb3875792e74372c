import { RecourseError } from '@recourse/core'
import type { EscrowPayment } from '../payment.js'

/** The tab cannot pay for this request. Nothing was charged for it. */
export class TabEndedError extends RecourseError {
  override name = 'TabEndedError'

  constructor(
    readonly payment: EscrowPayment,
    readonly reason: 'spent' | 'expired' | 'closed',
    detail: string,
  ) {
    super(`Tab ${payment.paymentHash} ${detail}.`, { details: 'Close it, and open another.' })
  }
}

/** The merchant's figures are not ours. The tab signs nothing more. */
export class TabAccountingError extends RecourseError {
  override name = 'TabAccountingError'

  constructor(
    readonly payment: EscrowPayment,
    detail: string,
  ) {
    super(`On tab ${payment.paymentHash}, the merchant ${detail}.`, {
      details: 'Close the tab. If more is claimed than is owed, that asks for the difference back.',
    })
  }
}
