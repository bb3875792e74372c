import type { Address } from 'viem';
import type { Db } from '../database.js';
import { type IndexedEvent } from '../stores/index-queries.js';
/** Returns a pass that hands `consume` the index's new events, at least once each. `name` is that of its cursor. */
export declare function createFeed(db: Db, name: string, { chainId, operator }: {
    chainId: number;
    operator?: Address;
}, consume: (events: IndexedEvent[]) => Promise<void>): () => Promise<boolean>;
