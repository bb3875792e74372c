import type { TableSet } from '@recourse/runtime/internal/database'
import { lt } from 'drizzle-orm'
import { archives } from './schema.js'

export const oracleTables: TableSet = {
  owner: 'oracle',
  migrations: [],
  async prune(db) {
    await db.delete(archives).where(lt(archives.keepUntil, Math.floor(Date.now() / 1000)))
  },
}
