import { index, text } from 'drizzle-orm/pg-core'
import { column, recourse } from '../../database/columns.js'

/** Sign-in sessions, and with no address the nonces that open one. Only a digest of each secret is kept. */
export const sessions = recourse.table(
  'sessions',
  {
    digest: text('digest').primaryKey(),
    address: column.address('address'),
    expiresAt: column.instant('expires_at').notNull(),
    /** The service that it is for. Null in the rows of release 0.1.0, where only arbiters had sessions. */
    service: text('service'),
  },
  (table) => [index('sessions_by_expiry').on(table.expiresAt)],
)
