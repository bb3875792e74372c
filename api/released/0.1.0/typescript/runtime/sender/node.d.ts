import { type Address, type Client, type TransactionReceipt } from 'viem';
import type { Logger } from '../logger.js';
import type { Market } from './fees.js';
import type { Transaction } from './ledger.js';
export type Conditions = Market & {
    balance: bigint;
    nonce: number;
};
export declare function readConditions(client: Client, address: Address): Promise<Conditions>;
/** Never throws: what is recorded gets broadcast again until it is mined. False if it never can be. */
export declare function broadcast(client: Client, logger: Logger, { raw, nonce, hashes }: Transaction): Promise<boolean>;
export declare function findReceipt(client: Client, { hashes }: Transaction): Promise<TransactionReceipt | undefined>;
