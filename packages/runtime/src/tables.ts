import { and, lt, ne, sql } from 'drizzle-orm'
import { daysAgo } from './database/columns.js'
import type { TableSet } from './database/migrate.js'
import { sessions } from './http/sign-in/schema.js'
import { transactions } from './sender/schema.js'

/** The tables that every service uses: the sender's, the payment index and sign-in sessions. */
export const runtimeTables: TableSet = {
  owner: 'runtime',
  migrations: [
    {
      name: 'name the service of a session',
      // It may be null, since an instance of release 0.1.0 goes on adding rows without it.
      statements: ['alter table recourse.sessions add column service text'],
    },
  ],
  async prune(db) {
    await db
      .delete(transactions)
      .where(and(ne(transactions.state, 'pending'), lt(transactions.sentAt, daysAgo(1))))
    await db.delete(sessions).where(lt(sessions.expiresAt, sql`now()`))
  },
}
