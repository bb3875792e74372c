import { type Cleanup } from '@recourse/runtime/internal';
import { type Merchant, type MerchantConfig } from '../merchant.js';
import { type KeeperOptions } from './options.js';
export type KeeperConfig = MerchantConfig & KeeperOptions;
export type Keeper = {
    close(): Promise<void>;
};
/**
 * Sees a merchant's payments to their end: it releases what was served, and refunds what was not.
 * A paywall runs one itself, so this is for a process of its own, on the paywalls' database.
 *
 * @example
 * const keeper = await startKeeper({ publicClient, walletClient, operatorAddress })
 */
export declare function startKeeper(config: KeeperConfig): Promise<Keeper>;
export declare function runKeeper(merchant: Merchant, tabSide: Merchant | undefined, options: KeeperOptions, cleanup: Cleanup): Promise<void>;
