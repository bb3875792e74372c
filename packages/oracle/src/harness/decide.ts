import type { ExitResult } from '../engine/types.js'
import { describeExit, listNames } from './log.js'
import type { ReportedTest, TestReport, TestResult, TestStatus } from './reports/report.js'
import type { SkipSource } from './skips.js'

export type TestRun = ExitResult & { report: TestReport | undefined }

export type Decision = {
  verdict: 'pass' | 'fail' | 'inconclusive'
  reason: string
  tests: TestResult[]
  required: string[]
}

export type DecisionInput = {
  run: TestRun
  /** The test repository on its own. It costs a run, so it is asked for only when it can matter. */
  baseline(): Promise<TestRun>
  /** The tests that the test repository lists, if it does. */
  listed: string[] | undefined
  whoSkipped(test: ReportedTest): Promise<SkipSource>
  /** The files that the solution brought: new ones, and those in place of the test repository's. */
  added: Set<string>
  replaced: Set<string>
}

/** A decision that rests on no report. */
export function decisionWithoutReport(verdict: Decision['verdict'], reason: string): Decision {
  return { verdict, reason, tests: [], required: [] }
}

function idsOf(tests: TestResult[], ...statuses: TestStatus[]) {
  return tests.filter(({ status }) => statuses.includes(status)).map(({ id }) => id)
}

/** What is wrong with a run, whichever tests are required. */
function faultOf(run: TestRun): string | undefined {
  if (run.exceeded) return `The tests ${describeExit(run)}.`
  if (!run.report) return `The tests ${describeExit(run)}, and left no report.`

  const failed = idsOf(run.report.tests, 'failed')
  if (failed.length > 0) return `Failed: ${listNames(failed)}.`
  const cutShort = [...run.report.broken, ...idsOf(run.report.tests, 'unfinished')]
  if (cutShort.length > 0) return `Did not load, or stopped early: ${listNames(cutShort)}.`
  return run.exitCode === 0 ? undefined : `The tests ${describeExit(run)}.`
}

function isEmpty(report: TestReport | undefined) {
  return !report || report.tests.length + report.broken.length === 0
}

/** What a run printed, less the times and process ids that differ from one run to the next. */
function normalizedOutputOf({ stdout, stderr }: TestRun): string {
  return Buffer.concat([stdout, stderr])
    .toString('latin1')
    .replace(/[\d.]+/g, '0')
}

/** Why no solution could pass, if the baseline shows as much about a run that reported nothing. */
function repositoryFault(run: TestRun, baseline: TestRun): string | undefined {
  if (baseline.report) {
    return isEmpty(baseline.report) ? 'The test repository has no tests.' : undefined
  }
  return run.exitCode === baseline.exitCode &&
    normalizedOutputOf(run) === normalizedOutputOf(baseline)
    ? `The test command ${describeExit(run)} and left no report, even on its own.`
    : undefined
}

/** The ids that neither run knows, if the baseline loaded everything: a typo, most likely. */
function unknownTests(
  ids: string[],
  tests: TestResult[],
  baseline: TestReport | undefined,
): string[] {
  if (!baseline || baseline.broken.length > 0) return []
  const known = new Set([...tests, ...baseline.tests].map(({ id }) => id))
  return ids.filter((id) => !known.has(id))
}

/**
 * Where the baseline cannot load a file, it has no names for the tests in it. So every test that
 * the solution's own run found is required too, and each reader of reports sees to it that a run
 * which was cut short shows as such.
 */
export function requiredTests(tests: TestResult[], baseline: TestResult[]): string[] {
  const skipped = new Set(idsOf(baseline, 'skipped'))
  return [...new Set([...baseline, ...tests].map(({ id }) => id))].filter((id) => !skipped.has(id))
}

/** The skipped tests that the baseline has no names for, by who skipped them. */
async function unforeseenSkips(
  { whoSkipped }: DecisionInput,
  tests: ReportedTest[],
  baseline: TestResult[],
) {
  const known = new Set(baseline.map(({ id }) => id))
  const skipSources = new Map<string, SkipSource>()
  for (const test of tests) {
    if (test.status === 'skipped' && !known.has(test.id))
      skipSources.set(test.id, await whoSkipped(test))
  }
  return skipSources
}

export async function decide(input: DecisionInput): Promise<Decision> {
  const { run, listed, added, replaced } = input
  const reported = run.report?.tests ?? []
  const decision = (verdict: Decision['verdict'], reason: string, required = listed ?? []) => ({
    verdict,
    reason,
    tests: reported.map(({ id, status }) => ({ id, status })),
    required,
  })

  if (run.exceeded && (await input.baseline()).exceeded === run.exceeded) {
    return decision('inconclusive', `The tests ${describeExit(run)}, even on their own.`)
  }
  if (!run.exceeded && isEmpty(run.report)) {
    const fault = repositoryFault(run, await input.baseline())
    if (fault) return decision('inconclusive', fault)
    return decision('fail', faultOf(run) ?? 'No tests ran.')
  }
  const fault = faultOf(run)
  if (fault) return decision('fail', fault)

  // The protected paths know the usual names of tests. Only a run knows what the runner takes for one.
  const baseline = listed ? undefined : (await input.baseline()).report
  const testFiles = new Set([...(run.report?.files ?? []), ...(baseline?.files ?? [])])
  const rewritten = [...testFiles].filter((file) => replaced.has(file))
  if (rewritten.length > 0) {
    return decision('fail', `The solution changes the tests in ${listNames(rewritten)}.`)
  }

  const own = reported.filter(({ file }) => !added.has(file))
  const foreseen = baseline?.tests ?? []
  const skipSources = await unforeseenSkips(input, listed ? [] : own, foreseen)
  const required =
    listed ?? requiredTests(own, foreseen).filter((id) => skipSources.get(id) !== 'tests')
  if (required.length === 0) {
    return own.length === 0 && !isEmpty(baseline)
      ? decision('fail', "Only the solution's own tests ran.")
      : decision('inconclusive', 'The test repository has no tests that it does not skip.')
  }

  const passed = new Set(idsOf(own, 'passed'))
  const missing = required.filter((id) => !passed.has(id))
  if (missing.length === 0) {
    return decision('pass', `Every required test passed (${required.length}).`, required)
  }
  if (missing.every((id) => skipSources.get(id) === 'unknown')) {
    const reason = `Skipped, either by the tests or by the solution: ${listNames(missing)}.`
    return decision('inconclusive', reason, required)
  }
  const unknown = listed ? unknownTests(missing, reported, (await input.baseline()).report) : []
  return unknown.length > 0
    ? decision('inconclusive', `The test repository lists tests it lacks: ${listNames(unknown)}.`)
    : decision('fail', `Required, but skipped or not run: ${listNames(missing)}.`, required)
}
