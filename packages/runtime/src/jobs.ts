import { describeError } from '@recourse/core/internal'
import PgBoss from 'pg-boss'
import type { Database } from './database.js'
import type { Logger } from './logger.js'

export type Queue<Data> = {
  /** Adds a job. One whose `id`, a UUID, is in the queue already is ignored. */
  add(data: Data, options?: { id?: string; startAfter?: Date }): Promise<void>
  /** Runs a job on a cron schedule, once among all instances. */
  repeat(cron: string, data: Data): Promise<void>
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
  close(): Promise<void>
}

const JOBS_AT_ONCE = 20

export async function startJobs({ executeSql }: Database, logger: Logger): Promise<Jobs> {
  const boss = new PgBoss({
    db: { executeSql },
    schema: 'recourse_jobs',
    maintenanceIntervalSeconds: 30,
  })
  boss.on('error', (error) => logger.warn({ error: describeError(error) }, 'The job queue failed'))
  await boss.start()

  return {
    async open<Data extends object>(
      name: string,
      options: QueueOptions,
      run: (data: Data) => Promise<void>,
    ) {
      await boss.createQueue(name)
      const policy = {
        retryLimit: options.retryLimit,
        retryDelay: options.retryDelaySeconds,
        retryBackoff: true,
        expireInSeconds: options.timeoutSeconds,
      }

      const worker = await boss.work<Data>(
        name,
        { batchSize: JOBS_AT_ONCE, pollingIntervalSeconds: 0.5 },
        (jobs) =>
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

      return {
        async add(data, extra) {
          await boss.send(name, data, { ...policy, ...extra })
        },
        repeat: (cron, data) => boss.schedule(name, cron, data, policy),
        stop: () => boss.offWork({ id: worker }),
      }
    },
    close: () => boss.stop({ timeout: 5000 }),
  }
}
