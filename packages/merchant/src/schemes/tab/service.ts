import { type PaymentInfo, parsePaymentInfo, parseTabTerms } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { deployOperator } from '@recourse/core/internal/payment'
import { startLeases } from '@recourse/runtime/internal/service'
import { LRUCache } from 'lru-cache'
import type { Address, Hash } from 'viem'
import { type Merchant, requireAuthority } from '../../merchant.js'
import type { Settings } from '../../sale/settings.js'
import type { ChargeKey } from '../../store/tab-accounts.js'
import type { SchemeContext } from '../context.js'

/** What never changes about a tab. */
export type KnownTab = { paymentHash: Hash; paymentInfo: PaymentInfo; voucherKey: Address }

/** The paywall's context, with the tab operator's terms and stores in its settings, and what it knows of its tabs. */
export type TabService = SchemeContext & {
  /** Whether tabs can be offered. The first call deploys the operator if nobody has. */
  isReady(): Promise<boolean>
  find(id: Hash): Promise<KnownTab | undefined>
  /** The requests that this process is serving. While it lives, it keeps others from giving them up. */
  running: Set<ChargeKey>
  /** Gives concurrent callers with one key a single run of `work`. */
  once(key: string, work: () => Promise<string>): Promise<string>
}

const RETRY_MS = 10_000

export function openTabService(context: SchemeContext, merchant: Merchant): TabService {
  const { cleanup } = context
  const settings = { ...context.settings, ...merchant }
  const { tabAccounts, leaseSeconds, runtime } = settings
  const known = new LRUCache<Hash, KnownTab>({ max: 10_000 })
  const running = startLeases(tabAccounts, leaseSeconds, runtime.logger, cleanup)
  const flights = new Map<string, Promise<string>>()
  let readiness: { isReady: Promise<boolean>; retryAt: number } | undefined

  cleanup.add(async () => readiness?.isReady)

  return {
    ...context,
    settings,
    running,

    isReady() {
      if (readiness && Date.now() < readiness.retryAt) return readiness.isReady
      const isReady = prepare(settings).then(
        () => true,
        (error: unknown) => {
          runtime.logger.error({ error: describeError(error) }, 'Tabs cannot be offered')
          readiness = { isReady, retryAt: Date.now() + RETRY_MS }
          return false
        },
      )
      readiness = { isReady, retryAt: Number.POSITIVE_INFINITY }
      return isReady
    },

    async find(paymentHash) {
      const cached = known.get(paymentHash)
      const text = cached ? undefined : await tabAccounts.findPaymentInfo(paymentHash)
      if (!text) return cached

      const paymentInfo = parsePaymentInfo(text)
      const tab = { paymentHash, paymentInfo, voucherKey: parseTabTerms(paymentInfo).voucherKey }
      known.set(paymentHash, tab)
      return tab
    },

    once(key, work) {
      const flight = flights.get(key) ?? work().finally(() => flights.delete(key))
      flights.set(key, flight)
      return flight
    },
  }
}

async function prepare(settings: Settings): Promise<void> {
  const { sender, deployment, terms, receiver } = settings
  await deployOperator(sender.client, { deployment }, 'tab', terms)
  await requireAuthority(settings, receiver)
}
