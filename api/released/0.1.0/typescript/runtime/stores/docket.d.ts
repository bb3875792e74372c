import type { Address, Hash } from 'viem';
import type { Db } from '../database.js';
import { matters } from '../schema.js';
export type Matter = typeof matters.$inferSelect;
export type NewMatter = Pick<Matter, 'id' | 'kind' | 'paymentHash' | 'paymentInfo' | 'payer' | 'receiver'> & Change;
export type Change = Pick<Matter, 'stage' | 'deadline' | 'data'>;
export type DocketQuery = {
    party: {
        payer: Address;
    } | {
        receiver: Address;
    } | undefined;
    closed: boolean;
    limit: number;
    offset: number;
};
/** One arbiter's cases and deliveries. Each change is written with its entries in the audit log, or not at all. */
export declare class Docket {
    #private;
    private readonly db;
    private readonly scope;
    private readonly leaseSeconds;
    constructor(db: Db, scope: {
        chainId: number;
        arbiter: Address;
    }, leaseSeconds: number);
    /** Does nothing if the matter is there already. */
    open(matter: NewMatter, entries: string[]): Promise<void>;
    /** Resolves to nothing if another has changed the matter since it was read. */
    change({ id, version }: Pick<Matter, 'id' | 'version'>, change: Change, entries: string[]): Promise<Matter | undefined>;
    /** Adds an entry unless `admit` throws. That sees the entries so far, and can write in the same transaction. */
    append(id: Hash, entry: string, admit: (entries: string[], tx: Db) => Promise<void>): Promise<void>;
    entries(id: Hash, db?: Db): Promise<string[]>;
    find(ids: Hash[]): Promise<Matter[]>;
    listCases({ party, closed, limit, offset }: DocketQuery): Promise<Matter[]>;
    /** Makes due now all that is about these payments. */
    wake(paymentHashes: Hash[]): Promise<void>;
    takeDue(chainTime: number, limit: number): Promise<Matter[]>;
    renew(ids: Hash[]): Promise<void>;
    /** Ends a lease. A matter that was woken since it was read stays due. */
    putBack({ id, wakes }: Matter, dueAt: number | null): Promise<void>;
}
