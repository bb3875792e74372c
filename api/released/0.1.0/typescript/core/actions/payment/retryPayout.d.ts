import { type Client, type Hash } from 'viem';
import { type PaymentActionParameters } from '../../signing/perform.js';
export type RetryPayoutParameters = PaymentActionParameters;
/**
 * Finishes a payout that the token's blocklist or pause held up. Anyone may call it.
 *
 * @example
 * await retryPayout(walletClient, { paymentInfo })
 */
export declare function retryPayout(client: Client, parameters: RetryPayoutParameters): Promise<Hash>;
