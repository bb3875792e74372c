import { type Client, type Hash } from 'viem';
import { type FulfillmentParameters } from '../../work/contracts.js';
/**
 * The sponsor pays a fulfillment without waiting for its verdict. The escrow must be confirmable, and nobody else
 * may have committed.
 *
 * @example
 * await confirm(walletClient, { escrowUid, fulfillmentUid })
 */
export declare function confirm(client: Client, parameters: FulfillmentParameters): Promise<Hash>;
