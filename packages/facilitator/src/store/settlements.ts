import type { Db } from '@recourse/runtime/internal/database'
import type { Hash } from 'viem'
import { settlements } from './schema.js'

/** For each hash, whether this is the first time that any instance reports it as settled. */
export async function reportOnce(db: Db, hashes: Hash[]): Promise<boolean[]> {
  const values = [...new Set(hashes)].sort().map((paymentHash) => ({ paymentHash }))
  const rows = await db
    .insert(settlements)
    .values(values)
    .onConflictDoNothing()
    .returning({ hash: settlements.paymentHash })
  const fresh = new Set(rows.map(({ hash }) => hash))
  return hashes.map((hash) => fresh.delete(hash))
}
