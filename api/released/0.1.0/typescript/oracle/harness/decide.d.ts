import type { Ending } from '../engine/types.js';
import type { Report, ReportedTest, TestResult } from './reports/report.js';
import type { Skipper } from './skips.js';
export type Run = Ending & {
    report: Report | undefined;
};
export type Decision = {
    verdict: 'pass' | 'fail' | 'inconclusive';
    reason: string;
    tests: TestResult[];
    required: string[];
};
export type Evidence = {
    run: Run;
    /** The test repository on its own. It costs a run, so it is asked for only when it can matter. */
    baseline(): Promise<Run>;
    /** The tests that the test repository lists, if it does. */
    listed: string[] | undefined;
    whoSkipped(test: ReportedTest): Promise<Skipper>;
    /** The files that the solution brought: new ones, and those in place of the test repository's. */
    added: Set<string>;
    replaced: Set<string>;
};
/** A decision that rests on no report. */
export declare function bareDecision(verdict: Decision['verdict'], reason: string): Decision;
/**
 * Where the baseline cannot load a file, it has no names for the tests in it. So every test that
 * the solution's own run found is required too, and each reader of reports sees to it that a run
 * which was cut short shows as such.
 */
export declare function requiredTests(tests: TestResult[], baseline: TestResult[]): string[];
export declare function decide(evidence: Evidence): Promise<Decision>;
