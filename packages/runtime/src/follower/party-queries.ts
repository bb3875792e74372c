import { type PaymentInfo, parsePaymentInfo } from '@recourse/core'
import { and, desc, eq, inArray, type SQL, sql } from 'drizzle-orm'
import type { Address, Hash } from 'viem'
import type { Db } from '../database/database.js'
import { events, payments } from './schema.js'

export type Party = { payer: Address } | { receiver: Address }
export type PaymentFilter = { chainId: number; party: Party; tokens: Address[] }

/** Where a payment was opened on the chain. */
export type PaymentPosition = { blockNumber: number; logIndex: number }

export type IndexedPayment = {
  paymentHash: Hash
  paymentInfo: PaymentInfo
  createdAt: number
  position: PaymentPosition
}

/** A page that starts `after` a payment costs the same however far back that is. An `offset` reads all that it skips. */
export type PaymentPage = { limit: number; offset?: number; after?: PaymentPosition | undefined }

/** Newest first. It merges the newest of each operator and token, so that it never reads a payment to leave it out. */
export function listPayments(
  db: Db,
  filter: PaymentFilter & { operators: Address[] },
  { limit, offset = 0, after }: PaymentPage,
): Promise<IndexedPayment[]> {
  const newest = (blocks: SQL) => sql`(
    select payment_hash, block_number from ${payments}
    where ${ofParty(filter)} and operator = operators.name and token = tokens.name and ${blocks}
    order by -block_number fetch first (${limit + offset}::int) rows with ties
  )`
  const candidates = after
    ? sql`(${newest(inRestOfBlock(after))} union all ${newest(sql`-block_number > ${-after.blockNumber}`)})`
    : newest(sql`true`)

  const hashes = sql`array(
    select payment_hash
    from ${each(filter.operators)} as operators (name), ${each(filter.tokens)} as tokens (name),
      lateral ${candidates} as candidates
    order by block_number desc fetch first (${limit + offset}::int) rows with ties
  )`
  return readPayments(db, sql`${payments.paymentHash} = any(${hashes})`, limit, offset)
}

export async function findPayment(
  db: Db,
  { chainId, tokens }: Omit<PaymentFilter, 'party'>,
  paymentHash: Hash,
): Promise<IndexedPayment | undefined> {
  const where = and(
    eq(payments.paymentHash, paymentHash),
    eq(payments.chainId, chainId),
    inArray(payments.token, tokens),
  )
  return (await readPayments(db, where, 1, 0))[0]
}

/** Steps through the party's index from one operator to the next, since `distinct` would read every payment. */
export async function operatorsOf(db: Db, filter: PaymentFilter): Promise<Address[]> {
  const after = (previous: SQL) => sql`(
    select operator from ${payments} where ${ofParty(filter)} and operator > ${previous}
    order by operator, token, -block_number limit 1
  )`
  const rows = await db.select({ operator: sql<Address>`name` }).from(sql`(
    with recursive found (name) as (
      select ${after(sql`''`)} union all select ${after(sql`name`)} from found where name is not null
    )
    select distinct found.name from found, ${each(filter.tokens)} as tokens (name), lateral (
      select from ${payments} where ${ofParty(filter)} and operator = found.name and token = tokens.name
      order by -block_number limit 1
    ) as newest
  ) as operators`)
  return rows.map(({ operator }) => operator)
}

const isOpening = inArray(events.type, ['payment.held', 'payment.charged'])

function inRestOfBlock({ blockNumber, logIndex }: PaymentPosition): SQL {
  return sql`-block_number = ${-blockNumber} and (
    select log_index from ${events} where payment_hash = payments.payment_hash and ${isOpening} limit 1
  ) < ${logIndex}`
}

async function readPayments(
  db: Db,
  where: SQL | undefined,
  limit: number,
  offset: number,
): Promise<IndexedPayment[]> {
  const opening = db
    .select({ time: events.time, logIndex: events.logIndex })
    .from(events)
    .where(and(eq(events.paymentHash, payments.paymentHash), isOpening))
    .limit(1)
    .as('opening')
  const rows = await db
    .select({
      paymentHash: payments.paymentHash,
      paymentInfo: payments.paymentInfo,
      createdAt: opening.time,
      blockNumber: payments.blockNumber,
      logIndex: opening.logIndex,
    })
    .from(payments)
    .crossJoinLateral(opening)
    .where(where)
    .orderBy(desc(payments.blockNumber), desc(opening.logIndex))
    .limit(limit)
    .offset(offset)
  return rows.map(({ paymentInfo, blockNumber, logIndex, ...row }) => ({
    ...row,
    paymentInfo: parsePaymentInfo(paymentInfo),
    position: { blockNumber, logIndex },
  }))
}

function ofParty({ chainId, party }: PaymentFilter): SQL | undefined {
  return and(
    eq(payments.chainId, chainId),
    'payer' in party ? eq(payments.payer, party.payer) : eq(payments.receiver, party.receiver),
  )
}

function each(addresses: Address[]): SQL {
  return sql`unnest(${sql.param([...new Set(addresses)])}::text[])`
}
