import type { Cleanup } from './cleanup.js';
import type { Logger } from './logger.js';
/** Returns a set for the work that this process has leased. While it lives, it renews the lease of all that is in it. */
export declare function startLeases<Key>(store: {
    renew(keys: Key[]): Promise<void>;
}, leaseSeconds: number, logger: Logger, cleanup: Cleanup): Set<Key>;
