import { describeError } from '@recourse/core/internal/format'
import PgBoss from 'pg-boss'
import type { Database } from './database/database.js'
import type { Logger } from './logger.js'
import { startLoop } from './loop.js'

export type Queue<Data> = {
  /** Adds a job. One whose `id`, a UUID, is in the queue already is ignored. */
  add(data: Data, options?: { id?: string; startAfter?: Date }): Promise<void>
  stop(): Promise<void>
}

export type QueueOptions = { retryLimit: number; retryDelaySeconds: number; timeoutSeconds: number }

export type Jobs = {
  /** Works on a queue's jobs, sharing them with other instances. A job that throws is retried, with doubling delays. */
  open<Data extends object>(
    name: string,
    options: QueueOptions,
    run: (data: Data) => Promise<void>,
  ): Promise<Queue<Data>>
  /** Runs a chore on a cron schedule, once among the instances that ask for it. One that fails waits for its next time. */
  repeat(name: string, cron: string, run: () => Promise<void>): Promise<void>
  close(): Promise<void>
}

const JOBS_AT_ONCE = 20
const CHORE_TIMEOUT_SECONDS = 600
const EXPIRY_INTERVAL_MS = 30_000

/**
 * An instance that waited for another to create pg-boss's schema can still have it cached as absent, and then fails on
 * this index. A second try fails with "already exists", which pg-boss expects.
 */
function isSchemaRace(error: unknown): boolean {
  return (
    error instanceof Error &&
    'constraint' in error &&
    error.constraint === 'pg_namespace_nspname_index'
  )
}

/** The statements that complete or fail a job end like this. */
const ENDS_A_JOB = /SELECT COUNT\(\*\) FROM results\s*$/

export async function startJobs(database: Database, logger: Logger): Promise<Jobs> {
  const warn = (error: unknown) =>
    logger.warn({ error: describeError(error) }, 'The job queue failed')

  const executeSql: Database['executeSql'] = (text, values) =>
    database.executeSql(text, values).catch((error: unknown) => {
      if (isSchemaRace(error)) return database.executeSql(text, values)
      if (!ENDS_A_JOB.test(text)) throw error
      // pg-boss does not await these, so a rejection would end the process. The job expires, and is tried again.
      warn(error)
      return { rows: [{ count: 0 }] }
    })

  // `pruneJobs` and the loop below do its upkeep.
  const boss = new PgBoss({ db: { executeSql }, schema: 'recourse_jobs', supervise: false })
  boss.on('error', warn)
  await boss.start()
  const expiry = startLoop('expiry of jobs', EXPIRY_INTERVAL_MS, logger, () => boss.expire())

  async function work<Data extends object>(
    name: string,
    options: PgBoss.WorkOptions,
    run: (data: Data) => Promise<void>,
  ): Promise<string> {
    await boss.createQueue(name)
    return boss.work<Data>(name, options, (jobs) =>
      // pg-boss would fail the whole batch for one job. It completes only those that are still active.
      Promise.all(
        jobs.map(({ id, data }) =>
          run(data).catch(async (error: unknown) => {
            logger.warn({ queue: name, job: id, error: describeError(error) }, 'A job failed')
            await boss.fail(name, id)
          }),
        ),
      ),
    )
  }

  return {
    async open(name, options, run) {
      const policy = {
        retryLimit: options.retryLimit,
        retryDelay: options.retryDelaySeconds,
        retryBackoff: true,
        expireInSeconds: options.timeoutSeconds,
      }
      const worker = await work(name, { batchSize: JOBS_AT_ONCE, pollingIntervalSeconds: 0.5 }, run)

      return {
        async add(data, extra) {
          await boss.send(name, data, { ...policy, ...extra })
        },
        stop: () => boss.offWork({ id: worker }),
      }
    },

    async repeat(name, cron, run) {
      await work(name, { pollingIntervalSeconds: 30 }, run)
      // While no instance does a chore, its jobs must not pile up.
      const policy = { retryLimit: 0, expireInSeconds: CHORE_TIMEOUT_SECONDS, retentionMinutes: 10 }
      await boss.schedule(name, cron, {}, policy)
    },

    async close() {
      await Promise.all([expiry.stop(), boss.stop({ timeout: 5000 })])
    },
  }
}
