import type { Client } from 'viem';
import { type RequestParameters } from '../../payment/read.js';
export type GetEvidenceCountParameters = RequestParameters;
/**
 * How many evidence entries a request has, from all parties.
 *
 * @example
 * const count = await getEvidenceCount(client, { paymentInfo })
 */
export declare function getEvidenceCount(client: Client, parameters: GetEvidenceCountParameters): Promise<number>;
