import { describeError } from '@recourse/core/internal/format'
import type { Logger } from './logger.js'
import { TimeLimitError, withTimeLimit } from './time-limit.js'

export type Loop = {
  /** Waits for the pass in progress, but not for long. */
  stop(): Promise<void>
  /** Says so, while the loop is stuck or keeps failing. It quotes no error, so it may be made public. */
  problem(): string | undefined
}

/**
 * One turn of a loop. It resolves to `true` if there is more to do at once, and to `'skipped'` if it did not try, which
 * is no sign that a fault is over. `signal` aborts when the loop stops or gives this pass up.
 */
export type Pass = (signal: AbortSignal) => Promise<unknown>

const PASS_LIMIT_MS = 120_000
const STOP_LIMIT_MS = 10_000
/** Failures are warnings until they have gone on this long. It is also the time between two lines about them. */
const PATIENCE_MS = 60_000

type Fault = { since: number; lastAt: number; isLasting: boolean; isStuck: boolean }

/**
 * Runs `pass` again and again, `intervalMs` apart. An error is logged, and ends nothing. A pass that hangs is left
 * behind, so it must be safe beside the next one, as it is beside another instance's.
 */
export function startLoop(name: string, intervalMs: number, logger: Logger, pass: Pass): Loop {
  let isStopped = false
  let interrupt = (): void => {}
  let fault: Fault | undefined
  let loggedAt = Number.NEGATIVE_INFINITY

  function noteFailure(cause: unknown): void {
    const now = Date.now()
    const since = fault?.since ?? now
    const isStuck = cause instanceof TimeLimitError
    const isLasting = isStuck || now - since >= PATIENCE_MS
    const isWorse = isLasting && !fault?.isLasting
    fault = { since, lastAt: now, isLasting, isStuck }
    if (!isWorse && now - loggedAt < PATIENCE_MS) return

    loggedAt = now
    const fields = { error: describeError(cause) }
    if (isStuck) logger.error(fields, `The ${name} is stuck, and starts again`)
    else if (isLasting) logger.error(fields, `The ${name} keeps failing`)
    else logger.warn(fields, `The ${name} failed, and will try again`)
  }

  function noteSuccess(wasSkipped: boolean): void {
    if (!fault || (wasSkipped && Date.now() - fault.lastAt < PASS_LIMIT_MS)) return
    if (fault.isLasting) logger.info({}, `The ${name} works again`)
    fault = undefined
  }

  async function runPass(): Promise<boolean> {
    const controller = new AbortController()
    interrupt = () => controller.abort()
    try {
      const result = await withTimeLimit(PASS_LIMIT_MS, pass(controller.signal))
      noteSuccess(result === 'skipped')
      return result === true
    } catch (error) {
      controller.abort()
      if (!isStopped) noteFailure(error)
      return false
    }
  }

  function rest(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, milliseconds)
      interrupt = () => {
        clearTimeout(timer)
        resolve()
      }
    })
  }

  const running = (async () => {
    while (!isStopped) {
      const hasMore = await runPass()
      if (!isStopped) await rest(hasMore ? 0 : intervalMs)
    }
  })()

  return {
    async stop() {
      isStopped = true
      interrupt()
      await withTimeLimit(STOP_LIMIT_MS, running).catch(() =>
        logger.warn({}, `The ${name} did not stop in time, and is left behind`),
      )
    },
    problem: () =>
      fault?.isLasting ? `The ${name} ${fault.isStuck ? 'is stuck' : 'keeps failing'}.` : undefined,
  }
}
