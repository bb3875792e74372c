import type { Voucher } from '@recourse/core';
import type { Hash } from 'viem';
import * as z from 'zod';
import type { Database } from '../database.js';
import { charges, type StoredHead } from '../schema.js';
export type ChargeKey = {
    tab: Hash;
    sequence: bigint;
};
type KeptResponse = {
    head: StoredHead;
    body: Uint8Array;
};
export type ChargeRecord = Pick<typeof charges.$inferSelect, 'requestDigest' | 'charged' | 'head' | 'body'> & {
    credited: bigint;
};
declare const bookingsSchema: z.ZodArray<z.ZodObject<{
    result: z.ZodEnum<{
        booked: "booked";
        seen: "seen";
        closed: "closed";
        low: "low";
        over: "over";
    }>;
    credited: z.ZodNullable<z.ZodPipe<z.ZodString, z.ZodTransform<bigint, string>>>;
}, z.core.$strip>>;
export type Booking = z.output<typeof bookingsSchema>[number];
/**
 * The requests that were bought on tabs. Each is booked twice, before its handler runs and before its response leaves,
 * and concurrent bookings of both kinds share one statement and so one commit.
 */
export declare class Charges {
    #private;
    private readonly database;
    private readonly leaseSeconds;
    constructor(database: Pick<Database, 'db' | 'prepare'>, leaseSeconds: number);
    /** Stores a voucher, and takes the one right to run its request. */
    begin(tab: Hash, voucher: Voucher, price: bigint, digest: Hash): Promise<Booking>;
    end({ tab, sequence }: ChargeKey, outcome: {
        price: bigint;
        charged: bigint;
        kept: KeptResponse | undefined;
        keepSeconds: number;
    }): Promise<Booking>;
    /** Ends a request unpaid if the process that ran it has died. */
    lapse({ tab, sequence }: ChargeKey): Promise<Booking>;
    /** The same for all of a tab's requests. With `abandon`, also for those that still run. */
    lapseAll(tab: Hash, kind: 'lapse' | 'abandon'): Promise<void>;
    /** A row that is locked is being ended, and waiting for it could deadlock. */
    renew(keys: ChargeKey[]): Promise<void>;
    find({ tab, sequence }: ChargeKey): Promise<ChargeRecord | undefined>;
}
export {};
