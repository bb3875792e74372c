import { RecourseError } from '@recourse/core'
import { describeError, quote } from '@recourse/core/internal/format'
import type { Payment } from './payment.js'
import type { Policy } from './policy/schema.js'

export type PolicyRule = keyof Policy | 'vetMerchant'

/** The policy forbids it. Nothing was signed. */
export class PolicyError extends RecourseError {
  override name = 'PolicyError'

  constructor(
    readonly rule: PolicyRule,
    message: string,
  ) {
    super(message)
  }
}

/** Nothing was signed. */
export class NoAcceptableOfferError extends RecourseError {
  override name = 'NoAcceptableOfferError'

  constructor(
    /** One for each offer. */
    readonly reasons: string[],
    /** The policy's rules among them. */
    readonly rules: PolicyRule[] = [],
  ) {
    super('The server made no offer that can be paid, so nothing was signed.', {
      details: reasons.join('\n'),
    })
  }
}

/** The server answered a signed payment with another 402. It has the signature, so `payment` says what to check. */
export class PaymentRejectedError extends RecourseError {
  override name = 'PaymentRejectedError'

  constructor(
    readonly payment: Payment,
    readonly reason: string,
  ) {
    super(`The server rejected payment ${payment.paymentHash}: ${quote(reason, 300)}.`)
  }
}

/** The payment was sent, and no answer came back. It may have been made. */
export class PaymentUnconfirmedError extends RecourseError {
  override name = 'PaymentUnconfirmedError'

  constructor(
    readonly payment: Payment,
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
