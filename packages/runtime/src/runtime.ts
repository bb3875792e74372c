import { resolve } from 'node:path'
import { startService } from './cleanup.js'
import type { Database } from './database/database.js'
import { type DatabaseOptions, resolveLimits } from './database/limits.js'
import { applyMigrations, type TableSet } from './database/migrate.js'
import { openError } from './database/open-error.js'
import { openPglite } from './database/pglite.js'
import { openPostgres } from './database/postgres.js'
import { type Jobs, startJobs } from './jobs.js'
import { createLogger, type Logger } from './logger.js'
import { runtimeTables } from './tables.js'

export type RuntimeOptions = DatabaseOptions & {
  /** A PostgreSQL that any number of instances may share. Default: `DATABASE_URL`. */
  databaseUrl?: string | undefined
  /** Where PGlite keeps its data when there is no URL, or `false` for memory. Default: `DATA_DIR`, or `.recourse`. */
  dataDir?: string | false | undefined
  /** Default: warnings and errors, as JSON lines on standard error. */
  logger?: Logger | undefined
}

/** The database and job queue of one process. Paywalls, keepers and facilitators can share one. */
export type Runtime = {
  logger: Logger
  close(): Promise<void>
  /** @internal */
  db: Database['db']
  /** @internal */
  executeSql: Database['executeSql']
  /** @internal */
  prepare: Database['prepare']
  /** @internal */
  read: Database['read']
  /** @internal */
  jobs: Jobs
  /** @internal Brings a service's tables up to date, and has them pruned from now on. */
  register(tables: TableSet): Promise<void>
}

/**
 * Opens the database, brings its tables up to date, and starts the job queue.
 *
 * @example
 * const runtime = await openRuntime({ databaseUrl: 'postgres://localhost/shop' })
 * const paywall = await createPaywall({ ...connection, operatorAddress, runtime })
 */
export async function openRuntime(options: RuntimeOptions = {}): Promise<Runtime> {
  const { logger = createLogger(), dataDir = process.env.DATA_DIR || '.recourse' } = options
  const databaseUrl =
    options.databaseUrl ?? (options.dataDir === undefined ? process.env.DATABASE_URL : undefined)

  return startService(async (cleanup) => {
    const database = await (databaseUrl
      ? openPostgres(databaseUrl, logger, resolveLimits(options))
      : openPglite(dataDir ? resolve(dataDir) : undefined, logger))
    cleanup.add(database.close)
    const jobs = await startJobs(database, logger).catch((error: unknown) => {
      throw openError(error)
    })
    cleanup.add(jobs.close)
    const register = createRegistry(database, jobs)
    await register(runtimeTables)
    return { ...database, jobs, register, logger }
  })
}

/** A service may start many times on one runtime. Its tables are set up by the first start that succeeds. */
function createRegistry({ db, migrationDb }: Database, jobs: Jobs): Runtime['register'] {
  const registered = new Map<string, Promise<void>>()

  async function setUp(tables: TableSet): Promise<void> {
    try {
      await applyMigrations(migrationDb, tables)
      await jobs.repeat(`prune-${tables.owner}`, '*/10 * * * *', () => tables.prune(db))
    } catch (error) {
      registered.delete(tables.owner)
      throw error
    }
  }

  return (tables) => {
    const ready = registered.get(tables.owner) ?? setUp(tables)
    registered.set(tables.owner, ready)
    return ready
  }
}

let shared: { opened: Promise<Runtime>; users: number } | undefined

/** The given runtime, or else the process's default one. `release` closes the default once nobody uses it. */
export async function borrowRuntime(
  given: Runtime | undefined,
): Promise<{ runtime: Runtime; release(): Promise<void> }> {
  if (given) return { runtime: given, release: async () => {} }

  shared ??= { opened: openRuntime(), users: 0 }
  const current = shared
  current.users++
  const runtime = await current.opened.catch((error: unknown) => {
    shared = undefined
    throw error
  })

  return {
    runtime,
    async release() {
      if (--current.users > 0) return
      shared = undefined
      await runtime.close()
    },
  }
}
