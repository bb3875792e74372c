import { sql } from 'drizzle-orm'
import { bigserial, index, integer, json, primaryKey, text, unique } from 'drizzle-orm/pg-core'
import type { Hash } from 'viem'
import { column, recourse } from '../database/columns.js'

export type Checkpoint = { number: number; hash: Hash }

/** How far a reader has got: a follower through blocks, or a consumer through the index's events. */
export const cursors = recourse.table('cursors', {
  name: text('name').primaryKey(),
  position: column.whole('position').notNull(),
  /** A follower's recent blocks, newest first, for finding where a reorganisation forked. */
  checkpoints: json('checkpoints').$type<Checkpoint[]>().notNull().default([]),
})

/** The payments of genuine operators. */
export const payments = recourse.table(
  'payments',
  {
    paymentHash: column.hash('payment_hash').primaryKey(),
    chainId: column.chainId(),
    blockNumber: column.whole('block_number').notNull(),
    operator: column.address('operator').notNull(),
    payer: column.address('payer').notNull(),
    receiver: column.address('receiver').notNull(),
    token: column.address('token').notNull(),
    paymentInfo: text('payment_info').notNull(),
  },
  (table) => [
    // Newest first. With the plain block number, the planner may walk `payments_by_block` through everyone's payments.
    index('payments_of_payer').on(
      table.chainId,
      table.payer,
      table.operator,
      table.token,
      sql`(-block_number)`,
    ),
    index('payments_of_receiver').on(
      table.chainId,
      table.receiver,
      table.operator,
      table.token,
      sql`(-block_number)`,
    ),
    index('payments_by_operator').on(table.chainId, table.operator),
    index('payments_by_block').on(table.chainId, table.blockNumber),
  ],
)

export type EventType =
  | `payment.${'held' | 'charged' | 'released' | 'refunded_in_escrow' | 'refunded' | 'conceded' | 'frozen' | 'unfrozen' | 'blocked'}`
  | `request.${'opened' | 'approved' | 'denied' | 'refused' | 'cancelled'}`
  | 'tab.closed'

/**
 * All that has happened to those payments. Triggers keep the totals in step, so a delete undoes a block. They read the
 * event's payment, which must be added before it and deleted after it. A row is never updated.
 */
export const events = recourse.table(
  'events',
  {
    id: bigserial('id', { mode: 'number' }).primaryKey(),
    chainId: column.chainId(),
    blockNumber: column.whole('block_number').notNull(),
    logIndex: integer('log_index').notNull(),
    /** The block's, in Unix seconds. */
    time: column.whole('time').notNull(),
    transactionHash: column.hash('transaction_hash').notNull(),
    paymentHash: column.hash('payment_hash').notNull(),
    type: text('type').$type<EventType>().notNull(),
    amount: column.uint('amount'),
    requestKey: column.hash('request_key'),
  },
  (table) => [
    unique('events_by_position').on(table.chainId, table.blockNumber, table.logIndex),
    index('events_by_payment').on(table.paymentHash),
    index('events_by_request').on(table.requestKey).where(sql`request_key is not null`),
  ],
)

/** A `tab…` column is the figure as it counts if the operator is one for tabs. */
const totalColumns = () => ({
  chainId: column.chainId(),
  receiver: column.address('receiver').notNull(),
  token: column.address('token').notNull(),
  operator: column.address('operator').notNull(),
  events: column.whole('events').notNull(),
  held: column.uint('held').notNull(),
  tabHeld: column.uint('tab_held').notNull(),
  released: column.uint('released').notNull(),
  refunded: column.uint('refunded').notNull(),
  tabRefunded: column.uint('tab_refunded').notNull(),
})

/** What all of a merchant's events add up to. Only the triggers in `totals-migration.ts` write it. */
export const totals = recourse.table(
  'totals',
  {
    ...totalColumns(),
    payments: column.whole('payments').notNull(),
    tabPayments: column.whole('tab_payments').notNull(),
    refundedPayments: column.whole('refunded_payments').notNull(),
    tabRefundedPayments: column.whole('tab_refunded_payments').notNull(),
    disputedPayments: column.whole('disputed_payments').notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.chainId, table.receiver, table.token, table.operator] }),
  ],
)

/** The same for each day, counted from 1970 in UTC. */
export const totalsByDay = recourse.table(
  'daily_totals',
  { ...totalColumns(), day: column.whole('day').notNull() },
  (table) => [
    primaryKey({
      columns: [table.chainId, table.receiver, table.day, table.token, table.operator],
    }),
  ],
)
