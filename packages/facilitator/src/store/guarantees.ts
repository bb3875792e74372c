import type { Db } from '@recourse/runtime/internal/database'
import { and, eq, lt, sql } from 'drizzle-orm'
import type { Hash } from 'viem'
import { guaranteedRelays } from './schema.js'

/** How many transactions one action on one payment may have, beyond the relay's rate limits. */
export type Guarantee = { paymentHash: Hash; action: string; tries: number }

/** Takes one of the tries, which all instances share, and says whether there was one. */
export async function takeTry(db: Db, { paymentHash, action, tries }: Guarantee): Promise<boolean> {
  const taken = await db
    .insert(guaranteedRelays)
    .values({ paymentHash, action, used: 1 })
    .onConflictDoUpdate({
      target: [guaranteedRelays.paymentHash, guaranteedRelays.action],
      set: { used: sql`${guaranteedRelays.used} + 1`, usedAt: sql`now()` },
      setWhere: lt(guaranteedRelays.used, tries),
    })
    .returning({ used: guaranteedRelays.used })
  return taken.length > 0
}

export async function returnTry(db: Db, { paymentHash, action }: Guarantee): Promise<void> {
  await db
    .update(guaranteedRelays)
    .set({ used: sql`${guaranteedRelays.used} - 1` })
    .where(and(eq(guaranteedRelays.paymentHash, paymentHash), eq(guaranteedRelays.action, action)))
}
