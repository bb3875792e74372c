import { describeError } from '@recourse/core/internal/format'
import { InconclusiveError } from '../errors.js'
import { judgeCustom } from './custom/judge.js'
import { type Decision, decide, decisionWithoutReport, requiredTests } from './decide.js'
import { prepareTests } from './detected.js'
import { type JudgeContext, type JudgeOptions, withJudgeContext } from './judge-context.js'
import { createLog } from './log.js'
import { type Harness, readHarness } from './plan.js'

export type RunBaselineParameters = JudgeOptions & { testsDir: string }

/** `verdict` is `fail` for a sound bounty, and `inconclusive` where the tests could not be run or found. */
export type Baseline = Decision & {
  /** Whether the tests pass already, so that anyone could claim the reward. */
  passes: boolean
  log: string
}

async function judgeBaseline(context: JudgeContext, harness: Harness): Promise<Decision> {
  const { tests, plan, setup } = harness
  if (!setup) return judgeCustom(context, harness, tests)

  const run = await (await prepareTests(context, { ...harness, setup }))()
  const decision = await decide({
    run,
    baseline: async () => run,
    listed: plan.requiredTests,
    whoSkipped: async () => 'tests',
    added: new Set(),
    replaced: new Set(),
  })
  return { ...decision, required: plan.requiredTests ?? requiredTests([], decision.tests) }
}

/** Judges a test repository as its own solution. Throws `InvalidInputError` as `planTests` does. */
export async function runBaseline(parameters: RunBaselineParameters): Promise<Baseline> {
  const harness = await readHarness(parameters.testsDir)
  const log = createLog()
  const decision = await withJudgeContext(parameters, log, (context) =>
    judgeBaseline(context, harness),
  ).catch((error: unknown) => {
    if (!(error instanceof InconclusiveError)) throw error
    return decisionWithoutReport('inconclusive', describeError(error))
  })
  return { ...decision, passes: decision.verdict === 'pass', log: log.text() }
}
