import { column, recourse } from '@recourse/runtime/internal/database'
import { sql } from 'drizzle-orm'
import { index, integer, primaryKey, text } from 'drizzle-orm/pg-core'

/** Each revealed fulfillment that an oracle has seen, and what it made of it. */
export const reviews = recourse.table(
  'reviews',
  {
    chainId: column.chainId(),
    oracle: column.address('oracle').notNull(),
    fulfillmentUid: column.hash('fulfillment_uid').notNull(),
    escrowUid: column.hash('escrow_uid').notNull(),
    solver: column.address('solver').notNull(),
    rank: column.uint('rank').notNull(),
    blockNumber: column.uint('block_number').notNull(),
    /** Written, with its log, before the vote is sent. */
    verdict: text('verdict').$type<'pass' | 'fail'>(),
    reason: text('reason'),
    log: column.bytes('log'),
    logHash: column.hash('log_hash'),
    attempts: integer('attempts').notNull().default(0),
    /** Null when there is nothing more to do. */
    dueAt: column.instant('due_at').defaultNow(),
    leaseUntil: column.instant('lease_until'),
  },
  (table) => [
    primaryKey({ columns: [table.chainId, table.oracle, table.fulfillmentUid] }),
    index('reviews_due')
      .on(table.chainId, table.oracle, table.dueAt)
      .where(sql`due_at is not null`),
    index('reviews_unjudged').on(table.chainId, table.oracle).where(sql`verdict is null`),
    index('reviews_by_log').on(table.logHash).where(sql`log_hash is not null`),
  ],
)

/** Jobs and their results, as CAR files, by the content id of their root. */
export const archives = recourse.table(
  'archives',
  {
    cid: text('cid').primaryKey(),
    car: column.bytes('car').notNull(),
    keepUntil: column.whole('keep_until').notNull(),
  },
  (table) => [index('archives_by_expiry').on(table.keepUntil)],
)
