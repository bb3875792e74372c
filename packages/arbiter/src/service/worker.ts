import { describeError } from '@recourse/core/internal/format'
import { type Cleanup, startLeases, startLoop } from '@recourse/runtime/internal/service'
import type { Hash } from 'viem'
import type { Matter } from '../store/docket.js'
import type { Context } from './context.js'

/** Does the one next thing for a matter. It resolves to `'again'`, or to when it is next due: `null` is never. */
export type Step = (matter: Matter, now: number) => Promise<'again' | number | null>

const MAX_AT_ONCE = 100
/** More than any matter takes without waiting. It keeps a lagging RPC from making one spin. */
const MAX_STEPS = 12
const MAX_DOUBLINGS = 4

/** Works on due matters side by side, so that a slow evaluator holds up no other. Instances share them by leases. */
export function startWorker(
  context: Context,
  steps: Record<Matter['kind'], Step>,
  intervalMs: number,
  cleanup: Cleanup,
): void {
  const { docket, clock, policy, runtime } = context
  const { logger } = runtime
  const active = startLeases(docket, policy.leaseSeconds, logger, cleanup)
  const failures = new Map<Hash, number>()
  let stopped = false

  async function work(taken: Matter): Promise<void> {
    let matter = taken
    let dueAt: number | null = 0
    try {
      for (let count = 0; count < MAX_STEPS && !stopped; count++) {
        const next = await steps[matter.kind](matter, await clock())
        dueAt = next === 'again' ? 0 : next
        if (next !== 'again') break
        matter = (await docket.find([matter.id]))[0] ?? matter
      }
      failures.delete(matter.id)
    } catch (error) {
      if (stopped) return
      logger.warn(
        { [matter.kind]: matter.id, error: describeError(error) },
        'The arbiter will try again',
      )
      const count = failures.get(matter.id) ?? 0
      failures.set(matter.id, Math.min(count + 1, MAX_DOUBLINGS))
      const now = await clock()
      dueAt = Math.min(
        now + policy.retrySeconds * 2 ** count,
        matter.deadline > now ? matter.deadline : Infinity,
      )
    }
    await docket.putBack(matter, dueAt)
  }

  async function pass(): Promise<void> {
    if (active.size === MAX_AT_ONCE) return
    for (const matter of await docket.takeDue(await clock(), MAX_AT_ONCE - active.size)) {
      if (active.has(matter.id)) continue
      active.add(matter.id)
      // If it cannot even be put back, its lease runs out.
      work(matter)
        .catch(() => {})
        .finally(() => active.delete(matter.id))
    }
  }

  cleanup.add(startLoop('arbiter', intervalMs, logger, pass).stop)
  cleanup.add(async () => {
    stopped = true
  })
}

/** Whether a transaction with this tag is still out, so that another would only queue up behind it. */
export async function isSending({ sender }: Context, tag: string): Promise<boolean> {
  return (await sender.tagged([tag], 'pending')).length > 0
}
