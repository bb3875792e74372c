import { type Client, type Hash } from 'viem';
import { type FulfillmentParameters } from '../../work/contracts.js';
/**
 * Pays the reward and the bond to a fulfillment that has passed, once every earlier one has failed or the verdict
 * window has ended. Anyone may call it. A payout that the token refuses is credited: see `getCredit`.
 *
 * @example
 * await collect(walletClient, { escrowUid, fulfillmentUid })
 */
export declare function collect(client: Client, parameters: FulfillmentParameters): Promise<Hash>;
