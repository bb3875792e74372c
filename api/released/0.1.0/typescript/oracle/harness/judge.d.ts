import { type BenchOptions } from './bench.js';
import { type Decision } from './decide.js';
import { type TestPlan } from './plan.js';
export type JudgeFoldersParameters = BenchOptions & {
    testsDir: string;
    solutionDir: string;
};
export type TestOutcome = Decision & {
    /** Absent when none was detected. */
    framework: TestPlan['framework'] | undefined;
    /** For people to read. No verdict is drawn from it. Under 100 kB. */
    log: string;
};
/** Whether a solution passes a test repository's tests. Both are checkouts on the host. */
export declare function judgeFolders(parameters: JudgeFoldersParameters): Promise<TestOutcome>;
