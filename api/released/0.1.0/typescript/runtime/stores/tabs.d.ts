import type { Voucher } from '@recourse/core';
import type { Hash } from 'viem';
import type { Db } from '../database.js';
import { tabs } from '../schema.js';
import { type Scope } from './sales.js';
/** What a tab is closed with. */
export type TabClaim = {
    claim: bigint;
    voucher: Voucher;
};
/** One merchant's tabs. Each is open, then stopped, and has a claim once its last request has ended. */
export declare class Tabs {
    private readonly db;
    private readonly scope;
    private readonly leaseSeconds;
    constructor(db: Db, scope: Scope, leaseSeconds: number);
    /** Opens the tab of a deposit that is being funded, unless a keeper has given that up and so returns it. */
    open(id: Hash, { endsAt, now }: {
        endsAt: number;
        now: number;
    }): Promise<void>;
    /** The text of its `PaymentInfo`. */
    find(id: Hash): Promise<string | undefined>;
    stop(ids: Hash[]): Promise<void>;
    /** Stops a tab that the caller will close itself. Only the first call keeps keepers away, or a payer could for ever. */
    stopToClose(id: Hash): Promise<void>;
    /** The tabs without a claim that are stopped, idle or over, the most urgent first. */
    findDue(chainTime: number, idleSeconds: number): Promise<Pick<typeof tabs.$inferSelect, 'id' | 'endsAt' | 'paymentInfo'>[]>;
    /** Fixes the claim of a stopped tab, and makes its sale due, unless one of its requests still runs. */
    fixClaim(id: Hash): Promise<void>;
    claims(ids: Hash[]): Promise<Map<Hash, TabClaim>>;
}
