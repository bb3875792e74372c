import type { Voucher } from '@recourse/core'
import type { Database } from '@recourse/runtime/internal/database'
import type { Hash } from 'viem'
import {
  type Booking,
  type ChargeKey,
  type ChargeOutcome,
  type ChargeRecord,
  ChargeStore,
} from './charges.js'
import type { Scope } from './sales.js'
import { type DueTab, type TabClaim, TabStore } from './tabs.js'

export type { ChargeKey, TabClaim }

/**
 * What is owed on each of one merchant's tabs. A tab is open, then stopped, and has a claim once its last request has
 * ended. The claim is the sum of its requests' charges, and the highest voucher always covers it.
 */
export type TabAccounts = {
  /** Opens the tab of a deposit that is being funded, unless a keeper has given that up and so returns it. */
  open(id: Hash, times: { endsAt: number; now: number }): Promise<void>
  /** The text of a tab's `PaymentInfo`. */
  findPaymentInfo(id: Hash): Promise<string | undefined>

  /** Stores a voucher, and takes the one right to run its request. */
  beginCharge(tab: Hash, voucher: Voucher, price: bigint, requestDigest: Hash): Promise<Booking>
  /** Books what a request cost, and credits the rest of its price. */
  endCharge(key: ChargeKey, outcome: ChargeOutcome): Promise<Booking>
  /** If the process that ran the request has died, this first ends it unpaid. */
  findCharge(key: ChargeKey): Promise<ChargeRecord | undefined>
  /** Renews the leases of running requests. */
  renew(keys: ChargeKey[]): Promise<void>

  /** The tabs without a claim that are stopped, idle or over, the most urgent first. */
  findDue(chainTime: number, idleSeconds: number): Promise<DueTab[]>
  /** These tabs never take a voucher again. */
  stop(ids: Hash[]): Promise<void>
  /** Stops a tab that the caller will close itself, and keeps keepers away for a while. */
  stopToClose(id: Hash): Promise<void>
  /** Fixes the claim of a stopped tab, unless one of its requests still runs. With `abandon`, those end unpaid. */
  fixClaim(id: Hash, running: 'wait' | 'abandon'): Promise<void>
  /** The claims that are fixed. */
  claims(ids: Hash[]): Promise<Map<Hash, TabClaim>>
}

export function createTabAccounts(
  database: Pick<Database, 'db' | 'prepare'>,
  scope: Scope,
  leaseSeconds: number,
): TabAccounts {
  const tabs = new TabStore(database.db, scope, leaseSeconds)
  const charges = new ChargeStore(database, leaseSeconds)

  return {
    open: tabs.open.bind(tabs),
    findPaymentInfo: tabs.find.bind(tabs),
    beginCharge: charges.begin.bind(charges),
    endCharge: charges.end.bind(charges),
    renew: charges.renew.bind(charges),
    findDue: tabs.findDue.bind(tabs),
    stop: tabs.stop.bind(tabs),
    stopToClose: tabs.stopToClose.bind(tabs),
    claims: tabs.claims.bind(tabs),

    async findCharge(key) {
      const record = await charges.find(key)
      const hasLapsed = record?.charged === null && (await charges.lapse(key)).result === 'booked'
      return hasLapsed ? charges.find(key) : record
    },

    async fixClaim(id, running) {
      await charges.lapseAll(id, running === 'abandon' ? 'abandon' : 'lapse')
      await tabs.fixClaim(id)
    },
  }
}
