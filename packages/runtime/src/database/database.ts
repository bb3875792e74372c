import { RecourseError } from '@recourse/core'
import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core'

export type Db = PgDatabase<PgQueryResultHKT>

export type Statement = (...values: string[]) => Promise<unknown[]>

export type Database = {
  db: Db
  /** The same database, with the time that a migration needs for each statement of a transaction. */
  migrationDb: Db
  /** Runs plain SQL, which without parameters may be several statements. */
  executeSql(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>
  /** Readies one statement that is run very often. */
  prepare(text: string): Statement
  /**
   * Runs queries that anyone can ask for. They have a few connections of their own, so that they never hold up a sale,
   * and are cancelled when `signal` says that the caller has gone.
   */
  read<Result>(signal: AbortSignal, work: (db: Db) => Promise<Result>): Promise<Result>
  close(): Promise<void>
}

/** A read that was not run to its end, though nothing is wrong with the database. */
export class ReadRefusedError extends RecourseError {
  override name = 'ReadRefusedError'
}

export async function readUnlessAbandoned<Result>(
  signal: AbortSignal,
  read: () => Promise<Result>,
): Promise<Result> {
  try {
    signal.throwIfAborted()
    return await read()
  } catch (error) {
    throw signal.aborted ? new ReadRefusedError('The caller has gone.') : error
  }
}
