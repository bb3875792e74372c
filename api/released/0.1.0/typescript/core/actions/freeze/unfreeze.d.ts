import { type Client, type Hash } from 'viem';
import { type PaymentActionParameters } from '../../signing/perform.js';
export type UnfreezeParameters = PaymentActionParameters;
/**
 * Takes a freeze's extension away, for good. The payer or the arbiter may.
 *
 * @example
 * await unfreeze(walletClient, { paymentInfo })
 */
export declare function unfreeze(client: Client, parameters: UnfreezeParameters): Promise<Hash>;
