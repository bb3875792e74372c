import { formatTime } from '@recourse/core/internal/format'
import { isOpenTab, type PaymentSnapshot, periodStartOf } from '@recourse/core/internal/payment'
import { LRUCache } from 'lru-cache'
import type { Hash } from 'viem'
import type { Merchant } from '../merchant.js'
import type { Webhooks } from './webhooks.js'

/** What needs a person. Each goes to the log, and to the webhook if there is one. */
export type Alerts = {
  /** Once a day for each payment. */
  atRisk(snapshot: PaymentSnapshot, now: number, amount: bigint): Promise<void>
  refundOwed(snapshot: PaymentSnapshot, amount: bigint): Promise<void>
  /** Once for each tab. */
  tabLapsed(snapshot: PaymentSnapshot, claim: bigint): Promise<void>
  /** Once an hour for each payment, and only to the log. */
  failed(paymentHash: Hash, action: string, error: string): void
}

const DAY = 86_400
const HOUR_MS = 3_600_000

export function createAlerts(
  { runtime: { logger } }: Merchant,
  webhooks: Webhooks | undefined,
): Alerts {
  const warned = new LRUCache<Hash, number>({ max: 10_000 })
  const lapsed = new LRUCache<Hash, true>({ max: 10_000 })
  const logged = new LRUCache<Hash, true>({ max: 10_000, ttl: HOUR_MS })

  return {
    async atRisk(snapshot, now, amount) {
      const { paymentHash, paymentInfo } = snapshot
      const daysLeft = Math.floor((paymentInfo.authorizationExpiry - now) / DAY)
      const lostAt = isOpenTab(snapshot) ? periodStartOf(snapshot) : paymentInfo.authorizationExpiry
      if (warned.get(paymentHash) === daysLeft) return

      await webhooks?.send({ type: 'payment.at_risk', paymentHash, paymentInfo, amount }, daysLeft)
      warned.set(paymentHash, daysLeft)
      logger.warn(
        { paymentHash, expiresAt: formatTime(lostAt) },
        'A payment is still uncollected, and goes back to the payer when it expires',
      )
    },

    async refundOwed({ paymentHash, paymentInfo }, amount) {
      await webhooks?.send({ type: 'payment.refund_owed', paymentHash, paymentInfo, amount })
      logger.error(
        { paymentHash, amount: `${amount}` },
        'A payment was released before it could be refunded. Repay it with `recourse payment refund`',
      )
    },

    async tabLapsed({ paymentHash, paymentInfo }, amount) {
      if (lapsed.has(paymentHash)) return

      await webhooks?.send({ type: 'tab.lapsed', paymentHash, paymentInfo, amount })
      lapsed.set(paymentHash, true)
      logger.error(
        { paymentHash, amount: `${amount}` },
        'A tab was not closed in time, so what was spent on it goes back to the payer',
      )
    },

    failed(paymentHash, action, error) {
      if (logged.has(paymentHash)) return
      logged.set(paymentHash, true)
      logger.warn({ paymentHash, action, error }, 'The keeper will try again')
    },
  }
}
