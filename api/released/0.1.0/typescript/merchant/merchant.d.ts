import { type Deployment, type OperatorTerms, type Token } from '@recourse/core';
import { type ChainClock } from '@recourse/core/internal';
import type { GasOptions, Runtime } from '@recourse/runtime';
import { Charges, type Cleanup, Sales, type Sender, Tabs } from '@recourse/runtime/internal';
import type { Address, Client } from 'viem';
import * as z from 'zod';
declare const optionsSchema: z.ZodObject<{
    operatorAddress: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
    receiver: z.ZodOptional<z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>>;
    leaseSeconds: z.ZodDefault<z.ZodNumber>;
}, z.core.$strip>;
export type MerchantConfig = z.input<typeof optionsSchema> & {
    publicClient: Client;
    /** Signs receipts and pays for gas. Its account must sign locally. */
    walletClient: Client;
    deployment?: Deployment | undefined;
    /** Default: the chain's USDC. */
    token?: Token | undefined;
    /** Default: `DATABASE_URL`, or PGlite in `.recourse`. */
    runtime?: Runtime | undefined;
    gas?: GasOptions | undefined;
};
/** What a paywall and a keeper both work with. */
export type Merchant = {
    publicClient: Client;
    deployment: Deployment;
    terms: OperatorTerms;
    token: Token;
    key: Address;
    receiver: Address;
    leaseSeconds: number;
    runtime: Runtime;
    sender: Sender;
    sales: Sales;
    tabStore: Tabs;
    charges: Charges;
    clock: ChainClock;
};
/** Checks the configuration against the chain, so that a server that could not refund never takes money. */
export declare function openMerchant(config: MerchantConfig, cleanup: Cleanup): Promise<Merchant>;
/** The same merchant on the tab operator that has its marketplace's terms. That one need not be deployed yet. */
export declare function tabSideOf(merchant: Merchant): Promise<Merchant | undefined>;
export declare function requireAuthority({ publicClient, terms, key }: Pick<Merchant, 'publicClient' | 'terms' | 'key'>, receiver: Address): Promise<void>;
export {};
