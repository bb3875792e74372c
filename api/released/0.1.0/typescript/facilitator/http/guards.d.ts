import type { MiddlewareHandler } from 'hono';
import * as z from 'zod';
export declare const MAX_BODY_BYTES: number;
declare const optionsSchema: z.ZodObject<{
    apiKeys: z.ZodDefault<z.ZodArray<z.ZodString>>;
    requestsPerSecond: z.ZodDefault<z.ZodInt>;
    relaysPerMinute: z.ZodDefault<z.ZodInt>;
    totalRelaysPerHour: z.ZodDefault<z.ZodInt>;
    trustProxy: z.ZodDefault<z.ZodBoolean>;
}, z.core.$strict>;
export type FacilitatorAppOptions = z.input<typeof optionsSchema>;
export type Guards = Record<'size' | 'rate' | 'relayRate' | 'relayTotal' | 'apiKey', MiddlewareHandler>;
export declare function createGuards(input: FacilitatorAppOptions): Guards;
export {};
