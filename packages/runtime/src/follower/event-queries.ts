import { type PaymentInfo, parsePaymentInfo } from '@recourse/core'
import { and, asc, between, eq, gt, type SQL, sql } from 'drizzle-orm'
import type { Address, Hash } from 'viem'
import type { Db } from '../database/database.js'
import { events, payments } from './schema.js'

export type IndexedEvent = Omit<typeof events.$inferSelect, 'chainId'> & {
  paymentInfo: PaymentInfo
}

const EVENTS_PER_READ = 500

/**
 * Looks at the next events after `afterId`, of all chains and operators, and returns those that match, in the order in
 * which they were indexed. `lastId` is the last that it looked at, if there was any.
 */
export async function eventsAfter(
  db: Db,
  chainId: number,
  operator: Address | undefined,
  afterId: number,
): Promise<{ matching: IndexedEvent[]; lastId: number | undefined; isFull: boolean }> {
  const ids = await db
    .select({ id: events.id })
    .from(events)
    .where(gt(events.id, afterId))
    .orderBy(asc(events.id))
    .limit(EVENTS_PER_READ)
  const lastId = ids.at(-1)?.id
  if (lastId === undefined) return { matching: [], lastId, isFull: false }

  const where = and(
    between(events.id, afterId + 1, lastId),
    eq(events.chainId, chainId),
    operator && eq(payments.operator, operator),
  )
  const matching = await readEvents(db, where, [asc(events.id)])
  return { matching, lastId, isFull: ids.length === EVENTS_PER_READ }
}

export function eventsOfPayment(db: Db, paymentHash: Hash): Promise<IndexedEvent[]> {
  return readEvents(db, eq(events.paymentHash, paymentHash), [
    asc(events.blockNumber),
    asc(events.logIndex),
  ])
}

async function readEvents(db: Db, where: SQL | undefined, order: SQL[]): Promise<IndexedEvent[]> {
  const rows = await db
    .select({ event: events, paymentInfo: payments.paymentInfo })
    .from(events)
    .innerJoin(payments, eq(payments.paymentHash, events.paymentHash))
    .where(where)
    .orderBy(...order)
    .limit(EVENTS_PER_READ)
  return rows.map(({ event: { chainId: _, ...event }, paymentInfo }) => ({
    ...event,
    paymentInfo: parsePaymentInfo(paymentInfo),
  }))
}

/** Steps through the index from one operator to the next, since `distinct` would read every payment. */
export async function indexedOperators(db: Db, chainId: number): Promise<Address[]> {
  const after = (previous: SQL) =>
    sql`(select operator from ${payments} where chain_id = ${chainId} and operator > ${previous} order by operator limit 1)`
  const rows = await db.select({ operator: sql<Address>`name` }).from(
    sql`(with recursive found (name) as (
        select ${after(sql`''`)} union all select ${after(sql`name`)} from found where name is not null
      ) select name from found where name is not null) as operators`,
  )
  return rows.map(({ operator }) => operator)
}
