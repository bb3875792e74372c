import type { Call } from '@recourse/core';
import { type LocalAccount } from 'viem';
import type { Db } from '../database.js';
import { transactions } from '../schema.js';
import type { Fees } from './fees.js';
export type Transaction = typeof transactions.$inferSelect;
export type Draft = Call & Fees & {
    gas: bigint;
    tags: string[];
};
/** One key's transactions on one chain. Nothing that it signs leaves it before it is in the database. */
export declare class Ledger {
    #private;
    private readonly db;
    private readonly chainId;
    private readonly account;
    constructor(db: Db, chainId: number, account: LocalAccount);
    /** Records a transaction at the next free nonce. `chainNonce` counts what other programs sent with this key. */
    append(draft: Draft, chainNonce: number): Promise<Transaction>;
    /** Records a transaction at a nonce that blocks later ones, unless another instance just has. */
    fill(draft: Draft, nonce: number): Promise<Transaction>;
    /** Signs a transaction again with other fees, and with `chainNonce` at a new nonce. It yields to another instance that has. */
    resign(old: Transaction, fees: Fees, chainNonce?: number): Promise<Transaction | undefined>;
    /** Deletes the transactions that were mined and that the chain no longer counts, and returns its count. */
    forgetUndone(readNonce: () => Promise<number>): Promise<number>;
    mark({ id }: Transaction, state: Transaction['state']): Promise<void>;
    reload(transaction: Transaction): Promise<Transaction>;
    /** The lowest pending nonces, as far as they were sent at least `milliseconds` ago. */
    overdue(milliseconds: number): Promise<Transaction[]>;
    /** Those that were seen in a block, from this nonce on. */
    minedFrom(nonce: number): Promise<Transaction[]>;
    /** Of any key on this chain, since instances may each have their own. Newest first. */
    tagged(tags: string[], state: Transaction['state']): Promise<Transaction[]>;
}
