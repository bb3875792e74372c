import type { Db } from '@recourse/runtime/internal/database'
import { type Batcher, createBatcher } from '@recourse/runtime/internal/service'
import { lt, sql, TransactionRollbackError } from 'drizzle-orm'
import { quotas } from './schema.js'

export type Quota = {
  name: string
  periodEnd: number
  buyer: string
  perBuyer: number
  total: number
}

const queues = new WeakMap<Db, Batcher<Quota, boolean>>()

/**
 * Takes one use from both the buyer's count and the total, or from neither. Callers queue here, since anyone can be one,
 * and side by side they would fill the pool with connections that wait for the total's row.
 */
export function takeQuota(db: Db, quota: Quota): Promise<boolean> {
  const queue =
    queues.get(db) ??
    createBatcher<Quota, boolean>(1, (batch) => Promise.all(batch.map((next) => take(db, next))))
  queues.set(db, queue)
  return queue(quota)
}

async function take(db: Db, { name, periodEnd, buyer, perBuyer, total }: Quota): Promise<boolean> {
  try {
    await db.transaction(async (tx) => {
      for (const [who, limit] of [
        [buyer, perBuyer],
        ['', total],
      ] as const) {
        const taken = await tx
          .insert(quotas)
          .values({ name, periodEnd, buyer: who, used: 1 })
          .onConflictDoUpdate({
            target: [quotas.name, quotas.periodEnd, quotas.buyer],
            set: { used: sql`${quotas.used} + 1` },
            setWhere: lt(quotas.used, limit),
          })
          .returning({ used: quotas.used })
        if (taken.length === 0) tx.rollback()
      }
    })
    return true
  } catch (error) {
    if (error instanceof TransactionRollbackError) return false
    throw error
  }
}
