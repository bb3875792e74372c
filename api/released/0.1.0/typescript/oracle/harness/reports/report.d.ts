import type { z } from 'zod';
import type { Files } from '../../engine/types.js';
/** `skipped` covers todo and expected failures. `unfinished` is a test that gave no result. */
export type TestStatus = 'passed' | 'failed' | 'skipped' | 'unfinished';
/** An id is the test's file, then its suites and name, with `::` between them. */
export type TestResult = {
    id: string;
    status: TestStatus;
};
export type ReportedTest = TestResult & {
    file: string;
    /** Whether the runner says that a mark on the test itself skipped it. */
    marked?: boolean;
};
/** One run, in the same terms for every runner. Paths are relative to the repository. */
export type Report = {
    tests: ReportedTest[];
    /** Every test file that the runner took up, with or without tests in it. */
    files: string[];
    /** What did not compile, load or run to its end, and so may hold tests that have no name here. */
    broken: string[];
};
export declare function relativePath(path: string): string;
export declare function testOf(file: string, titles: string[], status: TestStatus): ReportedTest;
/** Numbers the tests that share a name, so that one cannot answer for another. */
export declare function reportOf(tests: ReportedTest[], files: string[], broken: string[]): Report;
export declare function textOf(files: Files, name: string): string | undefined;
export declare function linesOf(files: Files, name: string): string[] | undefined;
/** The solution could write to a report, so one that does not fit counts as none, and not as an error. */
export declare function parseJson<T>(schema: z.ZodType<T>, text: string | undefined): T | undefined;
