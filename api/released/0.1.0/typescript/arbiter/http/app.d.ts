import { Hono } from 'hono';
import * as z from 'zod';
import type { Arbiter } from '../service/arbiter.js';
declare const optionsSchema: z.ZodObject<{
    publicUrl: z.ZodURL;
    relayUrl: z.ZodOptional<z.ZodURL>;
    consoleDir: z.ZodOptional<z.ZodString>;
    requestsPerSecond: z.ZodDefault<z.ZodInt>;
    trustProxy: z.ZodDefault<z.ZodBoolean>;
}, z.core.$strict>;
export type ArbiterAppOptions = z.input<typeof optionsSchema>;
/** The arbiter's routes. `/openapi.json` describes them. */
export declare function createArbiterApp({ context }: Arbiter, options: ArbiterAppOptions): Hono;
export {};
