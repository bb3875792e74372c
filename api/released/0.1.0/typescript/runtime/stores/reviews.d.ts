import type { Reveal } from '@recourse/core/internal';
import { type Address, type Hash } from 'viem';
import type { Db } from '../database.js';
import { type Checkpoint, reviews } from '../schema.js';
export type ReviewRecord = typeof reviews.$inferSelect;
export type Finding = {
    verdict: 'pass' | 'fail';
    reason: string;
    log: Uint8Array;
    logHash: Hash;
};
/** Which reviews a worker takes: those revealed from a block on, and those due by a time. Default: all that are due now. */
export type Backlog = {
    fromBlock?: bigint | undefined;
    dueBy?: Date | undefined;
};
/** One oracle's work on one chain. Any number of its instances may share it. */
export declare class Reviews {
    #private;
    private readonly db;
    private readonly scope;
    private readonly leaseSeconds;
    constructor(db: Db, scope: {
        chainId: number;
        oracle: Address;
    }, leaseSeconds: number);
    /** The block up to which every reveal has been added. */
    readCheckpoint(): Promise<Checkpoint | undefined>;
    writeCheckpoint(checkpoint: Checkpoint): Promise<void>;
    /** Some may be there already. */
    add(reveals: Reveal[]): Promise<void>;
    /** After a reorganisation. What is still on the chain will be added again. */
    forgetUnjudged(): Promise<void>;
    /** Makes the unfinished reviews due now, or those of one escrow, and returns the database's time. */
    wake(escrowUid?: Hash): Promise<Date>;
    /**
     * Leases a review. First tries and retries take turns, and so do escrows, so that no flood of one can starve
     * another. Within an escrow, it is the earliest commitment among those tried least.
     */
    take(backlog: Backlog): Promise<ReviewRecord | undefined>;
    /** Leased ones too. */
    countDue(backlog: Backlog): Promise<number>;
    renew(records: ReviewRecord[]): Promise<void>;
    /** The first finding stands, and is the one returned, even if a lost lease let two instances judge. */
    decide(record: ReviewRecord, finding: Finding): Promise<ReviewRecord>;
    /** Ends a lease: for good, or until `retrySeconds` have passed. A `wake` during the lease still counts. */
    putBack(record: ReviewRecord, retrySeconds?: number): Promise<void>;
    getLog(logHash: Hash): Promise<Uint8Array | undefined>;
}
