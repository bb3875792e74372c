import { type DailyTotals, type PaymentInfo, parsePaymentInfo } from '@recourse/core'
import { and, asc, desc, eq, gte, inArray, type SQL, sql } from 'drizzle-orm'
import type { Address, Hash } from 'viem'
import type { Db } from '../database/database.js'
import { countedAmount } from './event-queries.js'
import { type EventType, events, payments } from './schema.js'

export type PaymentFilter = {
  chainId: number
  operators?: Address[]
  tokens: Address[]
  payer?: Address | undefined
  receiver?: Address | undefined
  paymentHash?: Hash | undefined
}

export type IndexedPayment = { paymentHash: Hash; paymentInfo: PaymentInfo; createdAt: number }

/** Newest first. */
export async function listPayments(
  db: Db,
  filter: PaymentFilter,
  limit: number,
  offset: number,
): Promise<IndexedPayment[]> {
  const rows = await db
    .select({
      paymentHash: payments.paymentHash,
      paymentInfo: payments.paymentInfo,
      createdAt: events.time,
    })
    .from(payments)
    .innerJoin(events, eq(events.paymentHash, payments.paymentHash))
    .where(and(matching(filter), inArray(events.type, ['payment.held', 'payment.charged'])))
    .orderBy(desc(payments.blockNumber), desc(events.logIndex))
    .limit(limit)
    .offset(offset)
  return rows.map((row) => ({ ...row, paymentInfo: parsePaymentInfo(row.paymentInfo) }))
}

export async function operatorsOf(db: Db, filter: PaymentFilter): Promise<Address[]> {
  const rows = await db
    .selectDistinct({ operator: payments.operator })
    .from(payments)
    .where(matching(filter))
  return rows.map(({ operator }) => operator)
}

export function dailyTotals(
  db: Db,
  filter: PaymentFilter,
  tabOperators: Address[],
  since: number,
): Promise<DailyTotals[]> {
  const day = sql<string>`to_char(to_timestamp(${events.time}) at time zone 'UTC', 'YYYY-MM-DD')`
  const sum = (...types: EventType[]) =>
    sql`coalesce(sum(${countedAmount(tabOperators)}) filter (where ${inArray(events.type, types)}), 0)::text`.mapWith(
      BigInt,
    )

  return db
    .select({
      day,
      token: payments.token,
      held: sum('payment.held', 'tab.closed'),
      released: sum('payment.released', 'payment.charged'),
      refunded: sum('payment.refunded_in_escrow', 'payment.refunded'),
    })
    .from(payments)
    .innerJoin(events, eq(events.paymentHash, payments.paymentHash))
    .where(and(matching(filter), gte(events.time, since)))
    .groupBy(day, payments.token)
    .orderBy(asc(day))
}

function matching({
  chainId,
  operators,
  tokens,
  payer,
  receiver,
  paymentHash,
}: PaymentFilter): SQL | undefined {
  return and(
    eq(payments.chainId, chainId),
    operators && inArray(payments.operator, operators),
    inArray(payments.token, tokens),
    payer && eq(payments.payer, payer),
    receiver && eq(payments.receiver, receiver),
    paymentHash && eq(payments.paymentHash, paymentHash),
  )
}
