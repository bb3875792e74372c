import { type Client, type Hash, type Hex } from 'viem';
import { type RequestParameters, type RevisionParameter } from '../../payment/read.js';
import { type RelayParameter } from '../../signing/perform.js';
export type RefundParameters = RequestParameters & RelayParameter & RevisionParameter & {
    amount: bigint;
};
/**
 * Repays released money from the merchant's allowance. The merchant may do so unasked, and the arbiter on a
 * request. Unlike a concession, each call pays `amount` again.
 *
 * @example
 * await refund(walletClient, { paymentInfo, amount: 10_000n })
 */
export declare function refund(client: Client, parameters: RefundParameters): Promise<Hash>;
export declare function encodeRefund(client: Client, parameters: RefundParameters): Promise<Hex>;
