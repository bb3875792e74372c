import { type Client, type Hash } from 'viem';
import type { RequestParameters } from '../../payment/read.js';
import { type RelayParameter } from '../../signing/perform.js';
export type SubmitEvidenceParameters = RequestParameters & RelayParameter & {
    /** A content id of 1 to 128 bytes. */
    cid: string;
};
/**
 * Attaches a content id to a request. The payer, the merchant and the arbiter have 32 entries each.
 *
 * @example
 * await submitEvidence(walletClient, { paymentInfo, cid })
 */
export declare function submitEvidence(client: Client, parameters: SubmitEvidenceParameters): Promise<Hash>;
