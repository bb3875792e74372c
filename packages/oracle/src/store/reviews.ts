import type { Reveal } from '@recourse/core/internal/work'
import { type Checkpoint, cursors } from '@recourse/runtime/internal/chain'
import type { Db } from '@recourse/runtime/internal/database'
import { inSeconds } from '@recourse/runtime/internal/database'
import {
  and,
  asc,
  count,
  eq,
  gt,
  gte,
  inArray,
  isNotNull,
  isNull,
  lt,
  lte,
  or,
  type SQL,
  sql,
} from 'drizzle-orm'
import { type Address, type Hash, zeroHash } from 'viem'
import { reviews } from './schema.js'

export type ReviewRecord = typeof reviews.$inferSelect
export type StoredVerdict = {
  verdict: 'pass' | 'fail'
  reason: string
  log: Uint8Array
  logHash: Hash
}

/** Which reviews a worker takes: those revealed from a block on, and those due by a time. Default: all that are due now. */
export type Backlog = { fromBlock?: bigint | undefined; dueBy?: Date | undefined }

const ROWS_PER_INSERT = 1000

/** One oracle's work on one chain. Any number of its instances may share it. */
export class ReviewStore {
  readonly #own: SQL | undefined
  readonly #cursor: string
  #wantsRetry = false
  /** The escrow that was served last, among first tries and among retries. */
  readonly #served: Record<'first' | 'retry', Hash> = { first: zeroHash, retry: zeroHash }

  constructor(
    private readonly db: Db,
    private readonly scope: { chainId: number; oracle: Address },
    private readonly leaseSeconds: number,
  ) {
    this.#own = and(eq(reviews.chainId, scope.chainId), eq(reviews.oracle, scope.oracle))
    this.#cursor = `oracle:${scope.chainId}:${scope.oracle}`
  }

  /** The block up to which every reveal has been added. */
  async readCheckpoint(): Promise<Checkpoint | undefined> {
    const [cursor] = await this.db.select().from(cursors).where(eq(cursors.name, this.#cursor))
    return cursor?.checkpoints[0]
  }

  async writeCheckpoint(checkpoint: Checkpoint): Promise<void> {
    const values = { position: checkpoint.number, checkpoints: [checkpoint] }
    await this.db
      .insert(cursors)
      .values({ name: this.#cursor, ...values })
      .onConflictDoUpdate({ target: cursors.name, set: values })
  }

  /** Some may be there already. */
  async add(reveals: Reveal[]): Promise<void> {
    for (let start = 0; start < reveals.length; start += ROWS_PER_INSERT) {
      const rows = reveals.slice(start, start + ROWS_PER_INSERT)
      await this.db
        .insert(reviews)
        .values(rows.map((reveal) => ({ ...reveal, ...this.scope })))
        .onConflictDoNothing()
    }
  }

  /** After a reorganisation. What is still on the chain will be added again. */
  async forgetUnjudged(): Promise<void> {
    await this.db.delete(reviews).where(and(this.#own, isNull(reviews.verdict)))
  }

  /** Makes the unfinished reviews due now, or those of one escrow, and returns the database's time. */
  async wake(escrowUid?: Hash): Promise<Date> {
    const ofEscrow = escrowUid && eq(reviews.escrowUid, escrowUid)
    const [row] = await this.db
      .update(reviews)
      .set({ dueAt: sql`date_trunc('milliseconds', now())` })
      .where(and(this.#own, isNotNull(reviews.dueAt), ofEscrow))
      .returning({ dueAt: reviews.dueAt })
    return row?.dueAt ?? new Date(0)
  }

  /**
   * Leases a review. First tries and retries take turns, and so do escrows, so that no flood of one can starve
   * another. Within an escrow, it is the earliest commitment among those tried least.
   */
  async take(backlog: Backlog): Promise<ReviewRecord | undefined> {
    const isFree = or(isNull(reviews.leaseUntil), lt(reviews.leaseUntil, sql`now()`))
    const { first, retry } = this.#served
    const served = sql`case when ${reviews.attempts} = 0 then ${first} else ${retry} end`
    const next = this.db
      .select({ uid: reviews.fulfillmentUid })
      .from(reviews)
      .where(and(this.#due(backlog), isFree))
      .orderBy(
        this.#wantsRetry ? eq(reviews.attempts, 0) : gt(reviews.attempts, 0),
        lte(reviews.escrowUid, served),
        asc(reviews.escrowUid),
        asc(reviews.attempts),
        asc(reviews.rank),
      )
      .limit(1)
      .for('update', { skipLocked: true })
    const [record] = await this.db
      .update(reviews)
      .set({ leaseUntil: inSeconds(this.leaseSeconds) })
      .where(and(this.#own, sql`${reviews.fulfillmentUid} = any(array(${next}))`))
      .returning()
    if (!record) return undefined

    this.#wantsRetry = record.attempts === 0
    this.#served[record.attempts === 0 ? 'first' : 'retry'] = record.escrowUid
    return record
  }

  /** Leased ones too. */
  async countDue(backlog: Backlog): Promise<number> {
    const [row] = await this.db.select({ due: count() }).from(reviews).where(this.#due(backlog))
    return row?.due ?? 0
  }

  async renew(records: ReviewRecord[]): Promise<void> {
    const uids = records.map(({ fulfillmentUid }) => fulfillmentUid)
    await this.db
      .update(reviews)
      .set({ leaseUntil: inSeconds(this.leaseSeconds) })
      .where(and(this.#own, inArray(reviews.fulfillmentUid, uids), isNotNull(reviews.leaseUntil)))
  }

  /** The first finding stands, and is the one returned, even if a lost lease let two instances judge. */
  async decide(record: ReviewRecord, storedVerdict: StoredVerdict): Promise<ReviewRecord> {
    await this.db
      .update(reviews)
      .set(storedVerdict)
      .where(and(this.#is(record), isNull(reviews.verdict)))
    const [decided] = await this.db.select().from(reviews).where(this.#is(record))
    return decided ?? { ...record, ...storedVerdict }
  }

  /** Ends a lease: for good, or until `retrySeconds` have passed. A `wake` during the lease still counts. */
  async putBack(record: ReviewRecord, retrySeconds?: number): Promise<void> {
    const wasWoken = sql`date_trunc('milliseconds', ${reviews.dueAt}) > ${record.dueAt?.toISOString() ?? null}`
    const dueAt =
      retrySeconds === undefined
        ? null
        : sql`case when ${wasWoken} then ${reviews.dueAt} else ${inSeconds(retrySeconds)} end`
    await this.db
      .update(reviews)
      .set({ dueAt, leaseUntil: null, attempts: record.attempts + (retrySeconds ? 1 : 0) })
      .where(this.#is(record))
  }

  async getLog(logHash: Hash, db = this.db): Promise<Uint8Array | undefined> {
    const [row] = await db
      .select({ log: reviews.log })
      .from(reviews)
      .where(and(this.#own, eq(reviews.logHash, logHash)))
    return row?.log ?? undefined
  }

  #is({ fulfillmentUid }: ReviewRecord): SQL | undefined {
    return and(this.#own, eq(reviews.fulfillmentUid, fulfillmentUid))
  }

  #due({ fromBlock = 0n, dueBy }: Backlog): SQL | undefined {
    return and(
      this.#own,
      gte(reviews.blockNumber, fromBlock),
      lte(reviews.dueAt, dueBy ?? sql`now()`),
    )
  }
}
