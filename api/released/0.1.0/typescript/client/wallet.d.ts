import { type Token } from '@recourse/core';
import type { Address, Hash } from 'viem';
import * as z from 'zod';
import { type EscrowFetch, type EscrowFetchConfig } from './fetch.js';
import { type Budget, type HistoryEntry } from './ledger/history.js';
import { type SendParameters } from './pay/transfer.js';
import type { FinalPayment } from './payment.js';
import type { RefundOutcome } from './refund/grievance.js';
declare const refundSchema: z.ZodObject<{
    reason: z.ZodString;
    amount: z.ZodOptional<z.ZodString>;
}, z.core.$strip>;
export type WalletRefundParameters = z.input<typeof refundSchema>;
export type Wallet = {
    address: Address;
    /** What `getBalance` and `send` are in: the first of `tokens`. */
    token: Token;
    fetch: EscrowFetch;
    /** A final payment to an address, under the same policy. It takes ETH or a `facilitatorUrl`. */
    send(parameters: SendParameters): Promise<FinalPayment>;
    /** Disputes a payment, with its receipt as evidence. */
    requestRefund(paymentHash: Hash, parameters: WalletRefundParameters): Promise<RefundOutcome>;
    /** Releases a payment to its merchant now, which gives up the right to hold it. */
    confirmDelivery(paymentHash: Hash): Promise<Hash>;
    /** In the token's smallest unit. */
    getBalance(): Promise<bigint>;
    getBudget(): Promise<Budget>;
    /** The latest payments, newest first, as the chain shows them now. Up to 1,000; default: 50. */
    getHistory(parameters?: {
        limit?: number | undefined;
    }): Promise<HistoryEntry[]>;
};
/**
 * All that an agent does with money, behind one policy. Hand the agent this, and not the key.
 *
 * @example
 * const wallet = createWallet({ publicClient, walletClient, policy: { perRequest: '0.05', perDay: '2.00' } })
 * const response = await wallet.fetch('https://api.example.com/weather', { expect: forecastSchema })
 */
export declare function createWallet(config: EscrowFetchConfig): Wallet;
export {};
