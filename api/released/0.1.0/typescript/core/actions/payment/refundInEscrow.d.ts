import { type Client, type Hash, type Hex } from 'viem';
import { type RevisionParameter } from '../../payment/read.js';
import { type PaymentActionParameters } from '../../signing/perform.js';
export type RefundInEscrowParameters = PaymentActionParameters & RevisionParameter & {
    /** Default: all that is held. */
    amount?: bigint | undefined;
};
/**
 * Gives held money back. From the merchant, all of it is repaid now, and less is a concession: a running
 * total that is paid when the payment ends. From the arbiter it is a ruling, and the rest goes to the merchant.
 *
 * @example
 * await refundInEscrow(walletClient, { paymentInfo, amount: 4_000n })
 */
export declare function refundInEscrow(client: Client, parameters: RefundInEscrowParameters): Promise<Hash>;
export declare function encodeRefundInEscrow(client: Client, parameters: RefundInEscrowParameters): Promise<Hex>;
