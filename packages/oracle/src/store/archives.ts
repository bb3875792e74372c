import type { Db } from '@recourse/runtime/internal/database'
import { eq, sql } from 'drizzle-orm'
import { archives } from './schema.js'

/** Keeps a CAR, which the caller has checked against `cid`, at least until `keepUntil`, in Unix seconds. */
export async function putArchive(
  db: Db,
  cid: string,
  car: Uint8Array,
  keepUntil: number,
): Promise<void> {
  await db
    .insert(archives)
    .values({ cid, car, keepUntil })
    .onConflictDoUpdate({
      target: archives.cid,
      set: { keepUntil: sql`greatest(${archives.keepUntil}, excluded.keep_until)` },
    })
}

export async function getArchive(db: Db, cid: string): Promise<Uint8Array | undefined> {
  const [row] = await db.select({ car: archives.car }).from(archives).where(eq(archives.cid, cid))
  return row?.car
}
