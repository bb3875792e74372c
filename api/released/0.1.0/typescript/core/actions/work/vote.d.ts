import { type Client, type Hash } from 'viem';
import { type FulfillmentParameters } from '../../work/contracts.js';
export type VoteParameters = FulfillmentParameters & {
    verdict: 'pass' | 'fail';
    /** The SHA-256 of the log that backs it. */
    logHash: Hash;
};
/**
 * An oracle's final word on one fulfillment, within the verdict window.
 *
 * @example
 * await vote(walletClient, { escrowUid, fulfillmentUid, verdict: 'pass', logHash: sha256(log) })
 */
export declare function vote(client: Client, parameters: VoteParameters): Promise<Hash>;
