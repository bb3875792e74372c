import type { Db } from '@recourse/runtime/internal/database'
import { and, asc, eq, gte, isNull, lt, or, sql } from 'drizzle-orm'
import type { Address } from 'viem'
import { arbiterTasks } from './schema.js'

/** The earliest timer at or after `from` among the tasks that no process has leased. A timer of 0 means "at once". */
export async function findNextDueAt(
  db: Db,
  { chainId, arbiter }: { chainId: number; arbiter: Address },
  from = 0,
): Promise<number | undefined> {
  const { dueAt, leaseUntil } = arbiterTasks
  const own = and(eq(arbiterTasks.chainId, chainId), eq(arbiterTasks.arbiter, arbiter))
  const [next] = await db
    .select({ dueAt })
    .from(arbiterTasks)
    .where(and(own, gte(dueAt, from), or(isNull(leaseUntil), lt(leaseUntil, sql`now()`))))
    .orderBy(asc(dueAt))
    .limit(1)
  return next?.dueAt ?? undefined
}
