import type { FacilitatorClient } from '@x402/core/server';
import * as z from 'zod';
import type { Forwarder } from '../forward/forwarder.js';
import type { KeeperOptions } from '../keeper/options.js';
import type { Merchant, MerchantConfig } from '../merchant.js';
declare const optionsSchema: z.ZodObject<{
    relayUrl: z.ZodOptional<z.ZodURL>;
    arbiterUrl: z.ZodOptional<z.ZodURL>;
    publicUrl: z.ZodOptional<z.ZodURL>;
    allowedOrigins: z.ZodDefault<z.ZodArray<z.ZodString>>;
    maxTimeoutSeconds: z.ZodDefault<z.ZodInt>;
    captureWindowSeconds: z.ZodDefault<z.ZodInt>;
    refundWindowSeconds: z.ZodDefault<z.ZodInt>;
    handlerTimeoutSeconds: z.ZodDefault<z.ZodNumber>;
    maxStoredBytes: z.ZodDefault<z.ZodInt>;
    storeSeconds: z.ZodDefault<z.ZodNumber>;
    tabs: z.ZodPrefault<z.ZodObject<{
        maxDurationSeconds: z.ZodDefault<z.ZodInt>;
        closeWindowSeconds: z.ZodDefault<z.ZodInt>;
    }, z.core.$strict>>;
}, z.core.$strip>;
export type PaywallConfig = MerchantConfig & z.input<typeof optionsSchema> & {
    /** A facilitator's URL or client. Default: one inside this process. */
    facilitator?: string | FacilitatorClient | undefined;
    /** Sent to the facilitator's URL as a bearer token. */
    facilitatorApiKey?: string | undefined;
    /** `forwardToArbiter(…)`, to forward with options or to another URL than `arbiterUrl`. */
    forward?: Forwarder | undefined;
    /** Pass `false` if a keeper runs elsewhere on the same database. */
    keeper?: KeeperOptions | false | undefined;
};
export type Settings = Merchant & z.output<typeof optionsSchema>;
export declare function resolveSettings(merchant: Merchant, config: PaywallConfig): Settings;
export {};
