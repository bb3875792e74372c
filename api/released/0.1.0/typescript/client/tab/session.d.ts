import { type Voucher } from '@recourse/core';
import { type TabPayload } from '@recourse/core/internal';
import type { PaymentRequirements } from '@x402/core/types';
import type { LocalAccount } from 'viem';
import type { Credential, Order } from '../order.js';
import type { Payer } from '../payer.js';
import type { EscrowPayment } from '../payment.js';
import { type Grievance } from '../refund/grievance.js';
import type { EscrowResponse } from '../response.js';
import { Account, type Entry, type Report } from './account.js';
import type { Quote } from './offer.js';
/** `expiresAt` is by this machine's clock, in milliseconds. */
export type Opened = {
    quote: Quote;
    voucherKey: LocalAccount;
    expiresAt: number;
};
type Outcome = {
    response: EscrowResponse;
    grievance?: Grievance | undefined;
} | PaymentRequirements[];
export declare function credentialOf({ requirements }: Quote, payload: TabPayload): Credential;
export declare function readReport(settlement: unknown): Report | undefined;
/** An open tab: it signs vouchers, and keeps the books. */
export declare class Session {
    #private;
    readonly payer: Payer;
    /** The request that opened it, which reaches its paywall. */
    readonly order: Order;
    readonly payment: EscrowPayment;
    readonly opened: Opened;
    readonly account: Account;
    /** Some of the responses that failed their check, with those that were charged for first. */
    readonly grievances: Grievance[];
    /** The close that is under way, for which the next one waits. */
    closing: Promise<unknown>;
    constructor(payer: Payer, 
    /** The request that opened it, which reaches its paywall. */
    order: Order, payment: EscrowPayment, opened: Opened);
    /** Buys one request. It returns the server's offers if the price is not this quote's. */
    pay(order: Order, quote: Quote): Promise<Outcome>;
    /** Signs nothing more, and resolves once every request has its answer. */
    stop(): Promise<void>;
    /** Enters a request in the books, or throws why the tab cannot pay for it. */
    begin(price: bigint): Entry;
    sign({ total, sequence }: Pick<Entry, 'total' | 'sequence'>): Promise<Voucher>;
    /** An entry that cannot be signed for is taken out of the books. */
    signFor(entry: Entry): Promise<Voucher>;
    /** Books what the merchant says that it charged, and ends the tab if that cannot be right. */
    end(entry: Entry, report: Report, hasFailed: boolean): void;
    /** Books a 402. It returns only if the reason is the price. */
    refuse(entry: Entry, reason: string): void;
}
export {};
