import type { Client } from 'viem';
import { type RefundRequest } from '../../payment/dispute.js';
import { type RequestParameters } from '../../payment/read.js';
export type GetRequestParameters = RequestParameters;
/**
 * A payment's refund request. It throws `NotFoundError` if none was made.
 *
 * @example
 * const { amount, status } = await getRequest(client, { paymentInfo })
 */
export declare function getRequest(client: Client, parameters: GetRequestParameters): Promise<RefundRequest>;
