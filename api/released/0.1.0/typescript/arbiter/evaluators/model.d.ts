import * as z from 'zod';
import type { DeliveryEvaluator, DisputeEvaluator } from './types.js';
declare const optionsSchema: z.ZodObject<{
    baseUrl: z.ZodURL;
    model: z.ZodString;
    apiKey: z.ZodOptional<z.ZodString>;
    criteria: z.ZodDefault<z.ZodString>;
    maxContentBytes: z.ZodDefault<z.ZodInt>;
}, z.core.$strict>;
declare const deliveryOptionsSchema: z.ZodObject<{
    baseUrl: z.ZodURL;
    model: z.ZodString;
    apiKey: z.ZodOptional<z.ZodString>;
    criteria: z.ZodDefault<z.ZodString>;
    maxContentBytes: z.ZodDefault<z.ZodInt>;
    minConfidence: z.ZodDefault<z.ZodNumber>;
}, z.core.$strict>;
export type ModelOptions = z.input<typeof optionsSchema>;
export type DeliveryModelOptions = z.input<typeof deliveryOptionsSchema>;
/** Judges a delivery with a language model. */
export declare function modelDeliveryEvaluator(input: DeliveryModelOptions): DeliveryEvaluator;
/** Proposes a ruling with a language model. It names a share of what was asked for, and never an amount or an account. */
export declare function modelDisputeEvaluator(input: ModelOptions): DisputeEvaluator;
export {};
