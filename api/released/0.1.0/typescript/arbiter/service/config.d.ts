import type { Deployment, Token } from '@recourse/core';
import type { FollowOptions, GasOptions, Runtime } from '@recourse/runtime';
import type { Client } from 'viem';
import * as z from 'zod';
import type { DeliveryEvaluator, DisputeEvaluator } from '../evaluators/types.js';
export declare const optionsSchema: z.ZodObject<{
    operators: z.ZodOptional<z.ZodArray<z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>>>;
    minPayment: z.ZodDefault<z.ZodString>;
    reviewers: z.ZodDefault<z.ZodArray<z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>>>;
    responseSeconds: z.ZodDefault<z.ZodInt>;
    answerSeconds: z.ZodDefault<z.ZodInt>;
    rebuttalSeconds: z.ZodDefault<z.ZodInt>;
    evaluationSeconds: z.ZodDefault<z.ZodInt>;
    autoRuleLimit: z.ZodDefault<z.ZodString>;
    minConfidence: z.ZodDefault<z.ZodNumber>;
    evaluatorTimeoutSeconds: z.ZodDefault<z.ZodNumber>;
    retrySeconds: z.ZodDefault<z.ZodInt>;
    leaseSeconds: z.ZodDefault<z.ZodNumber>;
    kuboUrl: z.ZodOptional<z.ZodURL>;
}, z.core.$strip>;
export type ArbiterConfig = z.input<typeof optionsSchema> & FollowOptions & {
    publicClient: Client;
    /** The account that operators name as their arbiter. It pays for gas, and must sign locally. */
    walletClient: Client;
    deployment?: Deployment | undefined;
    /** The only tokens whose payments it serves. Default: the chain's USDC. */
    tokens?: readonly Token[] | undefined;
    /** Default: a status from 200 to 299, and a body. */
    evaluateDelivery?: DeliveryEvaluator | undefined;
    /** Without one, every contested case goes to a reviewer. */
    evaluateDispute?: DisputeEvaluator | undefined;
    /** Default: `DATABASE_URL`, or PGlite in `.recourse`. */
    runtime?: Runtime | undefined;
    gas?: GasOptions | undefined;
};
export type Policy = z.output<typeof optionsSchema>;
