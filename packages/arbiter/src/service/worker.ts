import { describeError } from '@recourse/core/internal/format'
import { type Cleanup, startLeases, startLoop } from '@recourse/runtime/internal/service'
import type { Hash } from 'viem'
import type { ArbiterTask } from '../store/tasks.js'
import type { ArbiterContext } from './context.js'

/** Does the one next thing for a task. It resolves to `'again'`, or to when it is next due: `null` is never. */
export type TaskStep = (task: ArbiterTask, now: number) => Promise<'again' | number | null>

const MAX_AT_ONCE = 100
/** More than any task takes without waiting. It keeps a lagging RPC from making one spin. */
const MAX_STEPS = 12
const MAX_DOUBLINGS = 4

/** Works on due tasks side by side, so that a slow evaluator holds up no other. Instances share them by leases. */
export function startWorker(
  context: ArbiterContext,
  steps: Record<ArbiterTask['kind'], TaskStep>,
  intervalMs: number,
  cleanup: Cleanup,
): void {
  const { tasks, clock, policy, runtime } = context
  const { logger } = runtime
  const active = startLeases(tasks, policy.leaseSeconds, logger, cleanup)
  const failures = new Map<Hash, number>()
  let stopped = false

  async function work(taken: ArbiterTask): Promise<void> {
    let task = taken
    let dueAt: number | null = 0
    try {
      for (let count = 0; count < MAX_STEPS && !stopped; count++) {
        const next = await steps[task.kind](task, await clock())
        dueAt = next === 'again' ? 0 : next
        if (next !== 'again') break
        task = (await tasks.find([task.id]))[0] ?? task
      }
      failures.delete(task.id)
    } catch (error) {
      if (stopped) return
      logger.warn(
        { [task.kind]: task.id, error: describeError(error) },
        'The arbiter will try again',
      )
      const count = failures.get(task.id) ?? 0
      failures.set(task.id, Math.min(count + 1, MAX_DOUBLINGS))
      const now = await clock()
      dueAt = Math.min(
        now + policy.retrySeconds * 2 ** count,
        task.deadline > now ? task.deadline : Infinity,
      )
    }
    await tasks.releaseLease(task, dueAt)
  }

  async function pass(): Promise<void> {
    if (active.size === MAX_AT_ONCE) return
    for (const task of await tasks.takeDue(await clock(), MAX_AT_ONCE - active.size)) {
      if (active.has(task.id)) continue
      active.add(task.id)
      // If it cannot even be put back, its lease runs out.
      work(task)
        .catch(() => {})
        .finally(() => active.delete(task.id))
    }
  }

  cleanup.add(startLoop('arbiter', intervalMs, logger, pass).stop)
  cleanup.add(async () => {
    stopped = true
  })
}

/** Whether a transaction with this tag is still out, so that another would only queue up behind it. */
export async function isSending({ sender }: ArbiterContext, tag: string): Promise<boolean> {
  return (await sender.tagged([tag], 'pending')).length > 0
}
