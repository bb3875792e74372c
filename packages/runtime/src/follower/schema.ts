import { sql } from 'drizzle-orm'
import { bigserial, index, integer, json, text, unique } from 'drizzle-orm/pg-core'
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
    index('payments_by_payer').on(table.chainId, table.payer, table.blockNumber),
    index('payments_by_receiver').on(table.chainId, table.receiver, table.blockNumber),
    index('payments_by_operator').on(table.chainId, table.operator),
    index('payments_by_block').on(table.chainId, table.blockNumber),
  ],
)

export type EventType =
  | `payment.${'held' | 'charged' | 'released' | 'refunded_in_escrow' | 'refunded' | 'conceded' | 'frozen' | 'unfrozen' | 'blocked'}`
  | `request.${'opened' | 'approved' | 'denied' | 'refused' | 'cancelled'}`
  | 'tab.closed'

/** All that has happened to those payments. Nothing is derived from it and stored, so a delete undoes a block. */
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
