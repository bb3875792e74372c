import type { Client } from 'viem';
import type { Page } from '../../chain/paging.js';
import type { RefundRequest } from '../../payment/dispute.js';
import type { Parties } from '../../payment/lookup.js';
import { type ListRequestsParameters } from '../../payment/requests.js';
export type GetRequestsParameters = ListRequestsParameters & Parties;
/**
 * A page of an operator's refund requests, newest first, narrowed by payer, receiver or status.
 *
 * @example
 * const { items, cursor } = await getRequests(client, { operatorAddress, status: RequestStatus.Pending })
 */
export declare function getRequests(client: Client, parameters: GetRequestsParameters): Promise<Page<RefundRequest>>;
