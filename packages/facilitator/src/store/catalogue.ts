import type { Db } from '@recourse/runtime/internal/database'
import { and, asc, desc, eq, sql } from 'drizzle-orm'
import type { Address } from 'viem'
import { resources } from './schema.js'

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
  const where = and(
    type ? eq(resources.type, type) : undefined,
    payTo ? eq(resources.payTo, payTo) : undefined,
    scheme ? eq(resources.scheme, scheme) : undefined,
  )
  const rows = await db
    .select()
    .from(resources)
    .where(where)
    .orderBy(desc(resources.updatedAt), asc(resources.url))
    .limit(limit)
    .offset(offset)
  return { rows, total: await db.$count(resources, where) }
}
