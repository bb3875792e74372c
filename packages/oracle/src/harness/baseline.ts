import { describeError } from '@recourse/core/internal/format'
import { InconclusiveError } from '../errors.js'
import { type Bench, type BenchOptions, withBench } from './bench.js'
import { judgeCustom } from './custom/judge.js'
import { bareDecision, type Decision, decide, requiredTests } from './decide.js'
import { prepareTests } from './detected.js'
import { createLog } from './log.js'
import { type Harness, readHarness } from './plan.js'

export type RunBaselineParameters = BenchOptions & { testsDir: string }

/** `verdict` is `fail` for a sound bounty, and `inconclusive` where the tests could not be run or found. */
export type Baseline = Decision & {
  /** Whether the tests pass already, so that anyone could claim the reward. */
  passes: boolean
  log: string
}

async function judgeAlone(bench: Bench, harness: Harness): Promise<Decision> {
  const { tests, plan, recipe } = harness
  if (!recipe) return judgeCustom(bench, harness, tests)

  const run = await (await prepareTests(bench, { ...harness, recipe }))()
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
  const decision = await withBench(parameters, log, (bench) => judgeAlone(bench, harness)).catch(
    (error: unknown) => {
      if (!(error instanceof InconclusiveError)) throw error
      return bareDecision('inconclusive', describeError(error))
    },
  )
  return { ...decision, passes: decision.verdict === 'pass', log: log.text() }
}
