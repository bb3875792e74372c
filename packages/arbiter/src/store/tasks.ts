import { type Db, inSeconds } from '@recourse/runtime/internal/database'
import {
  and,
  asc,
  desc,
  eq,
  gt,
  gte,
  inArray,
  isNull,
  lt,
  lte,
  ne,
  or,
  type SQL,
  sql,
} from 'drizzle-orm'
import type { Address, Hash } from 'viem'
import { arbiterTasks, audit } from './schema.js'

export type ArbiterTask = typeof arbiterTasks.$inferSelect
export type NewArbiterTask = Pick<
  ArbiterTask,
  'id' | 'kind' | 'paymentHash' | 'paymentInfo' | 'payer' | 'receiver'
> &
  TaskUpdate
export type TaskUpdate = Pick<ArbiterTask, 'stage' | 'deadline' | 'data'>

export type CaseQuery = {
  party: { payer: Address } | { receiver: Address } | undefined
  closed: boolean
  limit: number
  offset?: number
  /** The last case of the page before. */
  after?: Pick<ArbiterTask, 'deadline' | 'id'> | undefined
}

/** One arbiter's cases and deliveries. Each change is written with its entries in the audit log, or not at all. */
export class ArbiterTaskStore {
  readonly #own: SQL | undefined

  constructor(
    private readonly db: Db,
    private readonly scope: { chainId: number; arbiter: Address },
    private readonly leaseSeconds: number,
  ) {
    this.#own = and(
      eq(arbiterTasks.chainId, scope.chainId),
      eq(arbiterTasks.arbiter, scope.arbiter),
    )
  }

  /** Does nothing if the task is there already. */
  open(task: NewArbiterTask, entries: string[]): Promise<void> {
    return this.db.transaction(async (tx) => {
      const rows = await tx
        .insert(arbiterTasks)
        .values({ ...task, ...this.scope })
        .onConflictDoNothing()
        .returning({ id: arbiterTasks.id })
      if (rows.length > 0) await appendAudit(tx, task.id, entries)
    })
  }

  /** Resolves to nothing if another has changed the task since it was read. */
  change(
    { id, version }: Pick<ArbiterTask, 'id' | 'version'>,
    change: TaskUpdate,
    entries: string[],
  ): Promise<ArbiterTask | undefined> {
    return this.db.transaction(async (tx) => {
      const [row] = await tx
        .update(arbiterTasks)
        .set({ ...change, ...dueNow, version: version + 1 })
        .where(and(eq(arbiterTasks.id, id), eq(arbiterTasks.version, version)))
        .returning()
      if (row) await appendAudit(tx, id, entries)
      return row
    })
  }

  /** Adds an entry unless `checkEntry` throws. That sees the entries so far, and can write in the same transaction. */
  append(
    id: Hash,
    entry: string,
    checkEntry: (entries: string[], tx: Db) => Promise<void>,
  ): Promise<void> {
    return this.db.transaction(async (tx) => {
      await tx
        .select({ id: arbiterTasks.id })
        .from(arbiterTasks)
        .where(eq(arbiterTasks.id, id))
        .for('update')
      await checkEntry(await this.entries(id, tx), tx)
      await appendAudit(tx, id, [entry])
    })
  }

  async entries(id: Hash, db = this.db): Promise<string[]> {
    const rows = await db
      .select({ entry: audit.entry })
      .from(audit)
      .where(eq(audit.taskId, id))
      .orderBy(asc(audit.id))
    return rows.map(({ entry }) => entry)
  }

  find(ids: Hash[]): Promise<ArbiterTask[]> {
    return this.db
      .select()
      .from(arbiterTasks)
      .where(and(this.#own, inArray(arbiterTasks.id, ids)))
  }

  listCases(query: CaseQuery, db = this.db): Promise<ArbiterTask[]> {
    const { party, closed, limit, offset = 0, after } = query
    const { order, from } = caseOrder(query)
    const whose =
      party &&
      ('payer' in party
        ? eq(arbiterTasks.payer, party.payer)
        : eq(arbiterTasks.receiver, party.receiver))
    return db
      .select()
      .from(arbiterTasks)
      .where(
        and(
          this.#own,
          whose,
          after && from(after.deadline),
          after && or(ne(arbiterTasks.deadline, after.deadline), gt(arbiterTasks.id, after.id)),
          eq(arbiterTasks.kind, 'case'),
          (closed ? eq : ne)(arbiterTasks.stage, 'closed'),
        ),
      )
      .orderBy(order, asc(arbiterTasks.id))
      .limit(limit)
      .offset(offset)
  }

  /** Makes due now all that is about these payments. */
  async wake(paymentHashes: Hash[]): Promise<void> {
    if (paymentHashes.length === 0) return
    await this.db
      .update(arbiterTasks)
      .set(dueNow)
      .where(and(this.#own, inArray(arbiterTasks.paymentHash, paymentHashes)))
  }

  takeDue(chainTime: number, limit: number): Promise<ArbiterTask[]> {
    const isFree = or(isNull(arbiterTasks.leaseUntil), lt(arbiterTasks.leaseUntil, sql`now()`))
    const due = this.db
      .select({ id: arbiterTasks.id })
      .from(arbiterTasks)
      .where(and(this.#own, lte(arbiterTasks.dueAt, chainTime), isFree))
      .orderBy(asc(arbiterTasks.dueAt))
      .limit(limit)
      .for('update', { skipLocked: true })
    return this.#lease(sql`${arbiterTasks.id} = any(array(${due}))`).returning()
  }

  async renew(ids: Hash[]): Promise<void> {
    await this.#lease(
      and(inArray(arbiterTasks.id, ids), sql`${arbiterTasks.leaseUntil} is not null`),
    )
  }

  /** Ends a lease. A task that was woken since it was read stays due. */
  async releaseLease({ id, wakes }: ArbiterTask, dueAt: number | null): Promise<void> {
    await this.db
      .update(arbiterTasks)
      .set({
        leaseUntil: null,
        dueAt: sql`case when ${arbiterTasks.wakes} = ${wakes} then ${dueAt}::bigint else 0 end`,
      })
      .where(eq(arbiterTasks.id, id))
  }

  #lease(where: SQL | undefined) {
    return this.db
      .update(arbiterTasks)
      .set({ leaseUntil: inSeconds(this.leaseSeconds) })
      .where(where)
  }
}

/** The order of a list, and the condition that starts it at a deadline, each as its index has it. */
function caseOrder({ party, closed }: CaseQuery): { order: SQL; from(time: number): SQL } {
  const { deadline } = arbiterTasks
  if (!closed) return { order: asc(deadline), from: (time) => gte(deadline, time) }
  if (!party) return { order: desc(deadline), from: (time) => lte(deadline, time) }
  return { order: sql`-${deadline}`, from: (time) => sql`-${deadline} >= ${-time}` }
}

const dueNow = { dueAt: 0, wakes: sql`${arbiterTasks.wakes} + 1` }

async function appendAudit(db: Db, taskId: Hash, entries: string[]): Promise<void> {
  if (entries.length > 0) await db.insert(audit).values(entries.map((entry) => ({ taskId, entry })))
}
