import type { Address } from 'viem';
import type { OracleConfig } from './config.js';
export type Oracle = {
    address: Address;
    /**
     * Resolves once the past has had its one try, or at once in mode `future`. In modes `past` and `pastUnarbitrated`
     * the oracle then does nothing more.
     */
    caughtUp: Promise<void>;
    /** Ends a run in progress. Another instance, or the next start, judges that fulfillment again. */
    close(): Promise<void>;
};
/**
 * Judges the bounties and jobs that name its key as an oracle, and votes on chain.
 *
 * @example
 * const oracle = await startOracle({ publicClient, walletClient, onReview: console.log })
 * serve({ fetch: createOracleApp(oracle).fetch })
 */
export declare function startOracle(config: OracleConfig): Promise<Oracle>;
