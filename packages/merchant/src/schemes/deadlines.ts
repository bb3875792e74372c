import type { PaymentInfo } from '@recourse/core'
import { formatTime } from '@recourse/core/internal/format'
import { rulingDeadlineOf } from '@recourse/core/internal/payment'
import { PaymentRejection } from '@recourse/core/internal/x402'
import type { Settings } from '../sale/settings.js'

type Windows = Pick<
  Settings,
  'terms' | 'maxTimeoutSeconds' | 'captureWindowSeconds' | 'refundWindowSeconds'
>

/** How far a payer's clock may run ahead of the chain's. */
export const CLOCK_TOLERANCE_SECONDS = 60
/** How long a challenge can still be answered. */
const CHALLENGE_LIFETIME_SECONDS = 3600

/** Deadlines that leave the whole capture window even to a payment that is signed at the last moment. */
export function deadlinesAt(
  windows: Windows,
  now: number,
): { captureDeadline: number; refundDeadline: number } {
  const latestExpiry =
    now + CHALLENGE_LIFETIME_SECONDS + windows.maxTimeoutSeconds + CLOCK_TOLERANCE_SECONDS
  const captureDeadline =
    rulingDeadlineOf(windows.terms, latestExpiry) + windows.captureWindowSeconds
  return { captureDeadline, refundDeadline: captureDeadline + windows.refundWindowSeconds }
}

/** The deadlines in a payment are those of an earlier challenge, so they are held to bounds and not to a fresh one. */
export function checkDeadlines(windows: Windows, paymentInfo: PaymentInfo, now: number): void {
  const { preApprovalExpiry, authorizationExpiry, refundExpiry } = paymentInfo
  checkLifetime(windows, paymentInfo, now)

  const earliest = rulingDeadlineOf(windows.terms, preApprovalExpiry) + windows.captureWindowSeconds
  const latest = deadlinesAt(windows, now + CLOCK_TOLERANCE_SECONDS).captureDeadline
  if (
    authorizationExpiry < earliest ||
    authorizationExpiry > latest ||
    refundExpiry !== authorizationExpiry + windows.refundWindowSeconds
  ) {
    throw new PaymentRejection(
      'deadline_ordering',
      'The deadlines are not those of a recent challenge. Ask for a new one.',
    )
  }
}

export function checkLifetime(
  windows: Windows,
  { preApprovalExpiry }: PaymentInfo,
  now: number,
): void {
  if (preApprovalExpiry > now + windows.maxTimeoutSeconds + CLOCK_TOLERANCE_SECONDS) {
    throw new PaymentRejection(
      'deadline_ordering',
      `The signature lasts until ${clocks(preApprovalExpiry, now)}. The payer's clock may be ahead.`,
    )
  }
}

export function checkExpiry({ preApprovalExpiry }: PaymentInfo, now: number): void {
  if (preApprovalExpiry > now) return
  throw new PaymentRejection(
    'authorization_expired',
    `The signature expired at ${clocks(preApprovalExpiry, now)}. The payer's clock may be behind.`,
  )
}

function clocks(expiry: number, now: number): string {
  return `${formatTime(expiry)}, and the chain's clock says ${formatTime(now)}`
}
