import type { Hash } from 'viem';
import { PolicyError } from '../errors.js';
import type { Line, Reserved } from './lines.js';
/** One payment, as the lines so far have it. */
export type Entry = {
    line: Reserved;
    /** What counts against the budget, and until when. */
    spent: bigint;
    countsUntil: number;
    /** What the chain last showed, or `pending`. */
    status: string;
    answer?: {
        status: number;
        receipt?: string | undefined;
    };
};
/** How many entries are kept in memory once they no longer count. */
export declare const MAX_HISTORY = 1000;
/** A ledger's lines, folded. The same lines give the same books in every process, which is what stands in for a lock. */
export declare class Books {
    #private;
    /** Oldest first. */
    get entries(): Entry[];
    find(paymentHash: Hash): Entry | undefined;
    counted(chainId: number, now: number): Entry[];
    spent(chainId: number, now: number): bigint;
    objectionTo({ at, amount, chainId, limits, }: Pick<Reserved, 'at' | 'amount' | 'chainId' | 'limits'>): PolicyError | undefined;
    /** Returns why a reservation does not stand, if it does not. */
    apply(line: Line): PolicyError | 'duplicate' | undefined;
}
