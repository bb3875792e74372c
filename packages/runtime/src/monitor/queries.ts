import { and, desc, eq, type SQL, sql } from 'drizzle-orm'
import type { Address } from 'viem'
import { inSeconds } from '../database/columns.js'
import type { Db } from '../database/database.js'
import { transactions } from '../sender/schema.js'

export type Key = { chainId: number; address: Address }

const LATELY_SECONDS = 60

const ofKey = ({ chainId, address }: Key): SQL | undefined =>
  and(eq(transactions.chainId, chainId), eq(transactions.sender, address))

/** The age in seconds of the earliest of some times, or 0 if there is none or it is still to come. */
export const ageOfOldest = (time: SQL): SQL<number> =>
  sql`greatest(0, extract(epoch from now() - min(${time})))::float8`.mapWith(Number)

/** How long the oldest unmined transaction has waited since it was last signed. */
export async function transactionAge(db: Db, key: Key): Promise<number> {
  const [row] = await db
    .select({ age: ageOfOldest(sql`${transactions.sentAt}`) })
    .from(transactions)
    .where(and(ofKey(key), sql`${transactions.state} = 'pending'`))
  return row?.age ?? 0
}

/** How long the oldest unfinished job has waited, in the queues of one kind, such as `webhook`. */
export async function jobAge(db: Db, kind: string): Promise<number> {
  // pg-boss has an index on just this condition, so finished jobs are not read.
  const [row] = await db
    .select({ age: ageOfOldest(sql`created_on`) })
    .from(sql`recourse_jobs.job`)
    .where(sql`state < 'active' and split_part(name, '-', 1) = ${kind}`)
  return row?.age ?? 0
}

/** Whether any instance has just sent a transaction with this key. */
export async function hasSentLately(db: Db, key: Key): Promise<boolean> {
  const [newest] = await db
    .select({ isRecent: sql<boolean>`${transactions.sentAt} > ${inSeconds(-LATELY_SECONDS)}` })
    .from(transactions)
    .where(ofKey(key))
    .orderBy(desc(transactions.nonce))
    .limit(1)
  return newest?.isRecent ?? false
}
