import type { GitCommit } from '@recourse/core/work';
import { type Baseline } from '../harness/baseline.js';
import { type TestPlan } from '../harness/plan.js';
import { type BountyOptions } from './verify.js';
export type InspectTestsParameters = BountyOptions & {
    tests: GitCommit;
};
/**
 * What a sponsor should see before locking a reward: how an oracle will run the tests, and how they fare with no
 * solution. It throws if they cannot be fetched, or if no framework is found.
 *
 * @example
 * const { plan, baseline } = await inspectTests({ engine: createEngine(), tests })
 * if (baseline.passes) console.warn('Anyone could claim the reward.')
 */
export declare function inspectTests(parameters: InspectTestsParameters): Promise<{
    plan: TestPlan;
    baseline: Baseline;
}>;
