import { type Client, type Hash } from 'viem';
import { type PaymentActionParameters } from '../../signing/perform.js';
export type FreezeParameters = PaymentActionParameters;
/**
 * Extends the escrow period by the operator's `freezeSeconds`. The payer may do so once, in the period.
 *
 * @example
 * await freeze(walletClient, { paymentInfo })
 */
export declare function freeze(client: Client, parameters: FreezeParameters): Promise<Hash>;
