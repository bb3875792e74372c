import type { Address, Client } from 'viem';
import { type DeploymentParameter } from '../../chain/context.js';
import { type Unwatch, type WatchParameters } from '../../chain/follow.js';
import type { RefundRequest } from '../../payment/dispute.js';
import type { Parties } from '../../payment/lookup.js';
export type WatchRequestsParameters = DeploymentParameter & WatchParameters & Parties & {
    operatorAddress: Address;
    onRequest: (request: RefundRequest) => unknown;
};
/**
 * Reports each refund request that is made or reopened, with its status at the time of the report.
 *
 * @example
 * const unwatch = watchRequests(client, { operatorAddress, onRequest: console.log })
 */
export declare function watchRequests(client: Client, parameters: WatchRequestsParameters): Unwatch;
