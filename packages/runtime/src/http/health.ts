import { describeError } from '@recourse/core/internal/format'
import * as z from 'zod'
import { unlessAborted } from '../abort.js'
import { findBug } from '../bug.js'
import type { Logger } from '../logger.js'
import type { Runtime } from '../runtime.js'
import { NotReadyError, type Sender } from '../sender/sender.js'
import { HttpError } from './error.js'
import { type Route, route } from './route.js'

export type HealthCheck = {
  name: string
  /** Throws if all is not well. Only the message of a `NotReadyError` is made public, so it must name no host or key. */
  run(): Promise<unknown>
  /** The public message for any other error, and for no answer in time. */
  failure: string
}

export type CheckResult = { name: string; ok: true } | { name: string; ok: false; message: string }
export type Health = { ready: boolean; checks: CheckResult[] }

const CHECK_TIMEOUT_MS = 10_000

/** What every service needs: its database, the chain, and ETH for this much gas. */
export function serviceChecks(
  { runtime, sender }: { runtime: Runtime; sender: Sender },
  gas: bigint,
): HealthCheck[] {
  return [
    {
      name: 'database',
      run: () => runtime.executeSql('select 1'),
      failure: 'The database cannot be reached.',
    },
    { name: 'gas', run: () => sender.checkReady(gas), failure: 'The chain cannot be reached.' },
  ]
}

/** Runs the checks side by side, and never rejects. Why one has failed goes to the log. */
export async function checkHealth(
  checks: HealthCheck[],
  logger: Logger,
  timeoutMs = CHECK_TIMEOUT_MS,
): Promise<Health> {
  async function resultOf({ name, run, failure }: HealthCheck): Promise<CheckResult> {
    try {
      await unlessAborted(AbortSignal.timeout(timeoutMs), async () => run())
      return { name, ok: true }
    } catch (error) {
      const bug = findBug(error)
      logger.error(
        { check: name, ...(bug ?? { error: describeError(error) }) },
        'A health check failed',
      )
      if (bug) return { name, ok: false, message: 'The check failed on an error of its own.' }
      return {
        name,
        ok: false,
        message: error instanceof NotReadyError ? describeError(error) : failure,
      }
    }
  }

  const results = await Promise.all(checks.map(resultOf))
  return { ready: results.every(({ ok }) => ok), checks: results }
}

/** `GET /health`, which is a 503 if a check fails. `details` adds a server's own fields to a good answer. */
export function healthRoute<Details extends z.ZodObject>(
  checks: HealthCheck[],
  logger: Logger,
  details?: { schema: Details; read(): Promise<z.output<Details>> },
): Route {
  return route(
    {
      method: 'get',
      path: '/health',
      summary: 'Whether it can reach its database and pay for gas',
      result: z.object({ status: z.literal('ready'), ...details?.schema.shape }),
    },
    async () => {
      const health = await checkHealth(checks, logger)
      const failures = health.checks.flatMap((check) => (check.ok ? [] : check.message))
      if (!health.ready) throw new HttpError(503, 'not_ready', failures.join(' '))
      return { status: 'ready' as const, ...(await details?.read()) }
    },
  )
}
