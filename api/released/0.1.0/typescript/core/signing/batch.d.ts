import { type Client, type Hash, type Hex } from 'viem';
import { type DeploymentParameter } from '../chain/context.js';
import type { PaymentInfo } from '../payment/info.js';
import { type RelayParameter } from './perform.js';
/** One for each item, in the items' order. */
export type BatchResult = {
    ok: true;
    transactionHash: Hash;
} | {
    ok: false;
    error: Error;
};
type Plan<Item, Prepared> = {
    items: readonly Item[];
    paymentOf(item: Item): PaymentInfo;
    /** An item that throws here is reported and left out. */
    prepare(item: Item): Promise<Prepared> | Prepared;
    encode(prepared: Prepared[]): Hex;
};
export declare function encodeCallMany(calls: Hex[]): Hex;
/** Sends items in as few transactions as fit. It throws for no item, so no result is ever lost. */
export declare function performBatch<Item, Prepared>(client: Client, parameters: DeploymentParameter & RelayParameter, plan: Plan<Item, Prepared>): Promise<BatchResult[]>;
export {};
