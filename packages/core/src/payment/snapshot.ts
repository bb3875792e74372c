import type { Hash } from 'viem'
import { type Dispute, FreezeStatus } from './dispute.js'
import type { PaymentInfo } from './info.js'
import type { OperatorTerms } from './terms.js'

/** In the token's smallest unit. Once funded, `held + released + refunded` is the whole payment. */
export type PaymentAmounts = {
  funded: boolean
  /** In escrow now. */
  held: bigint
  /** Paid to the merchant, fees included, less what they refunded since. */
  released: bigint
  /** Back with the payer. */
  refunded: bigint
}

/** All that the chain knows of a payment, as of one block. */
export type PaymentSnapshot = {
  paymentHash: Hash
  paymentInfo: PaymentInfo
  terms: OperatorTerms
  amounts: PaymentAmounts
  dispute: Dispute
}

export function periodEndOf({ paymentInfo, terms, dispute }: PaymentSnapshot): number {
  const extension = dispute.freeze === FreezeStatus.Frozen ? terms.freezeSeconds : 0
  return paymentInfo.preApprovalExpiry + terms.escrowPeriodSeconds + extension
}
