import type { GitCommit } from '@recourse/core/work'
import { withCommit } from '../git/fetch.js'
import { type Baseline, runBaseline } from '../harness/baseline.js'
import { planTests, type TestPlan } from '../harness/plan.js'
import { type BountyOptions, remoteOf } from './verify.js'

export type InspectTestsParameters = BountyOptions & { tests: GitCommit }

/**
 * What a sponsor should see before locking a reward: how an oracle will run the tests, and how they fare with no
 * solution. It throws if they cannot be fetched, or if no framework is found.
 *
 * @example
 * const { plan, baseline } = await inspectTests({ engine: createEngine(), tests })
 * if (baseline.passes) console.warn('Anyone could claim the reward.')
 */
export function inspectTests(
  parameters: InspectTestsParameters,
): Promise<{ plan: TestPlan; baseline: Baseline }> {
  parameters.onProgress?.(`Fetching the tests, ${parameters.tests.hash}`)
  return withCommit({ ...parameters.tests, ...remoteOf(parameters) }, async ({ checkout }) => {
    const testsDir = await checkout()
    const plan = await planTests(testsDir)
    return { plan, baseline: await runBaseline({ ...parameters, testsDir }) }
  })
}
