import { Hono } from 'hono';
import * as z from 'zod';
import type { Oracle } from './oracle.js';
declare const optionsSchema: z.ZodObject<{
    requestsPerMinute: z.ZodDefault<z.ZodInt>;
    uploadsPerMinute: z.ZodDefault<z.ZodInt>;
    trustProxy: z.ZodDefault<z.ZodBoolean>;
}, z.core.$strict>;
export type OracleAppOptions = z.input<typeof optionsSchema>;
/**
 * An oracle's HTTP side: it serves logs, jobs and results, and takes the content that its escrows name.
 *
 * @example
 * serve({ fetch: createOracleApp(oracle).fetch, port: 4023 })
 * await setOracleUrl(walletClient, { url: 'https://oracle.example.com' })
 */
export declare function createOracleApp({ context }: Oracle, options?: OracleAppOptions): Hono;
export {};
