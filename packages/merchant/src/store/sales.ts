import type { Db } from '@recourse/runtime/internal/database'
import { inSeconds } from '@recourse/runtime/internal/database'
import { createBatcher } from '@recourse/runtime/internal/service'
import {
  and,
  asc,
  type Column,
  eq,
  inArray,
  isNotNull,
  isNull,
  lt,
  lte,
  or,
  type SQL,
  sql,
} from 'drizzle-orm'
import type { Address, Hash } from 'viem'
import { type SaleState, type StoredHead, sales } from './schema.js'

export type NewSale = {
  id: Hash
  paymentInfo: string | null
  requestDigest: Hash | null
  dueAt: number | null
}
export type SaleRecord = Pick<
  typeof sales.$inferSelect,
  'requestDigest' | 'state' | 'head' | 'body' | 'rebate'
>
export type DueSale = Pick<typeof sales.$inferSelect, 'id' | 'paymentInfo' | 'state' | 'rebate'>

export type SaleResult = {
  id: Hash
  state: 'served' | 'failed'
  rebate: bigint
  dueAt: number | null
  head: StoredHead
  /** Null if it is too large to keep, or is not whole. */
  body: Uint8Array | null
  keepSeconds: number
  /** Keeps keepers away while the caller sees to a refund itself. */
  leaseSeconds: number
}

const BATCH_SIZE = 100
/** A batch of results carries their bodies. */
const RESULT_BATCH_SIZE = 16

export type Scope = { chainId: number; operator: Address; merchant: Address }

/** One merchant's sales on one operator. Each change of state names the state that it expects, so of several processes one wins. */
export class SaleStore {
  constructor(
    private readonly db: Db,
    private readonly scope: Scope,
    private readonly leaseSeconds: number,
  ) {}

  /** Binds a payment to a request. False if it is bound already. */
  readonly open = createBatcher<NewSale, boolean>(BATCH_SIZE, async (items) => {
    // The first of two with one id wins. Sorting makes instances take their row locks in one order.
    const unique = [...new Map(items.toReversed().map((item) => [item.id, item])).values()].sort(
      (a, b) => a.id.localeCompare(b.id),
    )
    const rows = await this.db
      .insert(sales)
      .values(unique.map((item) => ({ ...item, ...this.scope, state: 'funding' as const })))
      .onConflictDoUpdate({
        target: sales.id,
        set: {
          state: 'funding',
          merchant: this.scope.merchant,
          requestDigest: sql`excluded.request_digest`,
        },
        setWhere: eq(sales.state, 'unknown'),
      })
      .returning({ id: sales.id })
    return firstTimes(
      items.map(({ id }) => id),
      rows,
    )
  })

  /** Takes the one right to run the handler. */
  readonly claim = createBatcher<Hash, boolean>(BATCH_SIZE, async (ids) => {
    // Payers who are served together tend to come back together.
    this.open.expect(ids.length)
    const rows = await this.db
      .update(sales)
      .set({ state: 'serving', dueAt: 0, leaseUntil: inSeconds(this.leaseSeconds) })
      .where(and(inArray(sales.id, ids), eq(sales.state, 'funding')))
      .returning({ id: sales.id })
    return firstTimes(ids, rows)
  })

  /** False if a keeper has given the sale up meanwhile, and so refunds it. */
  readonly finish = createBatcher<SaleResult, boolean>(RESULT_BATCH_SIZE, async (results) => {
    const values = results.map(
      ({ id, state, rebate, dueAt, head, body, keepSeconds, leaseSeconds }) =>
        sql`(${id}, ${state}, ${`${rebate}`}::numeric, ${dueAt}::bigint, ${JSON.stringify(head)}::text::json, ${body}::bytea, ${keepSeconds}::float8, ${leaseSeconds}::float8)`,
    )
    const rows = await this.db
      .update(sales)
      .set({
        state: sql`v.state`,
        rebate: sql`v.rebate`,
        dueAt: sql`v.due_at`,
        head: sql`v.head`,
        body: sql`v.body`,
        bodyExpiresAt: sql`now() + make_interval(secs => v.keep)`,
        leaseUntil: sql`now() + make_interval(secs => v.lease)`,
      })
      .from(
        sql`(values ${sql.join(values, sql`, `)}) as v (id, state, rebate, due_at, head, body, keep, lease)`,
      )
      .where(and(eq(sales.id, sql`v.id`), eq(sales.state, 'serving')))
      .returning({ id: sales.id })
    return firstTimes(
      results.map(({ id }) => id),
      rows,
    )
  })

  /** Records that a final payment is on chain. True for the first caller alone. */
  async noteCollected(id: Hash, amount: bigint): Promise<boolean> {
    const rows = await this.db
      .update(sales)
      .set({ kept: amount })
      .where(and(eq(sales.id, id), isNull(sales.kept)))
      .returning({ id: sales.id })
    return rows.length > 0
  }

  async renew(ids: Hash[]): Promise<void> {
    await this.db
      .update(sales)
      .set({ leaseUntil: inSeconds(this.leaseSeconds) })
      .where(and(inArray(sales.id, ids), eq(sales.state, 'serving')))
  }

  async find(id: Hash): Promise<SaleRecord | undefined> {
    const { requestDigest, state, head, body, rebate, bodyExpiresAt } = sales
    const fresh = sql<boolean>`${bodyExpiresAt} > now()`
    const [row] = await this.db
      .select({ requestDigest, state, head, body, rebate, fresh })
      .from(sales)
      .where(eq(sales.id, id))
    return row && { ...row, body: row.fresh ? row.body : null }
  }

  /** Records holds that the chain shows. One that a paywall knows is left as it is. */
  async noteHolds(holds: NewSale[]): Promise<void> {
    if (holds.length === 0) return
    const values = holds.map((hold) => ({ ...hold, ...this.scope, state: 'unknown' as const }))
    await this.db.insert(sales).values(values).onConflictDoNothing()
  }

  /** Whether any is still to be seen to. */
  async anyDue(): Promise<boolean> {
    const rows = await this.db
      .select({ id: sales.id })
      .from(sales)
      .where(and(inScope(sales, this.scope), isNotNull(sales.dueAt)))
      // The order makes the planner use the index, where it might read every sale in the hope of an early match.
      .orderBy(asc(sales.dueAt))
      .limit(1)
    return rows.length > 0
  }

  /** Which of these payments a paywall has seen. */
  async known(ids: Hash[]): Promise<Set<Hash>> {
    const rows = await this.db
      .select({ id: sales.id })
      .from(sales)
      .where(
        and(
          inArray(sales.id, ids),
          eq(sales.merchant, this.scope.merchant),
          isNotNull(sales.requestDigest),
        ),
      )
    return new Set(rows.map(({ id }) => id))
  }

  /** Makes finished sales due now. Any other may still be presented, and waits for its time. */
  async wake(ids: Hash[]): Promise<void> {
    if (ids.length === 0) return
    const finished = inArray(sales.state, ['served', 'failed', 'abandoned'])
    await this.db
      .update(sales)
      .set({ dueAt: 0 })
      .where(and(inArray(sales.id, ids), finished, isNotNull(sales.paymentInfo)))
  }

  /** Leases the sales that need a keeper. Any that is still being funded or served by now has been abandoned. */
  takeDue(chainTime: number, limit: number): Promise<DueSale[]> {
    const due = this.db
      .select({ id: sales.id })
      .from(sales)
      .where(
        and(
          inScope(sales, this.scope),
          lte(sales.dueAt, chainTime),
          or(isNull(sales.leaseUntil), lt(sales.leaseUntil, sql`now()`)),
        ),
      )
      .orderBy(asc(sales.dueAt))
      .limit(limit)
      .for('update', { skipLocked: true })

    const state = sql<SaleState>`case when ${sales.state} in ('funding', 'serving') then 'abandoned' else ${sales.state} end`
    return this.db
      .update(sales)
      .set({ state, leaseUntil: inSeconds(this.leaseSeconds) })
      .where(sql`${sales.id} = any(array(${due}))`)
      .returning({
        id: sales.id,
        paymentInfo: sales.paymentInfo,
        state: sales.state,
        rebate: sales.rebate,
      })
  }

  /** Ends a keeper's lease. With no `dueAt` the sale is closed. */
  async reschedule(changes: { id: Hash; dueAt: number | null; kept?: bigint }[]): Promise<void> {
    if (changes.length === 0) return
    const values = changes.map(
      ({ id, dueAt, kept }) => sql`(${id}, ${dueAt}::bigint, ${kept?.toString() ?? null}::numeric)`,
    )
    await this.db
      .update(sales)
      .set({ dueAt: sql`v.due_at`, kept: sql`v.kept`, leaseUntil: null })
      .from(sql`(values ${sql.join(values, sql`, `)}) as v (id, due_at, kept)`)
      .where(eq(sales.id, sql`v.id`))
  }

  async forget(ids: Hash[]): Promise<void> {
    if (ids.length > 0) await this.db.delete(sales).where(inArray(sales.id, ids))
  }
}

export function inScope(table: Record<keyof Scope, Column>, scope: Scope): SQL | undefined {
  return and(
    eq(table.chainId, scope.chainId),
    eq(table.operator, scope.operator),
    eq(table.merchant, scope.merchant),
  )
}

/** True for each id that a statement changed, and only the first time that it appears. */
function firstTimes(ids: Hash[], changed: { id: Hash }[]): boolean[] {
  const left = new Set(changed.map(({ id }) => id))
  return ids.map((id) => left.delete(id))
}
