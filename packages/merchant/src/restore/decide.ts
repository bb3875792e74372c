import {
  describePayment,
  merchantShareOf,
  type PaymentSnapshot,
} from '@recourse/core/internal/payment'

/** What becomes of a payment that went on after a backup. */
export type RestoreOutcome =
  /** The chain, or `markServed`, shows that it was earned. Nothing is lost. */
  | 'kept'
  /** It is held, and nothing shows whether it was served. It is refunded, unless `markServed` is told in time. */
  | 'in_doubt'
  /** A tab that was open at the backup. It is closed for what it had cost by then, and its later vouchers are lost. */
  | 'tab_cut'
  /** A tab with no voucher left, or past its `closeBy`. Its whole deposit goes back. */
  | 'tab_lost'
  /** It is the payer's already: it was refunded, or it expired. */
  | 'returned'

/** What the restored database says of a payment. */
export type RestoredRecord = { isServed: boolean; claim: bigint | undefined }

/** `amount` is what the merchant keeps of a payment that is `kept`, and the most that it loses of any other. */
export function decideOutcome(
  { isServed, claim }: RestoredRecord,
  snapshot: PaymentSnapshot,
  now: number,
): { outcome: RestoreOutcome; amount: bigint } {
  const { status, amounts } = describePayment(snapshot, now)
  const { maxAmount } = snapshot.paymentInfo

  if (snapshot.terms.kind === 'tab' && !snapshot.closing && amounts.held > 0n) {
    return status === 'open' && claim !== undefined
      ? { outcome: 'tab_cut', amount: maxAmount - claim }
      : { outcome: 'tab_lost', amount: maxAmount }
  }

  const share = status === 'expired' ? amounts.released : merchantShareOf(amounts)
  if (share === 0n) return { outcome: 'returned', amount: snapshot.closing?.claim ?? maxAmount }

  // Only a server that had the lost records closes a tab, or concedes the part of a price that was not used.
  const isSettled =
    snapshot.closing || amounts.conceded > 0n || amounts.released > 0n || status === 'payoutBlocked'
  return { outcome: isServed || isSettled ? 'kept' : 'in_doubt', amount: share }
}
