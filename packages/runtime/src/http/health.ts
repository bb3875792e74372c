import { describeError } from '@recourse/core/internal/format'
import * as z from 'zod'
import { findBug } from '../bug.js'
import type { Logger } from '../logger.js'
import { NotReadyError } from '../sender/sender.js'
import { withTimeLimit } from '../time-limit.js'
import { HttpError } from './error.js'
import { type Route, route } from './route.js'

export type HealthCheck = {
  name: string
  /**
   * Throws if all is not well, and may resolve to a warning. Only that and the message of a `NotReadyError` are made
   * public, so they must name no host or secret.
   */
  run(): Promise<string | undefined>
  /** The public message for any other error, and for no answer in time. */
  failure: string
}

/** A check that passes has a `warning` if something will need a person. `message` says what is wrong, and names no secret. */
export type CheckResult =
  | { name: string; ok: true; warning?: string | undefined }
  | { name: string; ok: false; message: string }

/** A server is `ready` if every check is `ok`. */
export type Health = { ready: boolean; checks: CheckResult[] }

export const CHECK_TIMEOUT_MS = 10_000

const checkSchema = z.union([
  z.object({ name: z.string(), ok: z.literal(true), warning: z.string().optional() }),
  z.object({ name: z.string(), ok: z.literal(false), message: z.string() }),
])

export const healthSchema = z.object({ ready: z.boolean(), checks: z.array(checkSchema) })

/** A check that fails with the sentence that `findProblem` gives, if it gives one. */
export function problemCheck(
  name: string,
  findProblem: () => Promise<string | undefined> | string | undefined,
): HealthCheck {
  return {
    name,
    failure: `The ${name} could not be checked.`,
    async run() {
      const problem = await findProblem()
      if (problem) throw new NotReadyError(problem)
      return undefined
    },
  }
}

/** Runs the checks side by side, and never rejects. Why one has failed goes to the log. */
export async function checkHealth(
  checks: HealthCheck[],
  logger: Pick<Logger, 'error'>,
  timeoutMs = CHECK_TIMEOUT_MS,
): Promise<Health> {
  async function resultOf({ name, run, failure }: HealthCheck): Promise<CheckResult> {
    try {
      const warning = await withTimeLimit(timeoutMs, run())
      return { name, ok: true, ...(warning && { warning }) }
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
  server: { health(): Promise<Health> },
  details?: { schema: Details; read(): Promise<z.output<Details>> },
): Route {
  return route(
    {
      method: 'get',
      path: '/health',
      summary: 'Whether it can do its work, with the result of each check',
      result: z.object({
        status: z.literal('ready'),
        ...healthSchema.shape,
        ...details?.schema.shape,
      }),
    },
    async () => {
      const health = await server.health()
      const failures = health.checks.flatMap((check) => (check.ok ? [] : check.message))
      if (!health.ready)
        throw new HttpError(503, 'not_ready', [...new Set(failures)].join(' '), health)
      return { status: 'ready' as const, ...health, ...(await details?.read()) }
    },
  )
}
