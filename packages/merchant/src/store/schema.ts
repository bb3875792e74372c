import type { FollowerStatus } from '@recourse/runtime/internal/chain'
import { column, recourse } from '@recourse/runtime/internal/database'
import { sql } from 'drizzle-orm'
import { boolean, index, integer, json, primaryKey, text, uuid } from 'drizzle-orm/pg-core'
import type { Address, Hash, Hex } from 'viem'

/**
 * funding → serving → served or failed. A keeper turns a sale that nobody is working on into `abandoned`, and
 * records as `unknown` a hold that no paywall on this database has seen.
 */
export type SaleState = 'funding' | 'serving' | 'served' | 'failed' | 'abandoned' | 'unknown'

export type StoredHead = {
  status: number
  headers: [string, string][]
  /** Only on a tab, where the receipt is not stored. */
  termsHash?: Hash | undefined
}

/** One row for each payment that was presented to a paywall. */
export const sales = recourse.table(
  'sales',
  {
    /** The payment's hash; for `exact`, a hash of its authorization. */
    id: column.hash('id').primaryKey(),
    chainId: column.chainId(),
    operator: column.address('operator').notNull(),
    /** The receiver that the paywall is set up for, whose keepers see to it. A route may pay another. */
    merchant: column.address('merchant').notNull(),
    /** Null for `exact`. */
    paymentInfo: text('payment_info'),
    requestDigest: column.hash('request_digest'),
    state: text('state').$type<SaleState>().notNull(),
    /** The part of the price that was not used, and is the payer's. */
    rebate: column.uint('rebate').notNull().default(sql`0`),
    /** The chain's time at which a keeper next looks at it. Null once there is nothing left to do. */
    dueAt: column.whole('due_at'),
    /** Until when one process has it. */
    leaseUntil: column.instant('lease_until'),
    /** What the merchant ended with, fees included. Set when the payment has ended. */
    kept: column.uint('kept'),
    head: json('head').$type<StoredHead>(),
    body: column.bytes('body'),
    bodyExpiresAt: column.instant('body_expires_at'),
    createdAt: column.instant('created_at').notNull().defaultNow(),
  },
  (table) => [
    index('sales_due')
      .on(table.chainId, table.operator, table.merchant, table.dueAt)
      .where(sql`due_at is not null`),
    index('sales_ended').on(table.createdAt).where(sql`due_at is null`),
    index('sales_with_body').on(table.bodyExpiresAt).where(sql`body is not null`),
  ],
)

/** The tabs that a paywall has taken. Each has a row in `sales` too, through which a keeper acts on chain. */
export const tabs = recourse.table(
  'tabs',
  {
    /** The hash of its deposit. */
    id: column.hash('id').primaryKey(),
    chainId: column.chainId(),
    operator: column.address('operator').notNull(),
    merchant: column.address('merchant').notNull(),
    paymentInfo: text('payment_info').notNull(),
    /** Once this is false, no voucher is ever taken again. */
    isOpen: boolean('is_open').notNull().default(true),
    /** The end of its duration, by the chain's clock and by the database's. A request reads only the second. */
    endsAt: column.whole('ends_at').notNull(),
    openUntil: column.instant('open_until').notNull(),
    usedAt: column.instant('used_at').notNull().defaultNow(),
    /** The prices of all its requests, and how much of that was not charged. */
    priced: column.uint('priced').notNull().default(sql`0`),
    credited: column.uint('credited').notNull().default(sql`0`),
    /** The voucher with the highest total. */
    total: column.uint('total').notNull().default(sql`0`),
    sequence: column.whole('sequence').notNull().default(0),
    signature: text('signature').$type<Hex>().notNull().default('0x'),
    /** What it is closed with. Set once it is stopped and its last request has ended. */
    claim: column.uint('claim'),
    /** Until its stored responses are deleted, after its close. An index on their expiry would slow each request. */
    hasBodies: boolean('has_bodies').notNull().default(true),
  },
  (table) => [
    index('tabs_unclaimed')
      .on(table.chainId, table.operator, table.merchant)
      .where(sql`claim is null`),
    index('tabs_claimed').on(table.openUntil).where(sql`claim is not null`),
    index('tabs_with_bodies').on(table.id).where(sql`claim is not null and has_bodies`),
  ],
)

/** One row for each voucher that bought a request. Only the function `book_charges` adds or ends one. */
export const charges = recourse.table(
  'charges',
  {
    tab: column.hash('tab').notNull(),
    sequence: column.whole('sequence').notNull(),
    requestDigest: column.hash('request_digest').notNull(),
    price: column.uint('price').notNull(),
    /** Null while the request runs. */
    charged: column.uint('charged'),
    leaseUntil: column.instant('lease_until').notNull(),
    head: json('head').$type<StoredHead>(),
    body: column.bytes('body'),
    bodyExpiresAt: column.instant('body_expires_at'),
  },
  (table) => [
    primaryKey({ columns: [table.tab, table.sequence] }),
    index('charges_running').on(table.tab, table.sequence).where(sql`charged is null`),
  ],
)

/** Counts of free requests. The buyer '' is all of them together. */
export const quotas = recourse.table(
  'quotas',
  {
    name: text('name').notNull(),
    periodEnd: column.whole('period_end').notNull(),
    buyer: text('buyer').notNull(),
    used: integer('used').notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.name, table.periodEnd, table.buyer] }),
    index('quotas_by_period').on(table.periodEnd),
  ],
)

/** The recent sales that have cost gas and earned nothing: payments that were refunded whole, and tabs with no charge yet. */
export const unearnedSales = recourse.table(
  'unearned_sales',
  {
    id: column.hash('id').primaryKey(),
    chainId: column.chainId(),
    merchant: column.address('merchant').notNull(),
    payer: column.address('payer').notNull(),
    createdAt: column.instant('created_at').notNull().defaultNow(),
  },
  (table) => [index('unearned_sales_by_time').on(table.createdAt)],
)

/** The payers who have been charged for something. */
export const buyers = recourse.table(
  'buyers',
  {
    chainId: column.chainId(),
    merchant: column.address('merchant').notNull(),
    payer: column.address('payer').notNull(),
    boughtAt: column.instant('bought_at').notNull().defaultNow(),
  },
  (table) => [
    primaryKey({ columns: [table.chainId, table.merchant, table.payer] }),
    index('buyers_by_time').on(table.boughtAt),
  ],
)

/** Every operator on which a receiver has had a sale. Its keepers follow them all. */
export const operators = recourse.table(
  'merchant_operators',
  {
    chainId: column.chainId(),
    merchant: column.address('merchant').notNull(),
    operator: column.address('operator').notNull(),
  },
  (table) => [primaryKey({ columns: [table.chainId, table.merchant, table.operator] })],
)

/** One row for each running keeper, so that other processes can tell that it is alive and well. */
export const keepers = recourse.table('keepers', {
  id: uuid('id').primaryKey(),
  chainId: column.chainId(),
  merchant: column.address('merchant').notNull(),
  /** The operator that it was started for, and that one's tab operator. */
  own: text('own').array().$type<Address[]>().notNull(),
  /** Those, and the ones that it follows since no keeper of their own is alive. */
  followed: text('followed').array().$type<Address[]>().notNull(),
  problem: text('problem'),
  follower: json('follower').$type<FollowerStatus>().notNull(),
  aliveUntil: column.instant('alive_until').notNull(),
})

/** The open sales that a keeper has warned of, with what would be lost. */
export const risks = recourse.table('sales_at_risk', {
  id: column.hash('id').primaryKey(),
  amount: column.uint('amount').notNull(),
})
