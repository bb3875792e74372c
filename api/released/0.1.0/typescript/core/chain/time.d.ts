import type { Client } from 'viem';
/**
 * The chain's time in Unix seconds, which is the only clock that deadlines obey. The pending block
 * has it even on a devnet that has been idle; an RPC without one gives the latest block's.
 */
export declare function getChainTime(client: Client): Promise<number>;
/** The chain's time. With `recent` it may be a reading of the last second. */
export type ChainClock = (freshness?: 'recent') => Promise<number>;
/** `getChainTime` for a busy caller. Concurrent reads share one request. */
export declare function createChainClock(client: Client): ChainClock;
export declare function sleep(milliseconds: number): Promise<void>;
