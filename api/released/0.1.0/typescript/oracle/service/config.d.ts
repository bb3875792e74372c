import type { Deployment } from '@recourse/core';
import type { GasOptions, Runtime } from '@recourse/runtime';
import type { AllowPrivateHosts } from '@recourse/runtime/internal';
import type { Address, Client, Hash } from 'viem';
import * as z from 'zod';
import type { Engine } from '../engine/types.js';
export declare const ORACLE_MODES: readonly ["allUnarbitrated", "past", "pastUnarbitrated", "all", "future"];
export declare const optionsSchema: z.ZodObject<{
    mode: z.ZodDefault<z.ZodEnum<{
        all: "all";
        allUnarbitrated: "allUnarbitrated";
        past: "past";
        pastUnarbitrated: "pastUnarbitrated";
        future: "future";
    }>>;
    verifyKey: z.ZodDefault<z.ZodBoolean>;
    cleanup: z.ZodDefault<z.ZodBoolean>;
    allowBuildNetwork: z.ZodDefault<z.ZodBoolean>;
    gateways: z.ZodDefault<z.ZodArray<z.ZodURL>>;
    sponsors: z.ZodOptional<z.ZodArray<z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>>>;
    minFee: z.ZodOptional<z.ZodObject<{
        token: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
        amount: z.ZodBigInt;
    }, z.core.$strip>>;
    concurrency: z.ZodDefault<z.ZodInt>;
    fetchTimeoutSeconds: z.ZodDefault<z.ZodNumber>;
    retrySeconds: z.ZodDefault<z.ZodNumber>;
    leaseSeconds: z.ZodDefault<z.ZodNumber>;
    confirmations: z.ZodOptional<z.ZodInt>;
    intervalSeconds: z.ZodDefault<z.ZodNumber>;
}, z.core.$strip>;
/** What an oracle made of one fulfillment. */
export type Review = {
    escrowUid: Hash;
    fulfillmentUid: Hash;
    solver: Address;
    /** `inconclusive` is tried again, and `skipped` never is. */
    verdict: 'pass' | 'fail' | 'inconclusive' | 'skipped';
    reason: string;
    logHash?: Hash | undefined;
    /** Set on a re-run: the vote on chain. The two disagree if one is `pass` and the other `fail`. */
    voted?: 'pass' | 'fail' | undefined;
};
export type OracleConfig = z.input<typeof optionsSchema> & {
    publicClient: Client;
    /** The oracle's key, which needs ETH for its votes. */
    walletClient: Client;
    deployment?: Deployment | undefined;
    /** Default: the process's own, on `DATABASE_URL` or in `.recourse`. */
    runtime?: Runtime | undefined;
    gas?: GasOptions | undefined;
    /** Default: `createEngine()`. */
    engine?: Engine | undefined;
    /** For git hosts and other oracles' URLs: `true`, or their names. Default: false. */
    allowPrivateHosts?: AllowPrivateHosts | undefined;
    onReview?: ((review: Review) => void) | undefined;
};
