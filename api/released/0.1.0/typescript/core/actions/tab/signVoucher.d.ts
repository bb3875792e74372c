import type { Client, LocalAccount } from 'viem';
import type { PaymentParameters } from '../../signing/perform.js';
import { type Voucher } from '../../tab/voucher.js';
export type SignVoucherParameters = PaymentParameters & {
    /** The account that the tab names as its voucher key. */
    voucherKey: LocalAccount;
    /** All that the payer owes so far. */
    total: bigint;
    /** Default: 1. */
    sequence?: bigint | undefined;
};
/**
 * Signs a tab's running total, for paying outside HTTP. The merchant can claim up to the highest total that it holds.
 *
 * @example
 * const voucher = await signVoucher(client, { paymentInfo, voucherKey, total: 3_000n })
 */
export declare function signVoucher(client: Client, parameters: SignVoucherParameters): Promise<Voucher>;
