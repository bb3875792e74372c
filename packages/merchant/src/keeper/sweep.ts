import { parsePaymentInfo } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import {
  inEscrow,
  isOpenTab,
  type PaymentSnapshot,
  readSnapshots,
} from '@recourse/core/internal/payment'
import type { HeadReader, QueueClock } from '@recourse/runtime/internal/chain'
import type { Hash } from 'viem'
import { type Merchant, scopeOf } from '../merchant.js'
import { findNextDueAt, saveRisks } from '../store/open-sales.js'
import type { DueSale } from '../store/sales.js'
import type { TabClaim } from '../store/tab-accounts.js'
import { act, endingTag, RELEASES_PER_TRANSACTION, type Task } from './act.js'
import type { Alerts } from './alerts.js'
import { decide, isAtRisk, overpaid, standingOf } from './decide.js'
import type { KeeperSettings } from './options.js'
import { stopDueTabs } from './tabs.js'

export type SweepSettings = Pick<KeeperSettings, 'unknownHolds' | 'tabIdleSeconds'> & {
  alerts: Alerts
  clock: QueueClock
  /** Without it, the newest block is believed. */
  readHead: HeadReader | undefined
}

type Due = { sale: DueSale; snapshot: PaymentSnapshot; tab?: TabClaim | undefined }
/** With no `dueAt`, the sale is closed. */
type Next = { id: Hash; dueAt: number | null; kept?: bigint; atRisk?: bigint | undefined }

const RETRY_SECONDS = 30

/** Returns a pass over the sales that are due, which says whether there may be more. */
export function createSweep(
  merchant: Merchant,
  settings: SweepSettings,
): () => Promise<boolean | 'skipped'> {
  const { runtime, sales, sender, terms, tabAccounts } = merchant
  const { alerts, unknownHolds, clock, readHead } = settings

  /** Returns the amount that is at risk, if any is. */
  async function warn({ sale, snapshot, tab }: Due, now: number): Promise<bigint | undefined> {
    const isTabAtRisk = tab && standingOf(tab, snapshot, now) === 'atRisk'
    if (!isTabAtRisk && !isAtRisk(sale, snapshot, now)) return undefined

    const amount = isTabAtRisk ? tab.claim : snapshot.amounts.held
    await alerts.atRisk(snapshot, now, amount)
    return amount
  }

  async function carryOut(tasks: (Task & Due)[], now: number): Promise<Next[]> {
    const failures = await act(merchant, tasks)
    const next: Next[] = []
    for (const task of tasks) {
      const { id, action } = task
      if (failures.has(task)) {
        alerts.failed(id, action.do, describeError(failures.get(task)))
        next.push({ id, dueAt: now + RETRY_SECONDS, atRisk: await warn(task, now) })
      } else next.push({ id, dueAt: now + 1 })
    }
    return next
  }

  /** Nothing looks at a closed sale again, so a block that is believed must show the same end. */
  async function close(ended: Due[], now: number): Promise<Next[]> {
    const believed =
      readHead && ended.length > 0 ? await readBehind(merchant, ended, readHead) : ended
    const next: Next[] = []
    for (const [index, { sale, snapshot }] of believed.entries()) {
      const { funded, released } = snapshot.amounts
      const isFinal =
        inEscrow(snapshot.amounts) === 0n && funded === ended[index]?.snapshot.amounts.funded
      next.push(
        isFinal ? { id: sale.id, dueAt: null, kept: released } : { id: sale.id, dueAt: now + 1 },
      )

      const owed = overpaid(sale, snapshot)
      if (isFinal && owed > 0n) await alerts.refundOwed(snapshot, owed)
    }
    return next
  }

  /** A tab whose deposit is no longer whole in escrow, whoever saw to that, must buy nothing more. */
  async function withClaims(dues: Due[]): Promise<Due[]> {
    if (terms.kind !== 'tab') return dues

    const ids = (list: Due[]) => list.map(({ sale }) => sale.id)
    await tabAccounts.stop(ids(dues.filter(({ snapshot }) => !isOpenTab(snapshot))))
    const claims = await tabAccounts.claims(ids(dues))
    return dues.map((due) => ({ ...due, tab: claims.get(due.sale.id) }))
  }

  let hasFailed = false

  return async () => {
    const now = await clock(await findNextDueAt(runtime.db, scopeOf(merchant)))
    if (now === undefined) return 'skipped'
    if (terms.kind === 'tab') await stopDueTabs(merchant, now, settings.tabIdleSeconds)
    const taken = await sales.takeDue(now, RELEASES_PER_TRANSACTION)
    // The sales of a pass that failed are still leased, so finding none does not show that it would work now.
    if (taken.length === 0) return hasFailed ? 'skipped' : false
    hasFailed = true

    const pending = await sender.tagged(
      taken.map(({ id }) => endingTag(id)),
      'pending',
    )
    const busy = new Set(pending.flatMap(({ tags }) => tags))
    const next: Next[] = []
    const tasks: (Task & Due)[] = []
    const ended: Due[] = []
    // A final payment that nobody finished has nothing to give back.
    const forgotten = taken.filter(({ paymentInfo }) => !paymentInfo).map(({ id }) => id)

    for (const due of await withClaims(await read(merchant, taken))) {
      const { sale, snapshot, tab } = due
      const { id } = sale
      const action = decide({ ...sale, tab }, snapshot, now, unknownHolds)
      if (tab && standingOf(tab, snapshot, now) === 'lapsed')
        await alerts.tabLapsed(snapshot, tab.claim)
      if (action.do === 'close') ended.push(due)
      else if (action.do === 'forget') forgotten.push(id)
      else if (action.do !== 'wait' && !busy.has(endingTag(id)))
        tasks.push({ ...due, id, paymentInfo: snapshot.paymentInfo, action })
      else {
        const dueAt = action.do === 'wait' ? action.until : now + RETRY_SECONDS
        next.push({ id, dueAt, atRisk: await warn(due, now) })
      }
    }

    next.push(...(await carryOut(tasks, now)), ...(await close(ended, now)))
    await saveRisks(
      runtime.db,
      taken.map(({ id }) => id),
      new Map(next.flatMap(({ id, atRisk }) => (atRisk ? [[id, atRisk]] : []))),
    )
    await sales.reschedule(next)
    await sales.forget(forgotten)
    hasFailed = false
    return taken.length === RELEASES_PER_TRANSACTION
  }
}

async function read(
  { publicClient, deployment, terms }: Merchant,
  sales: DueSale[],
  blockNumber?: bigint,
): Promise<Due[]> {
  const payments = sales.flatMap(({ id, paymentInfo }) =>
    paymentInfo ? { paymentHash: id, paymentInfo: parsePaymentInfo(paymentInfo), terms } : [],
  )
  const snapshots = await readSnapshots(publicClient, deployment, payments, blockNumber)
  return sales.flatMap((sale) =>
    snapshots
      .filter(({ paymentHash }) => paymentHash === sale.id)
      .map((snapshot) => ({ sale, snapshot })),
  )
}

async function readBehind(merchant: Merchant, dues: Due[], readHead: HeadReader): Promise<Due[]> {
  const { confirmed } = await readHead()
  return read(
    merchant,
    dues.map(({ sale }) => sale),
    BigInt(Math.max(0, confirmed)),
  )
}
