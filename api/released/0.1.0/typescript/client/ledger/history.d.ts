import { type DeliveryReceipt } from '@recourse/core';
import type { Address, Hash } from 'viem';
import type { Payer } from '../payer.js';
import type { EscrowPayment } from '../payment.js';
import { type Entry } from './books.js';
/** Decimal strings, like the policy's. Without a `perDay` there is no `remaining`. */
export type Budget = {
    perRequest: string;
    perDay: string | undefined;
    /** In the last 24 hours, with open tabs and payments whose outcome is not known. */
    spent: string;
    remaining: string | undefined;
};
export type HistoryEntry = Pick<Entry['line'], 'paymentHash' | 'at' | 'scheme' | 'url' | 'reason'> & {
    refundable: boolean;
    receiver: Address;
    token: Address;
    /** What was signed for, and what of it has not come back. Both are decimal strings. */
    amount: string;
    spent: string;
    /** A payment's status on chain, `paid` if it is final, `unused` if its signature lapsed, and until then `pending`. */
    status: string;
    httpStatus: number | undefined;
};
export declare function getBudget(payer: Payer): Promise<Budget>;
export declare function getHistory(payer: Payer, limit: number | undefined): Promise<HistoryEntry[]>;
/** One of this wallet's payments into escrow, from the ledger or else the chain. */
export declare function recall(payer: Payer, hash: Hash): Promise<{
    payment: EscrowPayment;
    receipt: DeliveryReceipt | undefined;
}>;
