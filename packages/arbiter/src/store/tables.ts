import { deleteInSteps, ROWS_PER_STEP, type TableSet } from '@recourse/runtime/internal/database'
import { lt } from 'drizzle-orm'
import { contents } from './schema.js'

export const arbiterTables: TableSet = {
  owner: 'arbiter',
  migrations: [
    {
      name: 'index what is listed and pruned',
      statements: [
        "create index matters_open on recourse.matters (chain_id, arbiter, deadline, id) where kind = 'case' and stage <> 'closed'",
        "create index matters_closed on recourse.matters (chain_id, arbiter, deadline desc, id) where kind = 'case' and stage = 'closed'",
        "create index matters_closed_by_payer on recourse.matters (chain_id, arbiter, payer, (-deadline), id) where kind = 'case' and stage = 'closed'",
        "create index matters_closed_by_receiver on recourse.matters (chain_id, arbiter, receiver, (-deadline), id) where kind = 'case' and stage = 'closed'",
        'drop index recourse.matters_cases',
        'create index contents_by_expiry on recourse.contents (keep_until)',
      ],
    },
  ],
  async prune(db) {
    await deleteInSteps(db, contents, {
      where: lt(contents.keepUntil, Math.floor(Date.now() / 1000)),
      by: [contents.keepUntil],
      rowsPerStep: ROWS_PER_STEP.withFile,
    })
  },
}
