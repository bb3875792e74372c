import type { ReportedTest } from './reports/report.js';
import { type Tree } from './tree.js';
/** Who skipped a test. `unknown` is for a file that skips tests in a way that only a run can follow. */
export type Skipper = 'tests' | 'solution' | 'unknown';
/** Reads the answer from the test repository's files, for a test that the baseline could not load. */
export declare function createSkipReader(tests: Tree): (test: ReportedTest) => Promise<Skipper>;
