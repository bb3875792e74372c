import type { Db } from '../database.js';
/** Deletes what has no more use. A settlement outlives the transaction that could report it again. */
export declare function prune(db: Db): Promise<void>;
