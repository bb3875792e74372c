import { type Token } from '@recourse/core';
import * as z from 'zod';
import type { Payer } from '../payer.js';
import type { FinalPayment } from '../payment.js';
declare const parametersSchema: z.ZodObject<{
    to: z.ZodType<`0x${string}`, string, z.core.$ZodTypeInternals<`0x${string}`, string>>;
    amount: z.ZodString;
    reason: z.ZodOptional<z.ZodString>;
}, z.core.$strip>;
export type SendParameters = z.input<typeof parametersSchema>;
/** A plain payment is signed like `exact`, so that the chain can always tell whether it was made. */
export declare function transfer(payer: Payer, token: Token, parameters: SendParameters): Promise<FinalPayment>;
export {};
