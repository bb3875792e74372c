import { type BenchOptions } from './bench.js';
import { type Decision } from './decide.js';
export type RunBaselineParameters = BenchOptions & {
    testsDir: string;
};
/** `verdict` is `fail` for a sound bounty, and `inconclusive` where the tests could not be run or found. */
export type Baseline = Decision & {
    /** Whether the tests pass already, so that anyone could claim the reward. */
    passes: boolean;
    log: string;
};
/** Judges a test repository as its own solution. Throws `InvalidInputError` as `planTests` does. */
export declare function runBaseline(parameters: RunBaselineParameters): Promise<Baseline>;
