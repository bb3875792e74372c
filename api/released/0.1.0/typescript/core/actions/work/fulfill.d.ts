import { type Client, type Hash } from 'viem';
import { type SolutionParameters } from '../../work/commitment.js';
export type FulfillParameters = SolutionParameters & {
    /** Called once the commitment is on chain, before the wait for the reveal. */
    onCommitted?: (() => unknown) | undefined;
};
/**
 * Commits to a solution, waits five blocks, and reveals it. A second call goes on from where the first one got to.
 *
 * @example
 * const solution = { kind: 'bounty', commit: { hash, hosts: ['https://example.com/fix.git'] } } as const
 * const { fulfillmentUid } = await fulfill(walletClient, { escrowUid, solution })
 */
export declare function fulfill(client: Client, parameters: FulfillParameters): Promise<{
    fulfillmentUid: Hash;
}>;
