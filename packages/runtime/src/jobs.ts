import { describeError } from '@recourse/core/internal/format'
import PgBoss from 'pg-boss'
import type { Database } from './database/database.js'
import type { Logger } from './logger.js'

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

export async function startJobs({ executeSql }: Database, logger: Logger): Promise<Jobs> {
  const boss = new PgBoss({
    db: {
      executeSql: (text, values) =>
        executeSql(text, values).catch((error: unknown) => {
          if (!isSchemaRace(error)) throw error
          return executeSql(text, values)
        }),
    },
    schema: 'recourse_jobs',
    maintenanceIntervalSeconds: 30,
  })
  boss.on('error', (error) => logger.warn({ error: describeError(error) }, 'The job queue failed'))
  await boss.start()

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

    close: () => boss.stop({ timeout: 5000 }),
  }
}
