import {
  describePayment,
  inEscrow,
  isOpenTab,
  type PaymentSnapshot,
  periodStartOf,
} from '@recourse/core/internal/payment'
import type { DueSale } from '../store/sales.js'
import type { TabClaim } from '../store/tab-accounts.js'
import type { KeeperSettings } from './options.js'

export type Action =
  | { do: 'release' | 'resolve' | 'retryPayout' | 'expire' | 'returnDeposit' }
  | ({ do: 'closeTab' } & TabClaim)
  /** All that is held is a refund, and less is a concession. */
  | { do: 'giveBack'; amount: bigint }

export type Decision =
  | Action
  | { do: 'wait'; until: number }
  /** The payment has ended, or never began. */
  | { do: 'close' }
  | { do: 'forget' }

/** How long after its signature has expired a payment that is in escrow still waits for its payer's retry. */
const RETRY_GRACE_SECONDS = 60
/** An RPC that shows no hold this long after the signature has expired is not just lagging. */
const UNFUNDED_SECONDS = 600
const HOUR = 3600
/** How often an open tab is looked at, and how long after its close, which a reorganisation could undo. */
const TAB_WATCH_SECONDS = 120
/** How near its `closeBy` a tab that cannot be closed needs a person. */
const TAB_RISK_SECONDS = 12 * HOUR

export function giveUpTime(signatureExpiry: number): number {
  return signatureExpiry + RETRY_GRACE_SECONDS
}

/** What should happen to a sale now. */
export function decide(
  { state, rebate, tab }: Pick<DueSale, 'state' | 'rebate'> & { tab?: TabClaim | undefined },
  snapshot: PaymentSnapshot,
  now: number,
  unknownHolds: KeeperSettings['unknownHolds'],
): Decision {
  const { status, amounts, next, deadlines } = describePayment(snapshot, now)

  if (status === 'unfunded') {
    const until = snapshot.paymentInfo.preApprovalExpiry + UNFUNDED_SECONDS
    if (now < until) return { do: 'wait', until }
    return state === 'served' ? { do: 'close' } : { do: 'forget' }
  }
  if (inEscrow(amounts) === 0n) return { do: 'close' }
  if (status === 'expired') return { do: 'expire' }

  const policy = state === 'unknown' ? unknownHolds : state === 'served' ? 'release' : 'refund'
  if (isOpenTab(snapshot)) {
    if (status === 'refundable' || policy === 'refund' || tab?.claim === 0n)
      return { do: 'returnDeposit' }
    return tab ? { do: 'closeTab', ...tab } : { do: 'wait', until: now + TAB_WATCH_SECONDS }
  }

  const owed = policy === 'refund' || rebate > amounts.held ? amounts.held : rebate
  if (amounts.conceded < owed) return { do: 'giveBack', amount: owed }

  if (status === 'payoutBlocked') return { do: 'retryPayout' }
  if (status === 'resolvable') return { do: 'resolve' }
  if (status === 'releasable' && policy === 'release') return { do: 'release' }

  const settledAt = (snapshot.closing?.closedAt ?? 0) + TAB_WATCH_SECONDS
  if (now < settledAt) return { do: 'wait', until: Math.min(settledAt, next?.at ?? settledAt) }

  // A payment that outlasts its period is looked at each hour, so that it is warned about.
  const change = next?.at ?? deadlines.authorizationExpiry
  return { do: 'wait', until: now < deadlines.periodEnd ? change : Math.min(change, now + HOUR) }
}

/** Whether money that may be the merchant's has been uncollected for an hour, and will be lost at its expiry. */
export function isAtRisk(
  { state }: Pick<DueSale, 'state'>,
  snapshot: PaymentSnapshot,
  now: number,
): boolean {
  if (isOpenTab(snapshot)) return false

  const { status, amounts, deadlines } = describePayment(snapshot, now)
  const dueAt = status === 'resolvable' ? deadlines.ruling : deadlines.periodEnd
  return (
    (state === 'served' || state === 'unknown') &&
    ['releasable', 'refundable', 'resolvable', 'payoutBlocked'].includes(status) &&
    amounts.conceded < amounts.held &&
    now >= dueAt + HOUR
  )
}

/** Whether a tab's claim is not on chain, and the time to put it there is running out or is over. */
export function standingOf(
  tab: TabClaim,
  snapshot: PaymentSnapshot,
  now: number,
): 'atRisk' | 'lapsed' | undefined {
  if (tab.claim === 0n || snapshot.closing || !snapshot.amounts.funded) return undefined

  const secondsLeft = periodStartOf(snapshot) - now
  if (secondsLeft <= 0) return 'lapsed'
  return isOpenTab(snapshot) && secondsLeft <= TAB_RISK_SECONDS ? 'atRisk' : undefined
}

/** How much more than it earned the merchant has of an ended payment: one that was released before it was refunded. */
export function overpaid(
  { state, rebate }: Pick<DueSale, 'state' | 'rebate'>,
  { paymentInfo, amounts }: PaymentSnapshot,
): bigint {
  const earned = state === 'served' || state === 'unknown' ? paymentInfo.maxAmount - rebate : 0n
  return amounts.released > earned ? amounts.released - earned : 0n
}
