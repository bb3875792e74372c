// Each of these reads only the index of open sales, so none takes longer as ended ones pile up.
import type { Db } from '@recourse/runtime/internal/database'
import { and, asc, eq, inArray, isNotNull, isNull, lt, or, type SQL, sql } from 'drizzle-orm'
import type { Address, Hash } from 'viem'
import type { Receiver } from './keepers.js'
import { inScope, type Scope } from './sales.js'
import { risks, sales, tabs } from './schema.js'

/** Amounts are in the token's smallest unit. */
export type OpenTotals = { count: number; held: number; atRisk: number; overdueSeconds: number }

/** A sale that no keeper has seen to for this long is at risk, though none has warned of it. */
const NEGLECT_SECONDS = 3600

const isFree = or(isNull(sales.leaseUntil), lt(sales.leaseUntil, sql`now()`))

/** Steps from one operator to the next, since `distinct` would read every open sale. */
export async function findOpenOperators(
  db: Db,
  { chainId, merchant }: Receiver,
): Promise<Address[]> {
  const open = sql`from ${sales} where chain_id = ${chainId} and due_at is not null`
  const after = (previous: SQL) =>
    sql`(select operator ${open} and operator > ${previous} order by operator limit 1)`
  const rows = await db.select({ operator: sql<Address>`name` }).from(
    sql`(with recursive found (name) as (
        select ${after(sql`''`)} union all select ${after(sql`name`)} from found where name is not null
      ) select name from found where (
        select due_at ${open} and operator = name and merchant = ${merchant} order by due_at limit 1
      ) is not null) as operators`,
  )
  return rows.map(({ operator }) => operator)
}

/** The earliest timer among the sales that no process has leased, or infinity. */
export async function findNextDueAt(db: Db, scope: Scope): Promise<number> {
  const [next] = await db
    .select({ dueAt: sales.dueAt })
    .from(sales)
    .where(and(inScope(sales, scope), isNotNull(sales.dueAt), isFree))
    .orderBy(asc(sales.dueAt))
    .limit(1)
  return next?.dueAt ?? Number.POSITIVE_INFINITY
}

/** Records which of the sales that a keeper has just looked at are at risk. */
export async function saveRisks(db: Db, seen: Hash[], atRisk: Map<Hash, bigint>): Promise<void> {
  const safe = seen.filter((id) => !atRisk.has(id))
  if (safe.length > 0) await db.delete(risks).where(inArray(risks.id, safe))
  if (atRisk.size === 0) return
  await db
    .insert(risks)
    .values([...atRisk].map(([id, amount]) => ({ id, amount })))
    .onConflictDoUpdate({ target: risks.id, set: { amount: sql`excluded.amount` } })
}

export async function totalOpenSales(
  db: Db,
  { chainId, merchant }: Receiver,
  { operators, token, now }: { operators: Address[]; token: Address; now: number },
): Promise<OpenTotals> {
  const isInToken = sql`${sales.paymentInfo} ilike ${`%"token":"${token}"%`}`
  const earned = sql`case when ${sales.state} = 'served' then coalesce(
    (select coalesce(claim, priced - credited) from ${tabs} as tab where tab.id = recourse.sales.id),
    (${sales.paymentInfo}::json ->> 'maxAmount')::numeric - ${sales.rebate}
  ) end`
  const warned = sql`(select amount from ${risks} as risk where risk.id = recourse.sales.id)`
  // A timer of 0 means "at once". For a refund, that has been so since about when the sale began.
  const overdue = sql`case
    when ${sales.dueAt} > 0 then ${now} - ${sales.dueAt}
    when ${sales.state} <> 'served' and ${isFree} then extract(epoch from now() - ${sales.createdAt})
  end`
  const atRisk = sql`coalesce(${warned}, case when ${overdue} >= ${NEGLECT_SECONDS} then ${earned} end)`
  const sum = (amount: SQL) =>
    sql`coalesce(sum(${amount}) filter (where ${isInToken}), 0)`.mapWith(Number)

  const [totals] = await db
    .select({
      count: sql`count(*)`.mapWith(Number),
      held: sum(earned),
      atRisk: sum(atRisk),
      overdueSeconds: sql`greatest(0, max(${overdue}))`.mapWith(Number),
    })
    .from(sales)
    .where(
      and(
        eq(sales.chainId, chainId),
        inArray(sales.operator, operators),
        eq(sales.merchant, merchant),
        isNotNull(sales.dueAt),
      ),
    )
  return totals ?? { count: 0, held: 0, atRisk: 0, overdueSeconds: 0 }
}
