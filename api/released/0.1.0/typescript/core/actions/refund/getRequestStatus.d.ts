import type { Client } from 'viem';
import { type RequestStatus } from '../../payment/dispute.js';
import { type RequestParameters } from '../../payment/read.js';
export type GetRequestStatusParameters = RequestParameters;
/**
 * A request's status, which is `RequestStatus.None` if none was made.
 *
 * @example
 * const pending = (await getRequestStatus(client, { paymentInfo })) === RequestStatus.Pending
 */
export declare function getRequestStatus(client: Client, parameters: GetRequestStatusParameters): Promise<RequestStatus>;
