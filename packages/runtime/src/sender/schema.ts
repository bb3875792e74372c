import { sql } from 'drizzle-orm'
import { index, text, uuid } from 'drizzle-orm/pg-core'
import type { Hash, Hex } from 'viem'
import { column, recourse } from '../database/columns.js'

/** Each is written before it is broadcast. */
export const transactions = recourse.table(
  'transactions',
  {
    id: uuid('id').primaryKey().defaultRandom(),
    chainId: column.chainId(),
    sender: column.address('sender').notNull(),
    nonce: column.whole('nonce').notNull(),
    to: column.address('to').notNull(),
    data: text('data').$type<Hex>().notNull(),
    gas: column.uint('gas').notNull(),
    maxFeePerGas: column.uint('max_fee_per_gas').notNull(),
    maxPriorityFeePerGas: column.uint('max_priority_fee_per_gas').notNull(),
    /** The newest signed form. */
    raw: text('raw').$type<Hex>().notNull(),
    /** Of every form that was signed, newest first. Any of them may be the one that is mined. */
    hashes: text('hashes').array().$type<Hash[]>().notNull(),
    /** What the transaction is about, such as payment hashes, for finding it after a restart. */
    tags: text('tags').array().notNull(),
    state: text('state').$type<'pending' | 'mined' | 'dropped'>().notNull(),
    sentAt: column.instant('sent_at').notNull().defaultNow(),
  },
  (table) => [
    index('transactions_by_nonce').on(table.chainId, table.sender, table.nonce),
    index('transactions_pending').on(table.chainId, table.sender).where(sql`state = 'pending'`),
    index('transactions_ended').on(table.sentAt).where(sql`state <> 'pending'`),
    index('transactions_by_tag').using('gin', table.tags),
  ],
)
