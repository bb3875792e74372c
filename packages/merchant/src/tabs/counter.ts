import { type PaymentInfo, parsePaymentInfo, parseTabTerms } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { deployOperator } from '@recourse/core/internal/payment'
import { type Cleanup, startLeases } from '@recourse/runtime/internal/service'
import { LRUCache } from 'lru-cache'
import type { Address, Hash } from 'viem'
import { type Merchant, requireAuthority } from '../merchant.js'
import type { Settings } from '../paywall/config.js'
import type { ChargeKey } from '../store/charges.js'

/** What never changes about a tab. */
export type KnownTab = { paymentHash: Hash; paymentInfo: PaymentInfo; voucherKey: Address }

/** Where a paywall keeps its tabs. */
export type Counter = {
  /** The paywall's, with the tab operator's terms and stores. */
  settings: Settings
  /** Whether tabs can be offered. The first call deploys the operator if nobody has. */
  isReady(): Promise<boolean>
  find(id: Hash): Promise<KnownTab | undefined>
  /** The requests that this process is serving. While it lives, it keeps others from giving them up. */
  running: Set<ChargeKey>
  /** Gives concurrent callers with one key a single run of `work`. */
  once(key: string, work: () => Promise<string>): Promise<string>
}

const RETRY_MS = 10_000

export function openCounter(paywall: Settings, merchant: Merchant, cleanup: Cleanup): Counter {
  const settings = { ...paywall, ...merchant }
  const { tabStore, charges, leaseSeconds, runtime } = settings
  const known = new LRUCache<Hash, KnownTab>({ max: 10_000 })
  const running = startLeases(charges, leaseSeconds, runtime.logger, cleanup)
  const flights = new Map<string, Promise<string>>()
  let readiness: { isReady: Promise<boolean>; retryAt: number } | undefined

  cleanup.add(async () => readiness?.isReady)

  return {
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
      const text = cached ? undefined : await tabStore.find(paymentHash)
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
