import { type Client, type Hash } from 'viem';
import { type PaymentActionParameters } from '../../signing/perform.js';
export type ExpireParameters = PaymentActionParameters;
/**
 * Returns what is still held to the payer, from `authorizationExpiry` on. Anyone may call it.
 *
 * @example
 * await expire(walletClient, { paymentInfo })
 */
export declare function expire(client: Client, parameters: ExpireParameters): Promise<Hash>;
