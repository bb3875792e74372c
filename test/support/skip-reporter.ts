/** Says why each suite was skipped. Where RECOURSE_NO_SKIPS is set, as in CI, a skip fails the run. */
export default class SkipReporter {
  onTestRunEnd(modules) {
    const skipped = modules.flatMap((module) => [...module.children.allTests('skipped')])
    for (const test of skipped)
      console.warn(`Skipped: ${test.fullName}\n  ${test.result().note ?? ''}`)

    if (skipped.length > 0 && process.env.RECOURSE_NO_SKIPS) {
      console.error('RECOURSE_NO_SKIPS is set, so a skip is a failure.')
      process.exitCode = 1
    }
  }
}
