import { sql } from 'drizzle-orm'
import {
  bigint,
  bigserial,
  boolean,
  customType,
  index,
  integer,
  json,
  numeric,
  pgSchema,
  primaryKey,
  text,
  timestamp,
  unique,
  uuid,
} from 'drizzle-orm/pg-core'
import type { Address, Hash, Hex } from 'viem'

export const recourse = pgSchema('recourse')

const bytes = customType<{ data: Uint8Array }>({ dataType: () => 'bytea' })
const uint = (name: string) => numeric(name, { precision: 78, scale: 0, mode: 'bigint' })
const whole = (name: string) => bigint(name, { mode: 'number' })
const instant = (name: string) => timestamp(name, { withTimezone: true })
const address = (name: string) => text(name).$type<Address>()
const hash = (name: string) => text(name).$type<Hash>()
const chainId = () => whole('chain_id').notNull()

/** Each is written before it is broadcast. */
export const transactions = recourse.table(
  'transactions',
  {
    id: uuid('id').primaryKey().defaultRandom(),
    chainId: chainId(),
    sender: address('sender').notNull(),
    nonce: whole('nonce').notNull(),
    to: address('to').notNull(),
    data: text('data').$type<Hex>().notNull(),
    gas: uint('gas').notNull(),
    maxFeePerGas: uint('max_fee_per_gas').notNull(),
    maxPriorityFeePerGas: uint('max_priority_fee_per_gas').notNull(),
    /** The newest signed form. */
    raw: text('raw').$type<Hex>().notNull(),
    /** Of every form that was signed, newest first. Any of them may be the one that is mined. */
    hashes: text('hashes').array().$type<Hash[]>().notNull(),
    /** What the transaction is about, such as payment hashes, for finding it after a restart. */
    tags: text('tags').array().notNull(),
    state: text('state').$type<'pending' | 'mined' | 'dropped'>().notNull(),
    sentAt: instant('sent_at').notNull().defaultNow(),
  },
  (table) => [
    index('transactions_by_nonce').on(table.chainId, table.sender, table.nonce),
    index('transactions_pending').on(table.chainId, table.sender).where(sql`state = 'pending'`),
    index('transactions_by_tag').using('gin', table.tags),
  ],
)

export type Checkpoint = { number: number; hash: Hash }

/** How far a reader has got: a follower through blocks, or a consumer through the index's events. */
export const cursors = recourse.table('cursors', {
  name: text('name').primaryKey(),
  position: whole('position').notNull(),
  /** A follower's recent blocks, newest first, for finding where a reorganisation forked. */
  checkpoints: json('checkpoints').$type<Checkpoint[]>().notNull().default([]),
})

/** The payments of genuine operators. */
export const payments = recourse.table(
  'payments',
  {
    paymentHash: hash('payment_hash').primaryKey(),
    chainId: chainId(),
    blockNumber: whole('block_number').notNull(),
    operator: address('operator').notNull(),
    payer: address('payer').notNull(),
    receiver: address('receiver').notNull(),
    token: address('token').notNull(),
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
    chainId: chainId(),
    blockNumber: whole('block_number').notNull(),
    logIndex: integer('log_index').notNull(),
    /** The block's, in Unix seconds. */
    time: whole('time').notNull(),
    transactionHash: hash('transaction_hash').notNull(),
    paymentHash: hash('payment_hash').notNull(),
    type: text('type').$type<EventType>().notNull(),
    amount: uint('amount'),
    requestKey: hash('request_key'),
  },
  (table) => [
    unique('events_by_position').on(table.chainId, table.blockNumber, table.logIndex),
    index('events_by_payment').on(table.paymentHash),
    index('events_by_request').on(table.requestKey).where(sql`request_key is not null`),
  ],
)

/** The payments for which a facilitator has reported success, which it does once. */
export const settlements = recourse.table('settlements', {
  paymentHash: hash('payment_hash').primaryKey(),
  reportedAt: instant('reported_at').notNull().defaultNow(),
})

/** The Bazaar catalogue. */
export const resources = recourse.table(
  'resources',
  {
    url: text('url').notNull(),
    /** The HTTP method, or an MCP tool's name. */
    method: text('method').notNull(),
    payTo: address('pay_to').notNull(),
    scheme: text('scheme').notNull(),
    type: text('type').notNull(),
    listing: json('listing').$type<{ accepts: object[] }>().notNull(),
    updatedAt: instant('updated_at').notNull().defaultNow(),
  },
  (table) => [primaryKey({ columns: [table.url, table.method, table.payTo, table.scheme] })],
)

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
    id: hash('id').primaryKey(),
    chainId: chainId(),
    operator: address('operator').notNull(),
    /** The receiver that the paywall is set up for, whose keepers see to it. A route may pay another. */
    merchant: address('merchant').notNull(),
    /** Null for `exact`. */
    paymentInfo: text('payment_info'),
    requestDigest: hash('request_digest'),
    state: text('state').$type<SaleState>().notNull(),
    /** The part of the price that was not used, and is the payer's. */
    rebate: uint('rebate').notNull().default(sql`0`),
    /** The chain's time at which a keeper next looks at it. Null once there is nothing left to do. */
    dueAt: whole('due_at'),
    /** Until when one process has it. */
    leaseUntil: instant('lease_until'),
    /** What the merchant ended with, fees included. Set when the payment has ended. */
    kept: uint('kept'),
    head: json('head').$type<StoredHead>(),
    body: bytes('body'),
    bodyExpiresAt: instant('body_expires_at'),
    createdAt: instant('created_at').notNull().defaultNow(),
  },
  (table) => [
    index('sales_due')
      .on(table.chainId, table.operator, table.merchant, table.dueAt)
      .where(sql`due_at is not null`),
    index('sales_with_body').on(table.bodyExpiresAt).where(sql`body is not null`),
  ],
)

/** The tabs that a paywall has taken. Each has a row in `sales` too, through which a keeper acts on chain. */
export const tabs = recourse.table(
  'tabs',
  {
    /** The hash of its deposit. */
    id: hash('id').primaryKey(),
    chainId: chainId(),
    operator: address('operator').notNull(),
    merchant: address('merchant').notNull(),
    paymentInfo: text('payment_info').notNull(),
    /** Once this is false, no voucher is ever taken again. */
    isOpen: boolean('is_open').notNull().default(true),
    /** The end of its duration, by the chain's clock and by the database's. A request reads only the second. */
    endsAt: whole('ends_at').notNull(),
    openUntil: instant('open_until').notNull(),
    usedAt: instant('used_at').notNull().defaultNow(),
    /** The prices of all its requests, and how much of that was not charged. */
    priced: uint('priced').notNull().default(sql`0`),
    credited: uint('credited').notNull().default(sql`0`),
    /** The voucher with the highest total. */
    total: uint('total').notNull().default(sql`0`),
    sequence: whole('sequence').notNull().default(0),
    signature: text('signature').$type<Hex>().notNull().default('0x'),
    /** What it is closed with. Set once it is stopped and its last request has ended. */
    claim: uint('claim'),
    /** Until its stored responses are deleted, all at once. An index on their expiry would slow each request. */
    hasBodies: boolean('has_bodies').notNull().default(true),
  },
  (table) => [
    index('tabs_unclaimed')
      .on(table.chainId, table.operator, table.merchant)
      .where(sql`claim is null`),
  ],
)

/** One row for each voucher that bought a request. Only the function `book_charges` adds or ends one. */
export const charges = recourse.table(
  'charges',
  {
    tab: hash('tab').notNull(),
    sequence: whole('sequence').notNull(),
    requestDigest: hash('request_digest').notNull(),
    price: uint('price').notNull(),
    /** Null while the request runs. */
    charged: uint('charged'),
    leaseUntil: instant('lease_until').notNull(),
    head: json('head').$type<StoredHead>(),
    body: bytes('body'),
    bodyExpiresAt: instant('body_expires_at'),
  },
  (table) => [primaryKey({ columns: [table.tab, table.sequence] })],
)

/** Counts of free requests. The buyer '' is all of them together. */
export const quotas = recourse.table(
  'quotas',
  {
    name: text('name').notNull(),
    periodEnd: whole('period_end').notNull(),
    buyer: text('buyer').notNull(),
    used: integer('used').notNull(),
  },
  (table) => [primaryKey({ columns: [table.name, table.periodEnd, table.buyer] })],
)

/** What an arbiter has to see to: a refund request, which is a case, or a delivery payment. */
export const matters = recourse.table(
  'matters',
  {
    /** The request's key, or the payment's hash. */
    id: hash('id').primaryKey(),
    kind: text('kind').$type<'case' | 'delivery'>().notNull(),
    chainId: chainId(),
    arbiter: address('arbiter').notNull(),
    paymentHash: hash('payment_hash').notNull(),
    paymentInfo: text('payment_info').notNull(),
    payer: address('payer').notNull(),
    receiver: address('receiver').notNull(),
    stage: text('stage').notNull(),
    deadline: whole('deadline').notNull(),
    /** JSON, which the arbiter package defines. */
    data: text('data').notNull(),
    version: integer('version').notNull().default(0),
    /** Its timer, in the chain's time. Null when there is nothing to do. */
    dueAt: whole('due_at').default(0),
    /** Counts the times that it was made due, so that a worker does not put off what has happened meanwhile. */
    wakes: integer('wakes').notNull().default(0),
    leaseUntil: instant('lease_until'),
  },
  (table) => [
    index('matters_due')
      .on(table.chainId, table.arbiter, table.dueAt)
      .where(sql`due_at is not null`),
    index('matters_by_payment').on(table.paymentHash),
    index('matters_cases')
      .on(table.chainId, table.arbiter, table.deadline)
      .where(sql`kind = 'case'`),
  ],
)

/** All that was said and decided in a matter. A trigger refuses to change or delete a row. */
export const audit = recourse.table(
  'audit',
  {
    id: bigserial('id', { mode: 'number' }).primaryKey(),
    matterId: hash('matter_id').notNull(),
    /** JSON: a `CaseEntry`. */
    entry: text('entry').notNull(),
    writtenAt: instant('written_at').notNull().defaultNow(),
  },
  (table) => [index('audit_by_matter').on(table.matterId)],
)

/** Evidence and judged responses, by IPFS content id. */
export const contents = recourse.table('contents', {
  cid: text('cid').primaryKey(),
  bytes: bytes('bytes').notNull(),
  keepUntil: whole('keep_until').notNull(),
})

/** Sign-in sessions, and with no address the nonces that open one. Only a digest of each secret is kept. */
export const sessions = recourse.table('sessions', {
  digest: text('digest').primaryKey(),
  address: address('address'),
  expiresAt: instant('expires_at').notNull(),
})

/** Each revealed fulfillment that an oracle has seen, and what it made of it. */
export const reviews = recourse.table(
  'reviews',
  {
    chainId: chainId(),
    oracle: address('oracle').notNull(),
    fulfillmentUid: hash('fulfillment_uid').notNull(),
    escrowUid: hash('escrow_uid').notNull(),
    solver: address('solver').notNull(),
    rank: uint('rank').notNull(),
    blockNumber: uint('block_number').notNull(),
    /** Written, with its log, before the vote is sent. */
    verdict: text('verdict').$type<'pass' | 'fail'>(),
    reason: text('reason'),
    log: bytes('log'),
    logHash: hash('log_hash'),
    attempts: integer('attempts').notNull().default(0),
    /** Null when there is nothing more to do. */
    dueAt: instant('due_at').defaultNow(),
    leaseUntil: instant('lease_until'),
  },
  (table) => [
    primaryKey({ columns: [table.chainId, table.oracle, table.fulfillmentUid] }),
    index('reviews_due')
      .on(table.chainId, table.oracle, table.dueAt)
      .where(sql`due_at is not null`),
    index('reviews_by_log').on(table.logHash).where(sql`log_hash is not null`),
  ],
)

/** Jobs and their results, as CAR files, by the content id of their root. */
export const archives = recourse.table('archives', {
  cid: text('cid').primaryKey(),
  car: bytes('car').notNull(),
  keepUntil: whole('keep_until').notNull(),
})
