import type { Hash } from 'viem';
import type { Packed } from '../jobs/pack.js';
/**
 * A seller's results, as `<escrow uid>.<cid>.car`. One is saved before its commitment is sent: a second run may
 * print other errors, and so have another content id.
 */
export type Shelf = {
    get(escrowUid: Hash): Promise<Packed | undefined>;
    put(escrowUid: Hash, result: Packed): Promise<void>;
    remove(escrowUid: Hash): Promise<void>;
};
export declare function openShelf(folder: string): Promise<Shelf>;
