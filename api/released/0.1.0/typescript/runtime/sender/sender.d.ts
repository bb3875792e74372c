import { type Call, RecourseError } from '@recourse/core';
import { type RecordingClient } from '@recourse/core/internal';
import { type Client, type TransactionReceipt } from 'viem';
import * as z from 'zod';
import type { Runtime } from '../runtime.js';
import { Ledger, type Transaction } from './ledger.js';
import { type Conditions } from './node.js';
declare const optionsSchema: z.ZodObject<{
    maxFeePerGas: z.ZodDefault<z.ZodBigInt>;
    resendAfterSeconds: z.ZodDefault<z.ZodNumber>;
    timeoutSeconds: z.ZodDefault<z.ZodNumber>;
    resettable: z.ZodOptional<z.ZodBoolean>;
}, z.core.$strict>;
export type GasOptions = z.input<typeof optionsSchema>;
/** The sender cannot send now. It is no fault of a payer's, and nothing was recorded. */
export declare class NotReadyError extends RecourseError {
    name: string;
}
export type Sender = {
    /** The wallet, with which core's actions send through this sender. */
    client: RecordingClient;
    /** The same, and what it sends has these tags. */
    clientFor(tags: string[]): RecordingClient;
    /** Resolves once the transaction is recorded and has been broadcast. From then on any instance sees it through. */
    submit(call: Call, gas: bigint, tags?: string[]): Promise<Transaction>;
    wait(transaction: Transaction): Promise<TransactionReceipt>;
    tagged: Ledger['tagged'];
    /** Throws `NotReadyError` unless it could send this much gas now. */
    checkReady(gas: bigint): Promise<Conditions>;
    stop(): Promise<void>;
};
export declare function startSender({ db, logger }: Runtime, { publicClient: client, walletClient, chainId, }: {
    publicClient: Client;
    walletClient: Client;
    chainId: number;
}, options?: GasOptions): Sender;
export {};
