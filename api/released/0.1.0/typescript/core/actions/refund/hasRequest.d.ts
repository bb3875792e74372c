import type { Client } from 'viem';
import type { RequestParameters } from '../../payment/read.js';
export type HasRequestParameters = RequestParameters;
/**
 * Whether a refund was ever requested, whatever became of it.
 *
 * @example
 * const asked = await hasRequest(client, { paymentInfo })
 */
export declare function hasRequest(client: Client, parameters: HasRequestParameters): Promise<boolean>;
