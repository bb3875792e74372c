import type { Db } from '@recourse/runtime/internal/database'
import { and, asc, desc, eq, sql, sum } from 'drizzle-orm'
import type { Address } from 'viem'
import { resourceCounts, resources } from './schema.js'

export type Resource = typeof resources.$inferSelect
export type ResourceQuery = {
  type?: string | undefined
  payTo?: Address | undefined
  scheme?: string | undefined
  limit: number
  offset: number
}

export async function saveResource(db: Db, resource: Omit<Resource, 'updatedAt'>): Promise<void> {
  await db
    .insert(resources)
    .values(resource)
    .onConflictDoUpdate({
      target: [resources.url, resources.method, resources.payTo, resources.scheme],
      set: { listing: resource.listing, updatedAt: sql`now()` },
    })
}

export async function listResources(
  db: Db,
  { type, payTo, scheme, limit, offset }: ResourceQuery,
): Promise<{ rows: Resource[]; total: number }> {
  const ofKind = (table: typeof resources | typeof resourceCounts) =>
    and(type ? eq(table.type, type) : undefined, scheme ? eq(table.scheme, scheme) : undefined)
  const [counted] = await db
    .select({ total: sum(resourceCounts.count) })
    .from(resourceCounts)
    .where(and(eq(resourceCounts.payTo, payTo ?? ''), ofKind(resourceCounts)))
  const total = Number(counted?.total ?? 0)
  if (offset >= total) return { rows: [], total }

  const rows = await db
    .select()
    .from(resources)
    .where(and(payTo && eq(resources.payTo, payTo), ofKind(resources)))
    .orderBy(desc(resources.updatedAt), asc(resources.url))
    .limit(limit)
    .offset(offset)
  return { rows, total }
}
