import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core'

export type Db = PgDatabase<PgQueryResultHKT>

export type Statement = (...values: string[]) => Promise<unknown[]>

export type Database = {
  db: Db
  /** Runs plain SQL, which without parameters may be several statements. */
  executeSql(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>
  /** Readies one statement that is run very often. */
  prepare(text: string): Statement
  close(): Promise<void>
}
