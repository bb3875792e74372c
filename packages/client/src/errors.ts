import { RecourseError } from '@recourse/core'
import { describeError, quote } from '@recourse/core/internal'
import type { EscrowPayment } from './payment.js'

/** Nothing was signed. */
export class NoAcceptableOfferError extends RecourseError {
  override name = 'NoAcceptableOfferError'

  /** @param reasons One for each offer. */
  constructor(readonly reasons: string[]) {
    super('The server made no offer that can be paid, so nothing was signed.', {
      details: reasons.join('\n'),
    })
  }
}

/** The server answered a signed payment with another 402. It has the signature, so `payment` says what to check. */
export class PaymentRejectedError extends RecourseError {
  override name = 'PaymentRejectedError'

  constructor(
    readonly payment: EscrowPayment,
    readonly reason: string,
  ) {
    super(`The server rejected payment ${payment.paymentHash}: ${quote(reason, 300)}.`)
  }
}

/** The payment was sent, and no answer came back. It may be in escrow. */
export class PaymentUnconfirmedError extends RecourseError {
  override name = 'PaymentUnconfirmedError'

  constructor(
    readonly payment: EscrowPayment,
    cause: unknown,
    details: string,
    /** Whether a request for a full refund is now on chain. */
    readonly refundRequested: boolean,
  ) {
    super(`Payment ${payment.paymentHash} was sent, but no answer came: ${describeError(cause)}.`, {
      details,
      cause,
    })
  }
}
