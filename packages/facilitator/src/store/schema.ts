import { column, recourse } from '@recourse/runtime/internal/database'
import { index, integer, json, primaryKey, text } from 'drizzle-orm/pg-core'

/** The payments for which a facilitator has reported success, which it does once. */
export const settlements = recourse.table(
  'settlements',
  {
    paymentHash: column.hash('payment_hash').primaryKey(),
    reportedAt: column.instant('reported_at').notNull().defaultNow(),
  },
  (table) => [index('settlements_by_time').on(table.reportedAt)],
)

/** The Bazaar catalogue. */
export const resources = recourse.table(
  'resources',
  {
    url: text('url').notNull(),
    /** The HTTP method, or an MCP tool's name. */
    method: text('method').notNull(),
    payTo: column.address('pay_to').notNull(),
    scheme: text('scheme').notNull(),
    type: text('type').notNull(),
    listing: json('listing').$type<{ accepts: object[] }>().notNull(),
    updatedAt: column.instant('updated_at').notNull().defaultNow(),
  },
  (table) => [
    primaryKey({ columns: [table.url, table.method, table.payTo, table.scheme] }),
    index('resources_by_time').on(table.updatedAt),
    index('resources_by_pay_to').on(table.payTo, table.updatedAt),
    index('resources_by_type').on(table.type, table.updatedAt),
    index('resources_by_scheme').on(table.scheme, table.updatedAt),
  ],
)

/** How many resources there are, kept by a trigger. The `payTo` '' is all of them together. */
export const resourceCounts = recourse.table(
  'resource_counts',
  {
    payTo: text('pay_to').notNull(),
    type: text('type').notNull(),
    scheme: text('scheme').notNull(),
    count: column.whole('count').notNull(),
  },
  (table) => [primaryKey({ columns: [table.payTo, table.type, table.scheme] })],
)

/** How often each of a payer's actions has been relayed beyond the rate limits. */
export const guaranteedRelays = recourse.table(
  'guaranteed_relays',
  {
    paymentHash: column.hash('payment_hash').notNull(),
    action: text('action').notNull(),
    used: integer('used').notNull(),
    usedAt: column.instant('used_at').notNull().defaultNow(),
  },
  (table) => [
    primaryKey({ columns: [table.paymentHash, table.action] }),
    index('guaranteed_relays_used_at').on(table.usedAt),
  ],
)
