import type { ArbiterConfig } from './config.js';
export type Arbiter = {
    /** What is unfinished passes to the next instance. */
    close(): Promise<void>;
};
/**
 * Judges deliveries and takes disputes to a ruling, for the operators that name its account.
 *
 * @example
 * const arbiter = await startArbiter({ publicClient, walletClient, evaluateDelivery: matchesJsonSchema(schema) })
 * serve({ fetch: createArbiterApp(arbiter, { publicUrl: 'https://arbiter.example' }).fetch })
 */
export declare function startArbiter(config: ArbiterConfig): Promise<Arbiter>;
