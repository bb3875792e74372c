import { parsePaymentInfo } from '@recourse/core'
import { describeError, type PaymentSnapshot, readSnapshots } from '@recourse/core/internal'
import type { DueSale } from '@recourse/runtime/internal'
import { LRUCache } from 'lru-cache'
import type { Hash } from 'viem'
import { getBlockNumber } from 'viem/actions'
import type { Merchant } from '../merchant.js'
import { act, RELEASES_PER_TRANSACTION, type Task } from './act.js'
import { decide, isAtRisk } from './decide.js'
import type { KeeperSettings } from './options.js'

export type SweepSettings = Pick<KeeperSettings, 'unknownHolds'> & {
  confirmations: number
  warn(snapshot: PaymentSnapshot, now: number): Promise<void>
}

type Due = { sale: DueSale; snapshot: PaymentSnapshot }

const RETRY_SECONDS = 30
const LOG_AGAIN_MS = 3_600_000

/** Returns a pass over the sales that are due, which says whether there may be more. */
export function createSweep(merchant: Merchant, settings: SweepSettings): () => Promise<boolean> {
  const { sales, runtime, clock } = merchant
  const logged = new LRUCache<Hash, true>({ max: 10_000, ttl: LOG_AGAIN_MS })

  return async () => {
    const now = await clock()
    const taken = await sales.takeDue(now, RELEASES_PER_TRANSACTION)
    if (taken.length === 0) return false

    const plan = new Plan()
    const tasks: (Task & { id: Hash; warn(): unknown })[] = []
    const ended: Due[] = []
    // A final payment that nobody finished has nothing to give back.
    const forgotten = taken.filter(({ paymentInfo }) => !paymentInfo).map(({ id }) => id)

    for (const { sale, snapshot } of await read(merchant, taken)) {
      const decision = decide(sale, snapshot, now, settings.unknownHolds)
      const warn = () => isAtRisk(sale, snapshot, now) && settings.warn(snapshot, now)
      if (decision.do === 'wait') plan.add(sale.id, decision.until)
      else if (decision.do === 'close') ended.push({ sale, snapshot })
      else if (decision.do === 'forget') forgotten.push(sale.id)
      else tasks.push({ id: sale.id, paymentInfo: snapshot.paymentInfo, action: decision, warn })
      if (decision.do === 'wait') await warn()
    }

    const failures = await act(merchant, tasks)
    for (const task of tasks) {
      const { id, action } = task
      plan.add(id, now + (failures.has(task) ? RETRY_SECONDS : 1))
      if (!failures.has(task)) continue

      await task.warn()
      if (logged.has(id)) continue
      logged.set(id, true)
      const error = describeError(failures.get(task))
      runtime.logger.warn(
        { paymentHash: id, action: action.do, error },
        'The keeper will try again',
      )
    }

    for (const { sale, snapshot } of await confirm(merchant, ended, settings.confirmations)) {
      const { held, released } = snapshot.amounts
      const final = held === 0n && ended.some((due) => same(due.snapshot, snapshot))
      plan.add(sale.id, final ? null : now + 1, final ? released : undefined)
    }

    if (forgotten.length > 0) await sales.forget(forgotten)
    for (const { ids, next } of plan.groups.values()) await sales.reschedule(ids, next)
    return taken.length === RELEASES_PER_TRANSACTION
  }
}

/** When each sale is next due, grouped so that each group is one statement. */
class Plan {
  readonly groups = new Map<
    string,
    { ids: Hash[]; next: { dueAt: number | null; kept?: bigint } }
  >()

  add(id: Hash, dueAt: number | null, kept?: bigint): void {
    const key = `${dueAt} ${kept}`
    const group = this.groups.get(key) ?? { ids: [], next: { dueAt, kept } }
    group.ids.push(id)
    this.groups.set(key, group)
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

/** The same sales as of the newest block that is believed, since nothing looks at a closed one again. */
async function confirm(merchant: Merchant, ended: Due[], confirmations: number): Promise<Due[]> {
  if (confirmations === 0 || ended.length === 0) return ended

  const head = await getBlockNumber(merchant.publicClient, { cacheTime: 0 })
  const sales = ended.map(({ sale }) => sale)
  return read(merchant, sales, head - BigInt(confirmations))
}

function same(a: PaymentSnapshot, b: PaymentSnapshot): boolean {
  return a.paymentHash === b.paymentHash && a.amounts.funded === b.amounts.funded
}
