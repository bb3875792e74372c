import { type Client, type Hash } from 'viem';
import { type PaymentParameters } from '../../signing/perform.js';
import type { Voucher } from '../../tab/voucher.js';
export type CloseTabParameters = PaymentParameters & {
    voucher: Voucher;
    /** What was really used. Default: the voucher's total. */
    claim?: bigint | undefined;
};
/**
 * Closes a tab as its merchant or a delegate, which starts the escrow period on the claim.
 *
 * @example
 * await closeTab(walletClient, { paymentInfo, voucher })
 */
export declare function closeTab(client: Client, { paymentInfo, voucher, claim }: CloseTabParameters): Promise<Hash>;
