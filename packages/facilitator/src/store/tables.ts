import { daysAgo, type TableSet } from '@recourse/runtime/internal/database'
import { lt } from 'drizzle-orm'
import { resources, settlements } from './schema.js'

export const facilitatorTables: TableSet = {
  owner: 'facilitator',
  migrations: [],
  async prune(db) {
    // A settlement outlives the transaction that could report it again.
    await db.delete(settlements).where(lt(settlements.reportedAt, daysAgo(7)))
    await db.delete(resources).where(lt(resources.updatedAt, daysAgo(30)))
  },
}
