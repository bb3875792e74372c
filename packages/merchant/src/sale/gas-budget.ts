// A payment that is refunded whole, and a tab that buys nothing, each cost the merchant about 250,000 gas and the payer
// nothing. Only payments that were sent are counted, so nobody can use up another's share by naming their address.
import { LRUCache } from 'lru-cache'
import type { Address, Hash } from 'viem'
import { type UnearnedCounts, UnearnedStore } from '../store/unearned.js'
import type { Admission, PaywallHooks } from './hooks.js'
import type { Settings } from './settings.js'

export type GasBudget = {
  hooks: PaywallHooks
  /** A tab counts from its deposit until its first charge. */
  noteTab(id: Hash, payer: Address): Promise<void>
  /** A wallet can pass each simulation, and then burn its gas in the block. */
  noteRevert(id: Hash, payer: Address): Promise<void>
  /**
   * Whether gas may be spent on a payment now. A retry is never refused, so it is held back here: once it has failed
   * in two blocks, or while its payer is over the budget.
   */
  maySend(id: Hash, payer: Address): Promise<boolean>
}

/** How soon what other instances have counted is seen. */
const COUNTS_TTL_MS = 1000
const BUYER_TTL_MS = 86_400_000
const MAX_REVERTS = 2
const WARNING_INTERVAL_MS = 60_000

export function createGasBudget({
  runtime,
  deployment,
  receiver,
  unearnedSalesPerHour: limits,
}: Settings): GasBudget {
  const store = new UnearnedStore(runtime.db, { chainId: deployment.chainId, merchant: receiver })
  const noted = new LRUCache<string, true>({ max: 10_000, ttl: BUYER_TTL_MS })
  const reverts = new LRUCache<Hash, number>({ max: 10_000 })
  let latest: { counts: Promise<UnearnedCounts>; at: number } | undefined
  let warnedAt = 0

  function recount(after?: Promise<void>): Promise<UnearnedCounts> {
    const counts = Promise.resolve(after).then(() => store.count(limits.perPayer))
    latest = { counts, at: Date.now() }
    return counts
  }

  async function add(id: Hash, payer: Address): Promise<void> {
    await recount(store.add(id, payer))
  }

  async function admit(payer: Address): Promise<Admission> {
    const isFresh = latest && Date.now() - latest.at < COUNTS_TTL_MS
    const { total, atLimit } = await (latest && isFresh ? latest.counts : recount())
    const own = atLimit.get(payer)
    if (!own && total < limits.total) return true
    // Whoever has bought before keeps a try each minute, since it may be the merchant's outage that used up their share.
    if (!own?.isRecent && (await store.hasBought(payer))) return true

    if (Date.now() - warnedAt > WARNING_INTERVAL_MS) {
      warnedAt = Date.now()
      runtime.logger.warn(
        { payer, total },
        'Payments are being refused, since `unearnedSalesPerHour` is used up',
      )
    }
    const whose = own ? 'of your payments' : 'payments from new payers'
    const message = `Too many ${whose} have bought nothing in the last hour. Try again later.`
    return { reason: 'too_many_unearned_sales', message }
  }

  return {
    noteTab: add,
    noteRevert(id, payer) {
      reverts.set(id, (reverts.get(id) ?? 0) + 1)
      return add(id, payer)
    },
    maySend: async (id, payer) =>
      (reverts.get(id) ?? 0) < MAX_REVERTS && (await admit(payer)) === true,
    hooks: {
      // A voucher costs no gas.
      admit: ({ kind, payer, deposit }) =>
        (kind === 'tab' && deposit === undefined) || admit(payer),

      onSale({ kind, payer, paymentHash, charged }) {
        if (kind === 'granted') return undefined
        if (charged === 0n) return kind === 'escrow' && add(paymentHash, payer)

        const tab = kind === 'tab' ? paymentHash : undefined
        if (noted.has(tab ?? payer)) return undefined
        noted.set(tab ?? payer, true)
        return store.noteBuyer(payer, tab)
      },
    },
  }
}
