import { type DailyTotals, type PaymentInfo } from '@recourse/core';
import type { Address, Hash } from 'viem';
import type { Db } from '../database.js';
export type PaymentFilter = {
    chainId: number;
    operators?: Address[];
    tokens: Address[];
    payer?: Address | undefined;
    receiver?: Address | undefined;
    paymentHash?: Hash | undefined;
};
export type IndexedPayment = {
    paymentHash: Hash;
    paymentInfo: PaymentInfo;
    createdAt: number;
};
/** Newest first. */
export declare function listPayments(db: Db, filter: PaymentFilter, limit: number, offset: number): Promise<IndexedPayment[]>;
export declare function operatorsOf(db: Db, filter: PaymentFilter): Promise<Address[]>;
export declare function dailyTotals(db: Db, filter: PaymentFilter, tabOperators: Address[], since: number): Promise<DailyTotals[]>;
