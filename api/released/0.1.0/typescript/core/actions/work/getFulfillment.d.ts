import type { Client, Hash } from 'viem';
import type { DeploymentParameter } from '../../chain/context.js';
import { type Fulfillment } from '../../work/fulfillment.js';
export type GetFulfillmentParameters = DeploymentParameter & {
    fulfillmentUid: Hash;
};
/**
 * A fulfillment and its verdict, from its UID alone.
 *
 * @example
 * const { verdict, escrowUid } = await getFulfillment(client, { fulfillmentUid })
 */
export declare function getFulfillment(client: Client, parameters: GetFulfillmentParameters): Promise<Fulfillment>;
