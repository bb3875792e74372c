import { InvalidInputError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { InconclusiveError } from '../errors.js'
import { judgeCustom } from './custom/judge.js'
import { type Decision, decisionWithoutReport } from './decide.js'
import { judgeDetected } from './detected.js'
import { type JudgeOptions, withJudgeContext } from './judge-context.js'
import { createLog, type JudgeLog } from './log.js'
import { type Harness, readHarness, type TestPlan } from './plan.js'
import { readTree, type Tree } from './tree.js'

export type JudgeFoldersParameters = JudgeOptions & { testsDir: string; solutionDir: string }

export type TestOutcome = Decision & {
  /** Absent when none was detected. */
  framework: TestPlan['framework'] | undefined
  /** For people to read. No verdict is drawn from it. Under 100 kB. */
  log: string
}

async function judgeSolution(parameters: JudgeFoldersParameters, harness: Harness, log: JudgeLog) {
  let solution: Tree
  try {
    solution = await readTree(parameters.solutionDir, 'solution')
  } catch (error) {
    if (error instanceof InvalidInputError) return decisionWithoutReport('fail', error.shortMessage)
    throw error
  }

  const { setup } = harness
  return withJudgeContext(parameters, log, (context) =>
    setup
      ? judgeDetected(context, { ...harness, setup }, solution)
      : judgeCustom(context, harness, solution),
  )
}

/** Whether a solution passes a test repository's tests. Both are checkouts on the host. */
export async function judgeFolders(parameters: JudgeFoldersParameters): Promise<TestOutcome> {
  const log = createLog()
  let framework: TestOutcome['framework']

  try {
    const harness = await readHarness(parameters.testsDir)
    framework = harness.plan.framework

    return { ...(await judgeSolution(parameters, harness, log)), framework, log: log.text() }
  } catch (error) {
    if (!(error instanceof InconclusiveError || error instanceof InvalidInputError)) throw error
    return {
      ...decisionWithoutReport('inconclusive', describeError(error)),
      framework,
      log: log.text(),
    }
  }
}
