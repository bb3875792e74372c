import { and, lt, ne, sql } from 'drizzle-orm'
import { daysAgo } from './database/columns.js'
import type { TableSet } from './database/migrate.js'
import { deleteInSteps } from './database/prune.js'
import { keepTotals } from './follower/totals-migration.js'
import { sessions } from './http/sign-in/schema.js'
import { jobIndexes, pruneJobs } from './job-tables.js'
import { transactions } from './sender/schema.js'

/** The tables that every service uses: the sender's, the payment index, the job queue and sign-in sessions. */
export const runtimeTables: TableSet = {
  owner: 'runtime',
  migrations: [
    {
      name: 'name the service of a session',
      // It may be null, since an instance of release 0.1.0 goes on adding rows without it.
      statements: ['alter table recourse.sessions add column service text'],
    },
    { name: 'keep totals', statements: keepTotals },
    {
      name: 'index what is listed and pruned',
      statements: [
        'create index payments_of_payer on recourse.payments (chain_id, payer, operator, token, (-block_number))',
        'create index payments_of_receiver on recourse.payments (chain_id, receiver, operator, token, (-block_number))',
        'drop index recourse.payments_by_payer, recourse.payments_by_receiver',
        'create index sessions_by_expiry on recourse.sessions (expires_at)',
        ...jobIndexes,
        "create index transactions_ended on recourse.transactions (sent_at) where state <> 'pending'",
      ],
    },
  ],
  async prune(db) {
    await deleteInSteps(db, transactions, {
      where: and(ne(transactions.state, 'pending'), lt(transactions.sentAt, daysAgo(1))),
      by: [transactions.sentAt],
    })
    await deleteInSteps(db, sessions, {
      where: lt(sessions.expiresAt, sql`now()`),
      by: [sessions.expiresAt],
    })
    await pruneJobs(db)
  },
}
