import { resolve } from 'node:path'
import { type Database, openPglite, openPostgres } from './database.js'
import { type Jobs, startJobs } from './jobs.js'
import { createLogger, type Logger } from './logger.js'
import { prune } from './stores/prune.js'

export type RuntimeOptions = {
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
  jobs: Jobs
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
  const database = await (databaseUrl
    ? openPostgres(databaseUrl, logger)
    : openPglite(dataDir ? resolve(dataDir) : undefined, logger))

  try {
    const jobs = await startJobs(database, logger)
    const pruning = await jobs.open(
      'prune',
      { retryLimit: 0, retryDelaySeconds: 1, timeoutSeconds: 600 },
      () => prune(database.db),
    )
    await pruning.repeat('*/10 * * * *', {})

    return {
      ...database,
      jobs,
      logger,
      async close() {
        await jobs.close()
        await database.close()
      },
    }
  } catch (error) {
    await database.close()
    throw error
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
