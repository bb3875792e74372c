import type { PaymentSummary } from '@recourse/core'

/** A case has no `kind`, and is about a tab if it has a claim. */
export type SharesInput = Pick<PaymentSummary, 'amounts' | 'claim'> &
  Partial<Pick<PaymentSummary, 'kind'>> & {
    paymentInfo: Pick<PaymentSummary['paymentInfo'], 'maxAmount'>
  }

/** `held`, `released` and `refunded` add up to `paid`. */
export type Shares = Record<'paid' | 'held' | 'released' | 'refunded', bigint> & {
  /** The part of a tab's deposit that went back because it was not claimed. */
  returned: bigint
}

/** Of a tab only the claim was paid. The escrow does not know that, and counts the rest as held or refunded. */
export function sharesOf({ kind, claim, amounts, paymentInfo }: SharesInput): Shares {
  const { held, released, refunded, unclaimed = 0n } = amounts
  if (claim !== undefined) {
    const returned = paymentInfo.maxAmount - claim - unclaimed
    return { paid: claim, held, released, refunded: refunded - returned, returned }
  }
  if (kind === 'tab') return { paid: 0n, held: 0n, released, refunded: 0n, returned: refunded }
  return { paid: paymentInfo.maxAmount, held, released, refunded, returned: 0n }
}
