import type { GitCommit, GitKey } from '@recourse/core/work';
import type { RemoteOptions } from '../git/remote.js';
import type { BenchOptions } from '../harness/bench.js';
import { type TestOutcome } from '../harness/judge.js';
export type BountyOptions = BenchOptions & Pick<RemoteOptions, 'allowPrivateHosts' | 'allowLocal'> & {
    /** For each host. Default: 120. */
    fetchTimeoutSeconds?: number | undefined;
};
export type VerifySolutionParameters = BountyOptions & {
    tests: GitCommit;
    solution: GitCommit;
    /** The solver's keys, of which one must have signed the solution. Without them no signature is checked. */
    signer?: {
        keys: readonly GitKey[];
        challenge: string;
    } | undefined;
};
export declare function remoteOf(options: Omit<BountyOptions, 'engine'>): RemoteOptions;
/**
 * Fetches both commits and runs the tests, as an oracle does. Only a fault of the solution's own is a `fail`.
 *
 * @example
 * const { verdict, reason } = await verifySolution({ engine: createEngine(), tests, solution })
 */
export declare function verifySolution(parameters: VerifySolutionParameters): Promise<TestOutcome>;
