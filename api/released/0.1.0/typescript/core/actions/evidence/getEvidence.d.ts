import { type Address, type Client } from 'viem';
import { type RequestParameters } from '../../payment/read.js';
export type GetEvidenceParameters = RequestParameters & {
    offset?: number | undefined;
    /** Default: all. A request has at most 96 entries. */
    limit?: number | undefined;
};
/** `cid` is a party's own text: escape it wherever you show it. `submittedAt` is in Unix seconds. */
export type Evidence = {
    index: number;
    cid: string;
    submitter: Address;
    submittedAt: number;
};
/**
 * A request's evidence, oldest first.
 *
 * @example
 * for (const { cid, submitter } of await getEvidence(client, { paymentInfo })) console.log(submitter, cid)
 */
export declare function getEvidence(client: Client, parameters: GetEvidenceParameters): Promise<Evidence[]>;
