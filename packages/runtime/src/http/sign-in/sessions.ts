import { createHash, randomBytes } from 'node:crypto'
import { and, eq, gt, isNull, type SQL, sql } from 'drizzle-orm'
import type { Address } from 'viem'
import type { Db } from '../../database/database.js'
import { sessions } from './schema.js'

const digestOf = (secret: string): string => createHash('sha256').update(secret).digest('hex')
const isLive = (secret: string): SQL | undefined =>
  and(eq(sessions.digest, digestOf(secret)), gt(sessions.expiresAt, sql`now()`))

/** Makes a secret that lasts this long: a session's token, or with no address a nonce to sign in with. */
export async function issueSecret(db: Db, seconds: number, address?: Address): Promise<string> {
  const secret = randomBytes(24).toString('hex')
  const expiresAt = sql`now() + make_interval(secs => ${seconds})`
  await db.insert(sessions).values({ digest: digestOf(secret), address, expiresAt })
  return secret
}

/** True once for each nonce. */
export async function spendNonce(db: Db, nonce: string): Promise<boolean> {
  const rows = await db
    .delete(sessions)
    .where(and(isLive(nonce), isNull(sessions.address)))
    .returning()
  return rows.length > 0
}

export async function findSession(db: Db, token: string): Promise<Address | undefined> {
  const [row] = await db.select().from(sessions).where(isLive(token))
  return row?.address ?? undefined
}

export async function endSession(db: Db, token: string): Promise<void> {
  await db.delete(sessions).where(eq(sessions.digest, digestOf(token)))
}
