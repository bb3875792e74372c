import { type Address } from 'viem';
import type { PaymentInfo } from '../payment/info.js';
/** What a tab's deposit fixes beyond what any payment does. */
export type TabTerms = {
    /** The key whose vouchers count. It can do nothing else. */
    voucherKey: Address;
    /** The merchant must close the tab before this time. From then on anyone can return the deposit. */
    closeBy: number;
};
export declare function createTabSalt({ voucherKey, closeBy }: TabTerms): bigint;
/**
 * Reads a tab's terms from the salt of its deposit.
 *
 * @example
 * const { closeBy } = parseTabTerms(paymentInfo)
 */
export declare function parseTabTerms({ salt }: Pick<PaymentInfo, 'salt'>): TabTerms;
