import { type Db, inSeconds } from '@recourse/runtime/internal/database'
import { and, eq, gt, inArray, isNotNull, isNull, max, ne, or, type SQL, sql } from 'drizzle-orm'
import type { Address, Hash } from 'viem'
import { digestOf } from '../digest.js'
import { inScope, type Scope } from './sales.js'
import { type SaleState, sales, tabs } from './schema.js'

/** Stands for a request whose record was lost. No request has this digest, so a paywall refuses the payment as used. */
const LOST_REQUEST = digestOf('a request that was lost with its database')

/** The states in which a payment can still buy a request, or was buying one. */
const UNFINISHED: SaleState[] = ['funding', 'serving', 'unknown']

/** A sale that may have gone on after the backup. */
export type OpenAtBackup = { id: Hash; paymentInfo: string; state: SaleState; hasTab: boolean }

export type LostSale = {
  id: Hash
  paymentInfo: string
  state: 'served' | 'abandoned'
  /** How long keepers stay away from it. */
  waitSeconds: number
}

/** One merchant's sales, on all its operators, in a database that was restored from a backup. */
export class RestoreStore {
  readonly #own: SQL | undefined

  constructor(
    private readonly db: Db,
    private readonly owner: Omit<Scope, 'operator'>,
  ) {
    this.#own = and(eq(sales.chainId, owner.chainId), eq(sales.merchant, owner.merchant))
  }

  /** The operators that it has sold on, each with the time of the last sale that a paywall recorded there. */
  lastSales(): Promise<{ operator: Address; at: Date | null }[]> {
    const isRecorded = ne(sales.requestDigest, LOST_REQUEST)
    const at = sql`${max(sales.createdAt)} filter (where ${isRecorded})`.mapWith(sales.createdAt)
    return this.db
      .select({ operator: sales.operator, at })
      .from(sales)
      .where(this.#own)
      .groupBy(sales.operator)
  }

  /** The other receivers whose paywalls have sold through this database. */
  async otherMerchants(): Promise<Address[]> {
    const { chainId, merchant } = this.owner
    const rows = await this.db
      .selectDistinct({ merchant: sales.merchant })
      .from(sales)
      .where(and(eq(sales.chainId, chainId), ne(sales.merchant, merchant)))
    return rows.map((row) => row.merchant)
  }

  /** Marks the tabs that have no claim yet, so that they are still found once they have one. */
  async markOpenTabs(operator: Address): Promise<void> {
    const open = this.db
      .select({ id: tabs.id })
      .from(tabs)
      .where(and(inScope(tabs, { ...this.owner, operator }), isNull(tabs.claim)))
    await this.db.update(sales).set({ requestDigest: LOST_REQUEST }).where(inArray(sales.id, open))
  }

  /** The escrowed sales that were unfinished, and those that an earlier run marked and no keeper has ended. */
  async openAtBackup(operator: Address): Promise<OpenAtBackup[]> {
    const rows = await this.db
      .select({ id: sales.id, paymentInfo: sales.paymentInfo, state: sales.state, tab: tabs.id })
      .from(sales)
      .leftJoin(tabs, eq(tabs.id, sales.id))
      .where(
        and(
          inScope(sales, { ...this.owner, operator }),
          isNotNull(sales.dueAt),
          or(inArray(sales.state, UNFINISHED), eq(sales.requestDigest, LOST_REQUEST)),
        ),
      )
    return rows.flatMap(({ paymentInfo, tab, ...row }) =>
      paymentInfo ? { ...row, paymentInfo, hasTab: tab !== null } : [],
    )
  }

  /** Which of these payments have a row. */
  async recorded(ids: Hash[]): Promise<Set<Hash>> {
    const rows = await this.db.select({ id: sales.id }).from(sales).where(inArray(sales.id, ids))
    return new Set(rows.map(({ id }) => id))
  }

  /** Records payments as used. `now` is the chain's time. A sale that is recorded as served stays so. */
  async recordLost(operator: Address, lost: LostSale[], now: number): Promise<void> {
    if (lost.length === 0) return
    const values = lost.map(({ waitSeconds, ...sale }) => ({
      ...sale,
      ...this.owner,
      operator,
      requestDigest: LOST_REQUEST,
      dueAt: now + waitSeconds,
      // Any event makes a sale due, so only a lease keeps keepers away for the whole wait.
      leaseUntil: inSeconds(waitSeconds),
      // A keeper's own lease would look like the wait, so its end is kept here too. These sales have no body.
      bodyExpiresAt: inSeconds(waitSeconds),
    }))
    await this.db
      .insert(sales)
      .values(values)
      .onConflictDoUpdate({
        target: sales.id,
        set: {
          state: sql`excluded.state`,
          requestDigest: LOST_REQUEST,
          dueAt: sql`excluded.due_at`,
          leaseUntil: sql`excluded.lease_until`,
          bodyExpiresAt: sql`excluded.body_expires_at`,
        },
        setWhere: ne(sales.state, 'served'),
      })
  }

  /** Returns those that are now recorded as served. One whose wait is over is the keeper's to refund, and is left out. */
  async markServed(ids: Hash[]): Promise<Hash[]> {
    const isWaiting = and(eq(sales.state, 'abandoned'), gt(sales.bodyExpiresAt, sql`now()`))
    const rows = await this.db
      .update(sales)
      .set({ state: 'served', dueAt: 0, leaseUntil: null })
      .where(
        and(
          // Where receivers share a key, a hold is recorded by whichever of them was reconciled first.
          eq(sales.chainId, this.owner.chainId),
          inArray(sales.id, ids),
          eq(sales.requestDigest, LOST_REQUEST),
          or(isWaiting, eq(sales.state, 'served')),
        ),
      )
      .returning({ id: sales.id })
    return rows.map(({ id }) => id)
  }
}
