import { setImmediate } from 'node:timers/promises'
import { type SQL, sql } from 'drizzle-orm'
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core'
import type { Db } from './database.js'

/** The rows of one statement of a prune, by how large a row can be. */
export const ROWS_PER_STEP = { small: 1000, withBody: 100, withFile: 20 }

export type Expired = {
  where: SQL | undefined
  /** The columns of an index that finds them. */
  by: PgColumn[]
  rowsPerStep?: number
}

/** Repeats a step, each a transaction of its own, for as long as it says that there may be more. */
export async function inSteps(step: () => Promise<boolean>): Promise<void> {
  // PGlite answers without leaving the event loop's turn, and so would keep requests waiting.
  while (await step()) await setImmediate()
}

/** A condition for the rows of one step. It passes over those that another transaction has locked. */
export function nextStep(table: PgTable, { where, by, rowsPerStep }: Required<Expired>): SQL {
  return sql`ctid = any(array(
    select ctid from ${table} where ${where} order by ${sql.join(by, sql`, `)}
    limit ${rowsPerStep} for update skip locked
  ))`
}

/** Deletes rows in short statements, so that any number of them can go without a long lock or a timeout. */
export function deleteInSteps(db: Db, table: PgTable, expired: Expired): Promise<void> {
  const { rowsPerStep = ROWS_PER_STEP.small } = expired
  return inSteps(async () => {
    const rows = await db
      .delete(table)
      .where(nextStep(table, { ...expired, rowsPerStep }))
      .returning({ one: sql`1` })
    return rows.length === rowsPerStep
  })
}
