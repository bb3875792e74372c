import { setTimeout as sleep } from 'node:timers/promises'
import { describeError } from '@recourse/core/internal/format'
import type { Logger } from './logger.js'

export type Loop = { stop(): Promise<void> }

const REPEAT_WARNING_MS = 60_000

/** Runs `pass` again and again, `intervalMs` apart, or at once if it returns true. An error is logged, and ends nothing. */
export function startLoop(
  name: string,
  intervalMs: number,
  logger: Logger,
  pass: () => Promise<unknown>,
): Loop {
  const stopping = new AbortController()
  let warnedAt = 0

  const running = (async () => {
    while (!stopping.signal.aborted) {
      const more = await pass().catch((error: unknown) => {
        if (Date.now() - warnedAt < REPEAT_WARNING_MS) return
        warnedAt = Date.now()
        logger.warn({ error: describeError(error) }, `The ${name} failed, and will try again`)
      })
      await sleep(more === true ? 0 : intervalMs, undefined, { signal: stopping.signal }).catch(
        () => {},
      )
    }
  })()

  return {
    stop() {
      stopping.abort()
      return running
    },
  }
}
