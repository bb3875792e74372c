import { type Db, daysAgo, inSeconds } from '@recourse/runtime/internal/database'
import { and, eq, gt, lt, or, sql } from 'drizzle-orm'
import type { Address } from 'viem'
import type { Scope } from './sales.js'
import { keepers, operators } from './schema.js'

/** One receiver on one chain, on whichever operator. */
export type Receiver = Omit<Scope, 'operator'>

export type Heartbeat = Omit<typeof keepers.$inferSelect, 'aliveUntil' | keyof Receiver>

export async function saveHeartbeat(
  db: Db,
  receiver: Receiver,
  heartbeat: Heartbeat,
  aliveSeconds: number,
): Promise<void> {
  const values = { ...heartbeat, ...receiver, aliveUntil: inSeconds(aliveSeconds) }
  await db.insert(keepers).values(values).onConflictDoUpdate({ target: keepers.id, set: values })
}

/** Deletes a keeper's row, and any that one which died left long ago. */
export async function forgetKeeper(db: Db, id: string): Promise<void> {
  await db.delete(keepers).where(or(eq(keepers.id, id), lt(keepers.aliveUntil, daysAgo(1))))
}

export function findLiveKeepers(db: Db, { chainId, merchant }: Receiver): Promise<Heartbeat[]> {
  const own = and(eq(keepers.chainId, chainId), eq(keepers.merchant, merchant))
  return db
    .select()
    .from(keepers)
    .where(and(own, gt(keepers.aliveUntil, sql`now()`)))
}

export async function findRecordedOperators(
  db: Db,
  { chainId, merchant }: Receiver,
): Promise<Address[]> {
  const rows = await db
    .select({ operator: operators.operator })
    .from(operators)
    .where(and(eq(operators.chainId, chainId), eq(operators.merchant, merchant)))
  return rows.map(({ operator }) => operator)
}

export async function recordOperator(db: Db, scope: Scope): Promise<void> {
  await db.insert(operators).values(scope).onConflictDoNothing()
}
