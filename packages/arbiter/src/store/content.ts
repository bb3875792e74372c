import { RecourseError } from '@recourse/core'
import type { Db } from '@recourse/runtime/internal/database'
import { eq, sql } from 'drizzle-orm'
import { contents } from './schema.js'

/** What `ipfs add --cid-version=1` gives: raw leaves of 256 KiB in a balanced tree. */
export async function cidOf(bytes: Uint8Array): Promise<string> {
  const [{ importBytes }, { fixedSize }, { balanced }] = await Promise.all([
    import('ipfs-unixfs-importer'),
    import('ipfs-unixfs-importer/chunker'),
    import('ipfs-unixfs-importer/layout'),
  ])
  const { cid } = await importBytes(
    bytes,
    { put: async (cid) => cid },
    {
      cidVersion: 1,
      rawLeaves: true,
      reduceSingleLeafToSelf: true,
      chunker: fixedSize({ chunkSize: 262_144 }),
      layout: balanced({ maxChildrenPerNode: 174 }),
    },
  )
  return cid.toString()
}

/** Stores bytes under their content id, at least until `keepUntil`, in Unix seconds. */
export async function putContent(
  db: Db,
  bytes: Uint8Array,
  keepUntil = Number.MAX_SAFE_INTEGER,
): Promise<string> {
  const cid = await cidOf(bytes)
  await db
    .insert(contents)
    .values({ cid, bytes, keepUntil })
    .onConflictDoUpdate({
      target: contents.cid,
      set: { keepUntil: sql`greatest(${contents.keepUntil}, excluded.keep_until)` },
    })
  return cid
}

export class CorruptContentError extends RecourseError {
  override name = 'CorruptContentError'
}

export async function getContent(
  db: Db,
  cid: string,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const [row] = await db
    .select({ bytes: contents.bytes })
    .from(contents)
    .where(eq(contents.cid, cid))
  if (!row) return undefined
  if ((await cidOf(row.bytes)) === cid) return new Uint8Array(row.bytes)
  throw new CorruptContentError(`What is stored as ${cid} does not match that content id.`)
}
