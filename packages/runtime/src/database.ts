import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { PGlite } from '@electric-sql/pglite'
import { InvalidInputError, RecourseError } from '@recourse/core'
import { describeError } from '@recourse/core/internal'
import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core'
import { lock } from 'proper-lockfile'
import type { Logger } from './logger.js'

export type Db = PgDatabase<PgQueryResultHKT>

type Statement = (...values: string[]) => Promise<unknown[]>

export type Database = {
  db: Db
  /** Runs plain SQL, which without parameters may be several statements. */
  executeSql(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>
  /** Readies one statement that is run very often. */
  prepare(text: string): Statement
  close(): Promise<void>
}

const migrations = {
  migrationsFolder: fileURLToPath(new URL('migrations', import.meta.url)),
  migrationsSchema: 'recourse_migrations',
}

const MAX_ATTEMPTS = 20
/** How long after a crash the folder can be opened again. */
const STALE_LOCK_MS = 8000

export async function openPostgres(url: string, logger: Logger): Promise<Database> {
  if (!/^postgres(ql)?:\/\//.test(url))
    throw new InvalidInputError('DATABASE_URL must start with postgres://.')
  const [{ default: pg }, { drizzle }, { migrate }] = await Promise.all([
    import('pg'),
    import('drizzle-orm/node-postgres'),
    import('drizzle-orm/node-postgres/migrator'),
  ])

  const pool = new pg.Pool({ connectionString: url, connectionTimeoutMillis: 10_000 })
  const onLost = (error: unknown) =>
    logger.warn({ error: describeError(error) }, 'A database connection was lost')
  // A connection that breaks while it is checked out would otherwise end the process.
  pool.on('connect', (client) => client.on('error', onLost)).on('error', () => {})
  try {
    const connection = await pool.connect()
    try {
      // Instances that start together take turns. Ending the connection frees the lock.
      await connection.query("select pg_advisory_lock(hashtext('recourse migrations'))")
      await migrate(drizzle(connection), migrations)
    } finally {
      connection.release(true)
    }
  } catch (cause) {
    await pool.end()
    throw new RecourseError(`Cannot open the database: ${describeError(cause)}.`, {
      details: 'Check DATABASE_URL.',
    })
  }

  const executeSql: Database['executeSql'] = async (text, values) => {
    for (let attempt = 1; ; attempt++) {
      try {
        return { rows: [await pool.query(text, values)].flat().flatMap(({ rows }) => rows) }
      } catch (error) {
        // Instances that start together can deadlock in making pg-boss's queues. The loser was rolled back whole.
        const isDeadlock = error instanceof pg.DatabaseError && error.code === '40P01'
        if (!isDeadlock || attempt === MAX_ATTEMPTS) throw error
      }
    }
  }

  return {
    db: drizzle(pool),
    executeSql,
    // A named statement would not survive a connection pooler.
    prepare:
      (text) =>
      async (...values) =>
        (await executeSql(text, values)).rows,
    close: () => pool.end(),
  }
}

/** Without a folder, the database lives in memory. */
export async function openPglite(dataDir: string | undefined, logger: Logger): Promise<Database> {
  const [{ PGlite }, { drizzle }, { migrate }] = await Promise.all([
    import('@electric-sql/pglite'),
    import('drizzle-orm/pglite'),
    import('drizzle-orm/pglite/migrator'),
  ])

  const unlock = dataDir ? await lockFolder(dataDir, logger) : undefined
  try {
    const client = await PGlite.create(dataDir ? { dataDir: join(dataDir, 'database') } : {})
    const db = drizzle(client)
    await migrate(db, migrations)

    return {
      db,
      async executeSql(text, values) {
        if (values?.length) return client.query(text, values)
        // On the one connection, a script that fails after its BEGIN would leave every later query in that transaction.
        return client.transaction(async (tx) => ({
          rows: (await tx.exec(text)).flatMap(({ rows }) => rows),
        }))
      },
      prepare: (text) => prepareOn(client, text),
      async close() {
        await client.close()
        await unlock?.()
      },
    }
  } catch (error) {
    await unlock?.()
    throw error
  }
}

let statementCount = 0

/** PGlite sends a query with parameters as six messages, which costs twice what this one does. */
function prepareOn(client: PGlite, text: string): Statement {
  const name = `statement_${++statementCount}`
  let isPrepared: Promise<unknown> | undefined

  return async (...values) => {
    isPrepared ??= client.exec(`prepare ${name} as ${text}`)
    await isPrepared
    const literals = values.map((value) => `E'${value.replace(/['\\]/g, '$&$&')}'`)
    const [result] = await client.exec(`execute ${name}(${literals})`)
    return result?.rows ?? []
  }
}

async function lockFolder(dataDir: string, logger: Logger): Promise<() => Promise<void>> {
  mkdirSync(dataDir, { recursive: true, mode: 0o700 })
  try {
    return await lock(dataDir, {
      lockfilePath: join(dataDir, 'lock'),
      stale: STALE_LOCK_MS,
      update: 1000,
      retries: { retries: STALE_LOCK_MS / 500 + 4, factor: 1, minTimeout: 500 },
      onCompromised: (error) =>
        logger.error({ dataDir, error: describeError(error) }, "The data folder's lock was lost"),
    })
  } catch (cause) {
    throw new RecourseError(`The data folder ${dataDir} is in use by another process.`, {
      details: 'PGlite serves one process. To share a database, set DATABASE_URL.',
      cause,
    })
  }
}
