import type { Hash } from 'viem';
import type { Db } from '../database.js';
/** For each hash, whether this is the first time that any instance reports it as settled. */
export declare function reportOnce(db: Db, hashes: Hash[]): Promise<boolean[]>;
