import type { DailyTotals } from '@recourse/core'
import { and, asc, type Column, eq, gt, gte, inArray, type SQL, sql } from 'drizzle-orm'
import type { Address } from 'viem'
import type { Db } from '../database/database.js'
import { totals, totalsByDay } from './schema.js'

export type MerchantTotals = {
  token: Address
  payments: number
  /** In the token's smallest unit, like `refunded`. It includes charges, fees, and what was refunded afterwards. */
  released: string
  refunded: string
  refundedPayments: number
  disputedPayments: number
}

export type TotalsFilter = {
  chainId: number
  receiver: Address
  tokens: Address[]
  /** Default: all. */
  operators?: Address[]
  /** Which operators are for tabs. The index does not know, so it keeps each figure both ways. */
  tabOperators: Address[]
}

type Table = typeof totals | typeof totalsByDay

export function totalsOf(db: Db, filter: TotalsFilter): Promise<MerchantTotals[]> {
  const sum = summing(totals, filter)
  return db
    .select({
      token: totals.token,
      payments: sum(totals.payments, totals.tabPayments).mapWith(Number),
      released: sum(totals.released),
      refunded: sum(totals.refunded, totals.tabRefunded),
      refundedPayments: sum(totals.refundedPayments, totals.tabRefundedPayments).mapWith(Number),
      disputedPayments: sum(totals.disputedPayments).mapWith(Number),
    })
    .from(totals)
    .where(matching(totals, filter))
    .groupBy(totals.token)
}

/** `firstDay` counts days since 1970, in UTC. */
export function dailyTotals(
  db: Db,
  filter: TotalsFilter,
  firstDay: number,
): Promise<DailyTotals[]> {
  const { day, token, held, tabHeld, released, refunded, tabRefunded } = totalsByDay
  const sum = summing(totalsByDay, filter)
  return db
    .select({
      day: sql<string>`to_char(date '1970-01-01' + ${day}::int, 'YYYY-MM-DD')`,
      token,
      held: sum(held, tabHeld).mapWith(BigInt),
      released: sum(released).mapWith(BigInt),
      refunded: sum(refunded, tabRefunded).mapWith(BigInt),
    })
    .from(totalsByDay)
    .where(and(matching(totalsByDay, filter), gte(day, firstDay)))
    .groupBy(day, token)
    .orderBy(asc(day), asc(token))
}

function summing(table: Table, { tabOperators }: TotalsFilter) {
  const isTab = inArray(table.operator, tabOperators)
  return (plain: Column, ofTab = plain): SQL<string> =>
    sql`sum(case when ${isTab} then ${ofTab} else ${plain} end)::text`
}

function matching(table: Table, filter: TotalsFilter): SQL | undefined {
  return and(
    eq(table.chainId, filter.chainId),
    eq(table.receiver, filter.receiver),
    inArray(table.token, filter.tokens),
    filter.operators && inArray(table.operator, filter.operators),
    // A reorganisation can leave a row with nothing in it.
    gt(table.events, 0),
  )
}
