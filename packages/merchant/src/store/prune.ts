import {
  type Db,
  daysAgo,
  deleteInSteps,
  inSteps,
  nextStep,
  ROWS_PER_STEP,
} from '@recourse/runtime/internal/database'
import {
  and,
  asc,
  between,
  desc,
  eq,
  gt,
  inArray,
  isNotNull,
  isNull,
  lt,
  notExists,
  or,
  sql,
} from 'drizzle-orm'
import type { Hash } from 'viem'
import { buyers, charges, quotas, sales, tabs, unearnedSales } from './schema.js'

const KEEP_DAYS = 90
const TABS_PER_STEP = 100

export async function pruneMerchant(db: Db): Promise<void> {
  await emptySales(db)
  await emptyTabs(db)
  await deleteTabs(db)
  await deleteInSteps(db, sales, {
    where: and(isNull(sales.dueAt), lt(sales.createdAt, daysAgo(KEEP_DAYS))),
    by: [sales.createdAt],
  })
  await deleteInSteps(db, unearnedSales, {
    where: lt(unearnedSales.createdAt, daysAgo(1)),
    by: [unearnedSales.createdAt],
  })
  await deleteInSteps(db, buyers, {
    where: lt(buyers.boughtAt, daysAgo(90)),
    by: [buyers.boughtAt],
  })
  await deleteInSteps(db, quotas, {
    where: lt(quotas.periodEnd, Math.floor(Date.now() / 1000)),
    by: [quotas.periodEnd],
  })
}

/** Deletes the stored responses that have expired. */
function emptySales(db: Db): Promise<void> {
  const expired = {
    where: and(isNotNull(sales.body), lt(sales.bodyExpiresAt, sql`now()`)),
    by: [sales.bodyExpiresAt],
    rowsPerStep: ROWS_PER_STEP.withBody,
  }
  return inSteps(async () => {
    const rows = await db
      .update(sales)
      .set({ body: null })
      .where(nextStep(sales, expired))
      .returning({ id: sales.id })
    return rows.length === expired.rowsPerStep
  })
}

const isFresh = sql<boolean>`coalesce(${charges.bodyExpiresAt} > now(), false)`

/** Deletes the stored responses of each closed tab whose last response has expired. */
function emptyTabs(db: Db): Promise<void> {
  const isLastFresh = db
    .select({ isFresh })
    .from(charges)
    .where(eq(charges.tab, tabs.id))
    .orderBy(desc(charges.sequence))
    .limit(1)
  let after: Hash = '0x'

  return inSteps(async () => {
    const closed = await db
      .select({ id: tabs.id, isFresh: sql<boolean | null>`${isLastFresh}` })
      .from(tabs)
      .where(and(isNotNull(tabs.claim), tabs.hasBodies, gt(tabs.id, after)))
      .orderBy(asc(tabs.id))
      .limit(TABS_PER_STEP)
    for (const { id, isFresh } of closed) {
      if (!isFresh) await emptyTab(db, id)
      after = id
    }
    return closed.length === TABS_PER_STEP
  })
}

/** If an earlier response is still to be kept, it stops there, and a later prune tries again. */
function emptyTab(db: Db, id: Hash): Promise<void> {
  const ofTab = eq(charges.tab, id)
  let after = -1

  return inSteps(async () => {
    const page = await db
      .select({ sequence: charges.sequence, isFresh })
      .from(charges)
      .where(and(ofTab, gt(charges.sequence, after)))
      .orderBy(asc(charges.sequence))
      .limit(ROWS_PER_STEP.withBody)
    if (page.some(({ isFresh }) => isFresh)) return false

    const last = page.at(-1)?.sequence
    if (last === undefined) {
      await db.update(tabs).set({ hasBodies: false }).where(eq(tabs.id, id))
      return false
    }
    const isStored = or(isNotNull(charges.head), isNotNull(charges.body))
    await db
      .update(charges)
      .set({ head: null, body: null })
      .where(and(ofTab, between(charges.sequence, after + 1, last), isStored))
    after = last
    return true
  })
}

/** A tab goes after its requests, so a prune that is cut short leaves none of them behind for good. */
function deleteTabs(db: Db): Promise<void> {
  return inSteps(async () => {
    const old = await db
      .select({ id: tabs.id })
      .from(tabs)
      .where(and(isNotNull(tabs.claim), lt(tabs.openUntil, daysAgo(KEEP_DAYS))))
      .orderBy(asc(tabs.openUntil))
      .limit(TABS_PER_STEP)
    const ids = old.map(({ id }) => id)
    if (ids.length === 0) return false

    await deleteInSteps(db, charges, {
      where: inArray(charges.tab, ids),
      by: [charges.tab, charges.sequence],
    })
    const left = db.select({ one: sql`1` }).from(charges).where(eq(charges.tab, tabs.id))
    const gone = await db
      .delete(tabs)
      .where(and(inArray(tabs.id, ids), notExists(left)))
      .returning({ id: tabs.id })
    return gone.length === TABS_PER_STEP
  })
}
