import type { Db } from '@recourse/runtime/internal/database'
import { ageOfOldest } from '@recourse/runtime/internal/service'
import { and, eq, isNotNull, sql } from 'drizzle-orm'
import type { Address } from 'viem'
import { reviews } from './schema.js'

/** For how long the oldest review has been due, whether or not it is running. */
export async function reviewAge(db: Db, chainId: number, oracle: Address): Promise<number> {
  const [row] = await db
    .select({ age: ageOfOldest(sql`${reviews.dueAt}`) })
    .from(reviews)
    .where(and(eq(reviews.chainId, chainId), eq(reviews.oracle, oracle), isNotNull(reviews.dueAt)))
  return row?.age ?? 0
}
