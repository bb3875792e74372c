import { type Db, inSeconds } from '@recourse/runtime/internal/database'
import { and, asc, desc, eq, inArray, isNull, lt, lte, ne, or, type SQL, sql } from 'drizzle-orm'
import type { Address, Hash } from 'viem'
import { audit, matters } from './schema.js'

export type Matter = typeof matters.$inferSelect
export type NewMatter = Pick<
  Matter,
  'id' | 'kind' | 'paymentHash' | 'paymentInfo' | 'payer' | 'receiver'
> &
  Change
export type Change = Pick<Matter, 'stage' | 'deadline' | 'data'>

export type DocketQuery = {
  party: { payer: Address } | { receiver: Address } | undefined
  closed: boolean
  limit: number
  offset: number
}

/** One arbiter's cases and deliveries. Each change is written with its entries in the audit log, or not at all. */
export class Docket {
  readonly #own: SQL | undefined

  constructor(
    private readonly db: Db,
    private readonly scope: { chainId: number; arbiter: Address },
    private readonly leaseSeconds: number,
  ) {
    this.#own = and(eq(matters.chainId, scope.chainId), eq(matters.arbiter, scope.arbiter))
  }

  /** Does nothing if the matter is there already. */
  open(matter: NewMatter, entries: string[]): Promise<void> {
    return this.db.transaction(async (tx) => {
      const rows = await tx
        .insert(matters)
        .values({ ...matter, ...this.scope })
        .onConflictDoNothing()
        .returning({ id: matters.id })
      if (rows.length > 0) await log(tx, matter.id, entries)
    })
  }

  /** Resolves to nothing if another has changed the matter since it was read. */
  change(
    { id, version }: Pick<Matter, 'id' | 'version'>,
    change: Change,
    entries: string[],
  ): Promise<Matter | undefined> {
    return this.db.transaction(async (tx) => {
      const [row] = await tx
        .update(matters)
        .set({ ...change, ...awake, version: version + 1 })
        .where(and(eq(matters.id, id), eq(matters.version, version)))
        .returning()
      if (row) await log(tx, id, entries)
      return row
    })
  }

  /** Adds an entry unless `admit` throws. That sees the entries so far, and can write in the same transaction. */
  append(
    id: Hash,
    entry: string,
    admit: (entries: string[], tx: Db) => Promise<void>,
  ): Promise<void> {
    return this.db.transaction(async (tx) => {
      await tx.select({ id: matters.id }).from(matters).where(eq(matters.id, id)).for('update')
      await admit(await this.entries(id, tx), tx)
      await log(tx, id, [entry])
    })
  }

  async entries(id: Hash, db = this.db): Promise<string[]> {
    const rows = await db
      .select({ entry: audit.entry })
      .from(audit)
      .where(eq(audit.matterId, id))
      .orderBy(asc(audit.id))
    return rows.map(({ entry }) => entry)
  }

  find(ids: Hash[]): Promise<Matter[]> {
    return this.db
      .select()
      .from(matters)
      .where(and(this.#own, inArray(matters.id, ids)))
  }

  listCases({ party, closed, limit, offset }: DocketQuery): Promise<Matter[]> {
    const whose =
      party &&
      ('payer' in party ? eq(matters.payer, party.payer) : eq(matters.receiver, party.receiver))
    return this.db
      .select()
      .from(matters)
      .where(
        and(
          this.#own,
          whose,
          eq(matters.kind, 'case'),
          (closed ? eq : ne)(matters.stage, 'closed'),
        ),
      )
      .orderBy((closed ? desc : asc)(matters.deadline), asc(matters.id))
      .limit(limit)
      .offset(offset)
  }

  /** Makes due now all that is about these payments. */
  async wake(paymentHashes: Hash[]): Promise<void> {
    if (paymentHashes.length === 0) return
    await this.db
      .update(matters)
      .set(awake)
      .where(and(this.#own, inArray(matters.paymentHash, paymentHashes)))
  }

  takeDue(chainTime: number, limit: number): Promise<Matter[]> {
    const isFree = or(isNull(matters.leaseUntil), lt(matters.leaseUntil, sql`now()`))
    const due = this.db
      .select({ id: matters.id })
      .from(matters)
      .where(and(this.#own, lte(matters.dueAt, chainTime), isFree))
      .orderBy(asc(matters.dueAt))
      .limit(limit)
      .for('update', { skipLocked: true })
    return this.#lease(sql`${matters.id} = any(array(${due}))`).returning()
  }

  async renew(ids: Hash[]): Promise<void> {
    await this.#lease(and(inArray(matters.id, ids), sql`${matters.leaseUntil} is not null`))
  }

  /** Ends a lease. A matter that was woken since it was read stays due. */
  async putBack({ id, wakes }: Matter, dueAt: number | null): Promise<void> {
    await this.db
      .update(matters)
      .set({
        leaseUntil: null,
        dueAt: sql`case when ${matters.wakes} = ${wakes} then ${dueAt}::bigint else 0 end`,
      })
      .where(eq(matters.id, id))
  }

  #lease(where: SQL | undefined) {
    return this.db
      .update(matters)
      .set({ leaseUntil: inSeconds(this.leaseSeconds) })
      .where(where)
  }
}

const awake = { dueAt: 0, wakes: sql`${matters.wakes} + 1` }

async function log(db: Db, matterId: Hash, entries: string[]): Promise<void> {
  if (entries.length > 0)
    await db.insert(audit).values(entries.map((entry) => ({ matterId, entry })))
}
