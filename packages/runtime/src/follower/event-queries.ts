import { type PaymentInfo, parsePaymentInfo } from '@recourse/core'
import { and, asc, eq, gt, inArray, type SQL, sql } from 'drizzle-orm'
import type { Address, Hash } from 'viem'
import type { Db } from '../database/database.js'
import { type EventType, events, payments } from './schema.js'

export type IndexedEvent = Omit<typeof events.$inferSelect, 'chainId'> & {
  paymentInfo: PaymentInfo
}

export type MerchantTotals = {
  token: Address
  payments: number
  /** In the token's smallest unit, like `refunded`. It includes charges, fees, and what was refunded afterwards. */
  released: string
  refunded: string
  refundedPayments: number
  disputedPayments: number
}

/** The events after `afterId`, in the order in which they were indexed. */
export function eventsAfter(
  db: Db,
  chainId: number,
  operator: Address | undefined,
  afterId: number,
): Promise<IndexedEvent[]> {
  return readEvents(
    db,
    and(
      eq(events.chainId, chainId),
      operator && eq(payments.operator, operator),
      gt(events.id, afterId),
    ),
    [asc(events.id)],
  )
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
    .limit(500)
  return rows.map(({ event: { chainId: _, ...event }, paymentInfo }) => ({
    ...event,
    paymentInfo: parsePaymentInfo(paymentInfo),
  }))
}

/**
 * An event's amount as it counts in a total. Of a tab only the claim counts, from its close: the rest of the
 * deposit was never paid, so its return is no refund.
 */
export function countedAmount(tabOperators: Address[]): SQL {
  const unclaimed = sql`(
    select sum(case own.type when 'payment.held' then own.amount when 'tab.closed' then -own.amount end)
    from ${events} own where own.payment_hash = ${events.paymentHash}
  )`
  const isTab = inArray(payments.operator, tabOperators)
  return sql`case
    when ${eq(events.type, 'payment.held')} and ${isTab} then 0
    when ${eq(events.type, 'payment.refunded_in_escrow')} and ${isTab} then ${events.amount} - ${unclaimed}
    else ${events.amount}
  end`
}

export function totalsOf(
  db: Db,
  chainId: number,
  receiver: Address,
  tokens: Address[],
  tabOperators: Address[],
): Promise<MerchantTotals[]> {
  const own = and(eq(payments.chainId, chainId), eq(payments.receiver, receiver))
  const amount = countedAmount(tabOperators)
  const sum = (...types: EventType[]) =>
    sql<string>`coalesce(sum(${amount}) filter (where ${inArray(events.type, types)}), 0)::text`
  const count = (...types: EventType[]) =>
    sql<number>`(count(distinct ${events.paymentHash}) filter (where ${inArray(events.type, types)} and ${amount} > 0))::int`

  return db
    .select({
      token: payments.token,
      payments: count('payment.held', 'payment.charged', 'tab.closed'),
      released: sum('payment.released', 'payment.charged'),
      refunded: sum('payment.refunded_in_escrow', 'payment.refunded'),
      refundedPayments: count('payment.refunded_in_escrow', 'payment.refunded'),
      disputedPayments: count('request.opened'),
    })
    .from(payments)
    .innerJoin(events, eq(events.paymentHash, payments.paymentHash))
    .where(and(own, inArray(payments.token, tokens)))
    .groupBy(payments.token)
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
