import type { Runtime } from '@recourse/runtime';
import * as z from 'zod';
import type { OfRequest } from './route.js';
declare const optionsSchema: z.ZodObject<{
    name: z.ZodString;
    buyer: z.ZodCustom<OfRequest<string | null | undefined>, OfRequest<string | null | undefined>>;
    perBuyer: z.ZodInt;
    total: z.ZodInt;
    periodSeconds: z.ZodDefault<z.ZodInt>;
}, z.core.$strict>;
export type FreeTierOptions = z.input<typeof optionsSchema>;
export declare function createFreeTier({ db }: Runtime, options: FreeTierOptions): OfRequest<boolean>;
export {};
