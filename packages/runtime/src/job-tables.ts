// pg-boss's own upkeep reads every job each time, and moves any number of them in one statement. This replaces it.
import { type SQL, sql } from 'drizzle-orm'
import { pgSchema, timestamp } from 'drizzle-orm/pg-core'
import { daysAgo } from './database/columns.js'
import type { Db } from './database/database.js'
import { deleteInSteps, inSteps, ROWS_PER_STEP } from './database/prune.js'

const archive = pgSchema('recourse_jobs').table('archive', {
  archivedOn: timestamp('archived_on', { withTimezone: true }),
})

export const jobIndexes = [
  'create index job_ended on recourse_jobs.job (completed_on) where completed_on is not null',
  "create index job_waiting on recourse_jobs.job (keep_until) where state < 'active'",
  "create index job_active on recourse_jobs.job (started_on) where state = 'active'",
]

/** An ended job stays in its queue for 12 hours, so that its id is not taken twice, and then in the archive for a week. */
export async function pruneJobs(db: Db): Promise<void> {
  await archiveJobs(db, sql`completed_on < ${daysAgo(0.5)} order by completed_on`)
  await archiveJobs(db, sql`state < 'active' and keep_until < now() order by keep_until`)
  await deleteInSteps(db, archive, {
    where: sql`${archive.archivedOn} < ${daysAgo(7)}`,
    by: [archive.archivedOn],
  })
}

function archiveJobs(db: Db, which: SQL): Promise<void> {
  const moved = db.$with('moved', {}).as(sql`
    delete from recourse_jobs.job where (name, id) in (
      select name, id from recourse_jobs.job where ${which}
      limit ${ROWS_PER_STEP.small} for update skip locked
    ) returning *`)
  const kept = db
    .$with('kept', {})
    .as(sql`insert into ${archive} select *, now() from moved on conflict do nothing`)

  return inSteps(async () => {
    const rows = await db.with(moved, kept).select({ one: sql`1` }).from(sql`moved`)
    return rows.length === ROWS_PER_STEP.small
  })
}
