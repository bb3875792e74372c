import { type SQL, sql } from 'drizzle-orm'
import { bigint, customType, numeric, pgSchema, text, timestamp } from 'drizzle-orm/pg-core'
import type { Address, Hash } from 'viem'

/** The schema that holds every service's tables. */
export const recourse = pgSchema('recourse')

/** The kinds of column that the tables share. */
export const column = {
  bytes: customType<{ data: Uint8Array }>({ dataType: () => 'bytea' }),
  uint: (name: string) => numeric(name, { precision: 78, scale: 0, mode: 'bigint' }),
  whole: (name: string) => bigint(name, { mode: 'number' }),
  instant: (name: string) => timestamp(name, { withTimezone: true }),
  address: (name: string) => text(name).$type<Address>(),
  hash: (name: string) => text(name).$type<Hash>(),
  chainId: () => bigint('chain_id', { mode: 'number' }).notNull(),
}

/** A time by the database's clock, which all instances share. */
export const inSeconds = (seconds: number): SQL => sql`now() + make_interval(secs => ${seconds})`

export const daysAgo = (days: number): SQL => inSeconds(-days * 86_400)
