import { type Deployment } from '@recourse/core';
import type { Client, Hash } from 'viem';
import * as z from 'zod';
import type { Engine } from '../engine/types.js';
import type { ExchangeOptions } from './exchange.js';
import { type JobSale } from './sale.js';
declare const optionsSchema: z.ZodObject<{
    oracles: z.ZodArray<z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>>;
    token: z.ZodOptional<z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>>;
    minReward: z.ZodDefault<z.ZodBigInt>;
    maxBond: z.ZodDefault<z.ZodBigInt>;
    minVerdictSeconds: z.ZodDefault<z.ZodInt>;
    resultsDir: z.ZodDefault<z.ZodString>;
    intervalSeconds: z.ZodDefault<z.ZodNumber>;
}, z.core.$strip>;
export type SellerConfig = z.input<typeof optionsSchema> & ExchangeOptions & {
    publicClient: Client;
    walletClient: Client;
    deployment?: Deployment | undefined;
    /** Default: `createEngine()`. */
    engine?: Engine | undefined;
    /** Told when a sale reaches a new stage. */
    onSale?: ((sale: JobSale) => void) | undefined;
    /** Told of a failure, after which the sale is tried again. */
    onError?: ((error: unknown, escrowUid?: Hash) => void) | undefined;
};
/**
 * Sells one job: runs it, commits to the result, reveals it, hands it to the oracles, and collects when it passes.
 *
 * @example
 * const { stage } = await sellJob({ publicClient, walletClient, oracles: [oracle], escrowUid })
 */
export declare function sellJob(config: SellerConfig & {
    escrowUid: Hash;
}): Promise<JobSale>;
/**
 * Sells every open and future job that meets its terms, one at a time, and finishes what an earlier run began.
 *
 * @example
 * const seller = await startSeller({ publicClient, walletClient, oracles: [oracle], minReward: 100_000n })
 * await seller.close()
 */
export declare function startSeller(config: Omit<SellerConfig, 'signal'> & {
    fromBlock?: bigint | undefined;
}): Promise<{
    close(): Promise<void>;
}>;
export {};
