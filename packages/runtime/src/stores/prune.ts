import { and, inArray, isNotNull, isNull, lt, ne, type SQL, sql } from 'drizzle-orm'
import type { Db } from '../database.js'
import {
  archives,
  charges,
  contents,
  quotas,
  resources,
  sales,
  sessions,
  settlements,
  tabs,
  transactions,
} from '../schema.js'

const daysAgo = (days: number): SQL => sql`now() - make_interval(days => ${days})`

/** Deletes what has no more use. A settlement outlives the transaction that could report it again. */
export async function prune(db: Db): Promise<void> {
  await db
    .update(sales)
    .set({ body: null })
    .where(and(isNotNull(sales.body), lt(sales.bodyExpiresAt, sql`now()`)))
  await db.execute(sql`
    with emptied as (
      update ${tabs} set has_bodies = false where has_bodies and claim is not null
        and not exists (select from ${charges} where tab = id and body_expires_at > now())
      returning id
    )
    update ${charges} set head = null, body = null where tab in (select id from emptied)`)
  const spent = db
    .delete(tabs)
    .where(and(isNotNull(tabs.claim), lt(tabs.openUntil, daysAgo(90))))
    .returning({ id: tabs.id })
  const gone = db.$with('gone').as(spent)
  await db
    .with(gone)
    .delete(charges)
    .where(inArray(charges.tab, db.select().from(gone)))
  await db.delete(sales).where(and(isNull(sales.dueAt), lt(sales.createdAt, daysAgo(90))))
  await db
    .delete(transactions)
    .where(and(ne(transactions.state, 'pending'), lt(transactions.sentAt, daysAgo(1))))
  await db.delete(settlements).where(lt(settlements.reportedAt, daysAgo(7)))
  await db.delete(resources).where(lt(resources.updatedAt, daysAgo(30)))
  await db.delete(sessions).where(lt(sessions.expiresAt, sql`now()`))

  const now = Math.floor(Date.now() / 1000)
  await db.delete(quotas).where(lt(quotas.periodEnd, now))
  await db.delete(archives).where(lt(archives.keepUntil, now))
  await db.delete(contents).where(lt(contents.keepUntil, now))
}
