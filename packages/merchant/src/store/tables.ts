import { daysAgo, type TableSet } from '@recourse/runtime/internal/database'
import { and, inArray, isNotNull, isNull, lt, sql } from 'drizzle-orm'
import { buyers, charges, quotas, sales, tabs, unearnedSales } from './schema.js'
import { unearnedMigration } from './unearned.js'

export const merchantTables: TableSet = {
  owner: 'merchant',
  migrations: [unearnedMigration],
  async prune(db) {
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
    await db.delete(unearnedSales).where(lt(unearnedSales.createdAt, daysAgo(1)))
    await db.delete(buyers).where(lt(buyers.boughtAt, daysAgo(90)))
    await db.delete(quotas).where(lt(quotas.periodEnd, Math.floor(Date.now() / 1000)))
  },
}
