import { deleteInSteps, ROWS_PER_STEP, type TableSet } from '@recourse/runtime/internal/database'
import { lt } from 'drizzle-orm'
import { archives } from './schema.js'

export const oracleTables: TableSet = {
  owner: 'oracle',
  migrations: [
    {
      name: 'index what is pruned and forgotten',
      statements: [
        'create index archives_by_expiry on recourse.archives (keep_until)',
        'create index reviews_unjudged on recourse.reviews (chain_id, oracle) where verdict is null',
      ],
    },
  ],
  async prune(db) {
    await deleteInSteps(db, archives, {
      where: lt(archives.keepUntil, Math.floor(Date.now() / 1000)),
      by: [archives.keepUntil],
      rowsPerStep: ROWS_PER_STEP.withFile,
    })
  },
}
