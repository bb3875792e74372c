import { describeError } from '@recourse/core/internal/format'
import {
  type Cleanup,
  type Loop,
  startLeases,
  startLoop,
  withTimeLimit,
} from '@recourse/runtime/internal/service'
import type { Hash } from 'viem'
import type { ArbiterTask } from '../store/tasks.js'
import type { ArbiterContext } from './context.js'

/** Does the one next thing for a task. It resolves to `'again'`, or to when it is next due: `null` is never. */
export type TaskStep = (task: ArbiterTask, now: number) => Promise<'again' | number | null>

const MAX_AT_ONCE = 100
/** More than any task takes without waiting. It keeps a lagging RPC from making one spin. */
const MAX_STEPS = 12
const MAX_DOUBLINGS = 4
/** What a step may take besides its evaluator. One that hung would keep its lease for ever. */
const STEP_SECONDS = 900
/** A task that fails here may be finished by another instance, and so never be struck off. */
const MAX_FAILING = 10_000

/** `timeIfDue` resolves to the chain's time, or to nothing if no task can be due. */
type Schedule = { intervalMs: number; timeIfDue(): Promise<number | undefined> }

/** Works on due tasks side by side, so that a slow evaluator holds up no other. Instances share them by leases. */
export function startWorker(
  context: ArbiterContext,
  steps: Record<ArbiterTask['kind'], TaskStep>,
  { intervalMs, timeIfDue }: Schedule,
  cleanup: Cleanup,
): Loop {
  const { tasks, clock, policy, runtime } = context
  const { logger } = runtime
  const active = startLeases(tasks, policy.leaseSeconds, logger, cleanup)
  const failures = new Map<Hash, number>()
  const stepMs = (policy.evaluatorTimeoutSeconds + STEP_SECONDS) * 1000
  let stopped = false

  async function work(taken: ArbiterTask): Promise<void> {
    let task = taken
    let dueAt: number | null = 0
    try {
      for (let count = 0; count < MAX_STEPS && !stopped; count++) {
        const next = await withTimeLimit(stepMs, steps[task.kind](task, await clock()))
        dueAt = next === 'again' ? 0 : next
        if (next !== 'again') break
        task = (await tasks.find([task.id]))[0] ?? task
      }
      failures.delete(task.id)
    } catch (error) {
      if (stopped) return
      const count = failures.get(task.id) ?? 0
      const fields = { [task.kind]: task.id, error: describeError(error) }
      if (count < MAX_DOUBLINGS) logger.warn(fields, 'The arbiter will try again')
      else logger.error(fields, 'A task keeps failing, and the arbiter will try again')
      if (failures.size >= MAX_FAILING) failures.clear()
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
    const now = active.size < MAX_AT_ONCE ? await timeIfDue() : undefined
    if (now === undefined) return
    for (const task of await tasks.takeDue(now, MAX_AT_ONCE - active.size)) {
      if (active.has(task.id)) continue
      active.add(task.id)
      // If it cannot even be put back, its lease runs out.
      work(task)
        .catch(() => {})
        .finally(() => active.delete(task.id))
    }
  }

  const loop = startLoop('arbiter', intervalMs, logger, pass)
  cleanup.add(loop.stop)
  cleanup.add(async () => {
    stopped = true
  })
  return loop
}

/** Whether a transaction with this tag is still out, so that another would only queue up behind it. */
export async function isSending({ sender }: ArbiterContext, tag: string): Promise<boolean> {
  return (await sender.tagged([tag], 'pending')).length > 0
}
