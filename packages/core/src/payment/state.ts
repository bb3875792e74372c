import type { Hash } from 'viem'
import { parseTabTerms, type TabTerms } from '../tab/salt.js'
import {
  FreezeStatus,
  isOpen,
  Outcome,
  type RefundRequest,
  RequestStatus,
  statusOf,
} from './dispute.js'
import { type AllowedActions, allowedActions } from './permissions.js'
import {
  type Closing,
  inEscrow,
  isOpenTab,
  type PaymentAmounts,
  type PaymentSnapshot,
  periodEndOf,
  periodStartOf,
} from './snapshot.js'
import { type OperatorTerms, rulingDeadlineOf } from './terms.js'

export type PaymentStatus =
  | 'unfunded'
  /** A tab that its merchant has yet to close. */
  | 'open'
  /** In the escrow period. */
  | 'held'
  | 'frozen'
  /** A request holds the money. */
  | 'disputed'
  /** The time to rule is over, and anyone may call `resolve`. */
  | 'resolvable'
  /** The period of a marketplace payment is over. */
  | 'releasable'
  /** The period of a delivery payment is over with no approval, or a tab was not closed in time. */
  | 'refundable'
  /** It is decided who gets what, but the token refused a transfer. */
  | 'payoutBlocked'
  /** Past `authorizationExpiry`: what is held can only go to the payer. */
  | 'expired'
  | 'released'
  | 'refunded'
  | 'split'

export type PaymentState = {
  paymentHash: Hash
  status: PaymentStatus
  /** `conceded` is the part of `held` that is the payer's whatever happens next. */
  amounts: PaymentAmounts & { conceded: bigint }
  /** The payment's own request, nonce 0. */
  request: Pick<RefundRequest, 'amount' | 'status' | 'revision'> | undefined
  actions: AllowedActions
  /** The next change that time alone brings. */
  next: { at: number; status: PaymentStatus; actions: AllowedActions } | undefined
  /** Only for a tab. `claim` and `closedAt` are there once it is closed. */
  tab?: TabTerms & Partial<Closing>
  /** For an open tab, the first two are the latest that they can be. */
  deadlines: {
    periodEnd: number
    ruling: number
    authorizationExpiry: number
    refundExpiry: number
  }
  terms: OperatorTerms
  /** The chain's time, in Unix seconds like the deadlines. */
  now: number
}

export function describePayment(snapshot: PaymentSnapshot, now: number): PaymentState {
  const { paymentHash, paymentInfo, terms, amounts, dispute } = snapshot
  const deadlines = {
    periodEnd: periodEndOf(snapshot),
    ruling: rulingDeadlineOf(terms, periodStartOf(snapshot)),
    authorizationExpiry: paymentInfo.authorizationExpiry,
    refundExpiry: paymentInfo.refundExpiry,
  }
  const viewAt = (time: number) => ({
    status: statusAt(snapshot, time),
    actions: allowedActions(snapshot, time),
  })
  const current = viewAt(now)
  const changeAt = [periodStartOf(snapshot), ...Object.values(deadlines)].find(
    (time) => time > now && JSON.stringify(viewAt(time)) !== JSON.stringify(current),
  )
  const status = statusOf(dispute)

  return {
    paymentHash,
    ...current,
    amounts: { ...amounts, conceded: amounts.held > 0n ? dispute.payerShare : 0n },
    request:
      status === RequestStatus.None
        ? undefined
        : { amount: dispute.requested, status, revision: BigInt(dispute.revision) },
    next: changeAt === undefined ? undefined : { at: changeAt, ...viewAt(changeAt) },
    ...(terms.kind === 'tab' && { tab: { ...parseTabTerms(paymentInfo), ...snapshot.closing } }),
    deadlines,
    terms,
    now,
  }
}

/** What the merchant has of a payment, or will if nobody objects. Fees are included. */
export function merchantShareOf({ held, conceded, released }: PaymentState['amounts']): bigint {
  return held - conceded + released
}

function statusAt(snapshot: PaymentSnapshot, time: number): PaymentStatus {
  const { paymentInfo, terms, amounts, dispute, closing } = snapshot
  if (!amounts.funded) return 'unfunded'
  if (inEscrow(amounts) === 0n) {
    if (amounts.released === 0n) return 'refunded'
    return amounts.released === (closing?.claim ?? paymentInfo.maxAmount) ? 'released' : 'split'
  }
  if (time >= paymentInfo.authorizationExpiry) return 'expired'
  if (isOpenTab(snapshot)) return time < periodStartOf(snapshot) ? 'open' : 'refundable'
  if (dispute.outcome !== Outcome.Undecided) return 'payoutBlocked'
  if (isOpen(dispute)) {
    return time < rulingDeadlineOf(terms, periodStartOf(snapshot)) ? 'disputed' : 'resolvable'
  }
  if (time < periodEndOf(snapshot))
    return dispute.freeze === FreezeStatus.Frozen ? 'frozen' : 'held'
  return terms.kind === 'delivery' ? 'refundable' : 'releasable'
}
