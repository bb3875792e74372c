import type { Engine } from '../engine/types.js'

/** The same engine, which lends at most `limit` sandboxes at once, in the order of asking. */
export function limitSandboxes(engine: Engine, limit: number): Engine {
  const waiting: (() => void)[] = []
  let free = limit

  return {
    sweep: () => engine.sweep(),
    async withSandbox(options, use) {
      if (free > 0) free--
      else await new Promise<void>((resolve) => waiting.push(resolve))

      try {
        return await engine.withSandbox(options, use)
      } finally {
        const next = waiting.shift()
        if (next) next()
        else free++
      }
    },
  }
}
