import type { TableSet } from '@recourse/runtime/internal/database'
import { lt } from 'drizzle-orm'
import { contents } from './schema.js'

export const arbiterTables: TableSet = {
  owner: 'arbiter',
  migrations: [],
  async prune(db) {
    await db.delete(contents).where(lt(contents.keepUntil, Math.floor(Date.now() / 1000)))
  },
}
