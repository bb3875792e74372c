import { type Column, type SQL } from 'drizzle-orm';
import type { Address, Hash } from 'viem';
import type { Db } from '../database.js';
import { type StoredHead, sales } from '../schema.js';
export type NewSale = {
    id: Hash;
    paymentInfo: string | null;
    requestDigest: Hash | null;
    dueAt: number | null;
};
export type SaleRecord = Pick<typeof sales.$inferSelect, 'requestDigest' | 'state' | 'head' | 'body' | 'rebate'>;
export type DueSale = Pick<typeof sales.$inferSelect, 'id' | 'paymentInfo' | 'state' | 'rebate'>;
export type Outcome = {
    id: Hash;
    state: 'served' | 'failed';
    rebate: bigint;
    dueAt: number | null;
    head: StoredHead;
    /** Null if it is too large to keep, or is not whole. */
    body: Uint8Array | null;
    keepSeconds: number;
    /** Keeps keepers away while the caller sees to a refund itself. */
    leaseSeconds: number;
};
export declare const inSeconds: (seconds: number) => SQL;
export type Scope = {
    chainId: number;
    operator: Address;
    merchant: Address;
};
/** One merchant's sales on one operator. Each change of state names the state that it expects, so of several processes one wins. */
export declare class Sales {
    private readonly db;
    private readonly scope;
    private readonly leaseSeconds;
    constructor(db: Db, scope: Scope, leaseSeconds: number);
    /** Binds a payment to a request. False if it is bound already. */
    readonly open: import("../batcher.js").Batcher<NewSale, boolean>;
    /** Takes the one right to run the handler. */
    readonly claim: import("../batcher.js").Batcher<`0x${string}`, boolean>;
    /** False if a keeper has given the sale up meanwhile, and so refunds it. */
    readonly finish: import("../batcher.js").Batcher<Outcome, boolean>;
    renew(ids: Hash[]): Promise<void>;
    find(id: Hash): Promise<SaleRecord | undefined>;
    /** Records holds that the chain shows. One that a paywall knows is left as it is. */
    noteHolds(holds: NewSale[]): Promise<void>;
    /** Whether any is still to be seen to. */
    anyDue(): Promise<boolean>;
    /** Which of these payments a paywall has seen. */
    known(ids: Hash[]): Promise<Set<Hash>>;
    /** Makes finished sales due now. Any other may still be presented, and waits for its time. */
    wake(ids: Hash[]): Promise<void>;
    /** Leases the sales that need a keeper. Any that is still being funded or served by now has been abandoned. */
    takeDue(chainTime: number, limit: number): Promise<DueSale[]>;
    /** Ends a keeper's lease. With no `dueAt` the sale is closed. */
    reschedule(changes: {
        id: Hash;
        dueAt: number | null;
        kept?: bigint;
    }[]): Promise<void>;
    forget(ids: Hash[]): Promise<void>;
}
export declare function inScope(table: Record<keyof Scope, Column>, scope: Scope): SQL | undefined;
