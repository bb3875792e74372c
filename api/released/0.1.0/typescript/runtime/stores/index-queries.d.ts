import { type PaymentInfo } from '@recourse/core';
import { type SQL } from 'drizzle-orm';
import type { Address, Hash } from 'viem';
import type { Db } from '../database.js';
import { events } from '../schema.js';
export type IndexedEvent = Omit<typeof events.$inferSelect, 'chainId'> & {
    paymentInfo: PaymentInfo;
};
export type MerchantTotals = {
    token: Address;
    payments: number;
    /** In the token's smallest unit, like `refunded`. It includes charges, fees, and what was refunded afterwards. */
    released: string;
    refunded: string;
    refundedPayments: number;
    disputedPayments: number;
};
/** The events after `afterId`, in the order in which they were indexed. */
export declare function eventsAfter(db: Db, chainId: number, operator: Address | undefined, afterId: number): Promise<IndexedEvent[]>;
export declare function eventsOfPayment(db: Db, paymentHash: Hash): Promise<IndexedEvent[]>;
/**
 * An event's amount as it counts in a total. Of a tab only the claim counts, from its close: the rest of the
 * deposit was never paid, so its return is no refund.
 */
export declare function countedAmount(tabOperators: Address[]): SQL;
export declare function totalsOf(db: Db, chainId: number, receiver: Address, tokens: Address[], tabOperators: Address[]): Promise<MerchantTotals[]>;
/** Steps through the index from one operator to the next, since `distinct` would read every payment. */
export declare function indexedOperators(db: Db, chainId: number): Promise<Address[]>;
