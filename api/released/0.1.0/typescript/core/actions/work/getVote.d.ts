import type { Address, Client, Hash } from 'viem';
import { type FulfillmentParameters } from '../../work/contracts.js';
export type GetVoteParameters = FulfillmentParameters & {
    oracle: Address;
};
export type Vote = {
    verdict: 'pass' | 'fail';
    logHash: Hash;
};
/**
 * One oracle's vote, or nothing if it has cast none.
 *
 * @example
 * const vote = await getVote(client, { escrowUid, fulfillmentUid, oracle })
 */
export declare function getVote(client: Client, parameters: GetVoteParameters): Promise<Vote | undefined>;
