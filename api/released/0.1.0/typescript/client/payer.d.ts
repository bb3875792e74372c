import { type Deployment, type Token } from '@recourse/core';
import { type TermsOf } from '@recourse/core/internal';
import type { Address, Client } from 'viem';
import * as z from 'zod';
import { Ledger } from './ledger/ledger.js';
import type { Purchase } from './payment.js';
import { type MerchantRecord, type RecordOf } from './policy/record.js';
import { type Limits, type Policy } from './policy/schema.js';
type LogMethod = (fields: Record<string, unknown>, message: string) => void;
/** Pino's and the console's both fit. It is never given a key, a signature or a URL's query. */
export type Logger = {
    info: LogMethod;
    warn: LogMethod;
};
type Hooks = {
    /** Asked about each payment or deposit above `policy.approveAbove`. Only `true` allows it. */
    approve?: ((purchase: Purchase) => boolean | Promise<boolean>) | undefined;
    /** Asked before each payment or deposit. Only `true` allows it. A final payment leaves no record to show. */
    vetMerchant?: ((record: MerchantRecord | undefined, purchase: Purchase) => boolean | Promise<boolean>) | undefined;
    logger?: Logger | undefined;
};
declare const optionsSchema: z.ZodObject<{
    retrySeconds: z.ZodDefault<z.ZodNumber>;
    timeoutSeconds: z.ZodDefault<z.ZodNumber>;
    relayUrl: z.ZodOptional<z.ZodURL>;
    arbiterUrl: z.ZodOptional<z.ZodURL>;
    facilitatorUrl: z.ZodOptional<z.ZodURL>;
}, z.core.$strip>;
export type PayerConfig = z.input<typeof optionsSchema> & Hooks & {
    publicClient: Client;
    /** It only signs, so it needs no ETH. */
    walletClient: Client;
    /** Without one, on a chain that has none built in, only final offers can be paid. */
    deployment?: Deployment | undefined;
    policy?: Policy | undefined;
    /** Where the budget is kept. Default: in memory, for this client alone. */
    ledger?: Ledger | undefined;
    /** The tokens to pay in. Default: the chain's USDC. */
    tokens?: readonly Token[] | undefined;
    /** For servers, and for the relay and the arbiter that they name. Default: the global `fetch`. */
    fetch?: ((request: Request) => Promise<Response>) | undefined;
};
/** What paying for anything works with. */
export type Payer = z.output<typeof optionsSchema> & Hooks & {
    publicClient: Client;
    walletClient: Client;
    address: Address;
    chainId: number;
    /** Reading it throws an `InvalidInputError` if there is none, which refuses the offer that needs it. */
    readonly deployment: Deployment;
    tokens: readonly Token[];
    limits: Limits;
    ledger: Ledger;
    termsOf: TermsOf;
    recordOf: RecordOf;
    clock(): Promise<number>;
    fetch(input: string | URL | Request, init: RequestInit): Promise<Response>;
};
export declare function createPayer(config: PayerConfig): Payer;
export {};
