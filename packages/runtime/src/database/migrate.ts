import { fileURLToPath } from 'node:url'
import { RecourseError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { eq, sql } from 'drizzle-orm'
import { readMigrationFiles } from 'drizzle-orm/migrator'
import { bigint, pgSchema, text } from 'drizzle-orm/pg-core'
import type { Db } from './database.js'

/** The tables that one service owns. It registers them with the runtime before it uses them. */
export type TableSet = {
  /** It is stored with the migrations that were applied, so it must never change. */
  owner: string
  /** What has changed since the baseline, oldest first. One that has been released is never edited or renamed. */
  migrations: { name: string; statements: string[] }[]
  /** Deletes what has no more use, in steps. One instance runs it every ten minutes. */
  prune(db: Db): Promise<void>
}

const log = pgSchema('recourse_migrations')

/** The baseline is recorded as Drizzle's own migrator does it, since release 0.1.0 reads that. */
const baseline = log.table('__drizzle_migrations', {
  hash: text('hash').notNull(),
  createdAt: bigint('created_at', { mode: 'number' }),
})

const applied = log.table('applied', {
  owner: text('owner').notNull(),
  name: text('name').notNull(),
})

const CREATE_LOG = [
  'create schema if not exists recourse_migrations',
  'create table if not exists recourse_migrations.__drizzle_migrations (id serial primary key, hash text not null, created_at bigint)',
  'create table if not exists recourse_migrations.applied (owner text, name text, applied_at timestamptz not null default now(), primary key (owner, name))',
]

/** Creates the tables of every service as they were in release 0.1.0. */
export function applyBaseline(db: Db): Promise<void> {
  const migrationsFolder = fileURLToPath(new URL('migrations', import.meta.url))

  return inTurn(db, async (tx) => {
    await run(tx, CREATE_LOG)
    const done = new Set((await tx.select().from(baseline)).map(({ createdAt }) => createdAt))
    for (const migration of readMigrationFiles({ migrationsFolder })) {
      if (done.has(migration.folderMillis)) continue
      await run(tx, migration.sql)
      await tx.insert(baseline).values({ hash: migration.hash, createdAt: migration.folderMillis })
    }
  })
}

/** Applies all of a service's migrations that the database lacks, or none of them. */
export async function applyMigrations(db: Db, { owner, migrations }: TableSet): Promise<void> {
  if (migrations.length === 0) return

  await inTurn(db, async (tx) => {
    const rows = await tx.select().from(applied).where(eq(applied.owner, owner))
    for (const { name, statements } of migrations) {
      if (rows.some((row) => row.name === name)) continue
      await run(tx, statements).catch((error: unknown) => {
        throw new RecourseError(
          `The ${owner}'s migration "${name}" failed: ${describeError(error)}.`,
          { details: 'The database is as it was.' },
        )
      })
      await tx.insert(applied).values({ owner, name })
    }
  })
}

/** Instances that start together take turns. The lock ends with the transaction, so it works through a pooler. */
function inTurn(db: Db, migrate: (tx: Db) => Promise<void>): Promise<void> {
  return db.transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext('recourse migrations'))`)
    // Whatever needs a table queues behind a migration that waits for it, so that must not wait long.
    await tx.execute(sql`set local lock_timeout = '10s'`)
    await migrate(tx)
  })
}

async function run(tx: Db, statements: string[]): Promise<void> {
  for (const statement of statements) await tx.execute(sql.raw(statement))
}
