import { type Client, type Hash } from 'viem';
import { type RequestParameters } from '../../payment/read.js';
import { type RelayParameter } from '../../signing/perform.js';
export type RequestRefundParameters = RequestParameters & RelayParameter & {
    /** Default: all that is held, or, once nothing is, all that was released. */
    amount?: bigint | undefined;
};
/**
 * Asks for money back, as the payer. In the escrow period this holds the payment until there is an answer.
 *
 * @example
 * await requestRefund(walletClient, { paymentInfo, amount: 4_000n })
 */
export declare function requestRefund(client: Client, parameters: RequestRefundParameters): Promise<Hash>;
