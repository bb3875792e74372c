import { type Address, type Client, type Log, type LogTopic } from 'viem';
export type LogFilter = {
    address: Address | Address[];
    topics: LogTopic[];
};
export type MinedLog = Log<bigint, number, false>;
type Range = {
    fromBlock: bigint;
    toBlock: bigint;
};
/**
 * Yields every matching log once, a range at a time, with the block at which that range ended.
 * RPCs word their limits in many ways, and some suggest the very range that they refused, so any
 * refusal just halves the range.
 */
export declare function scanLogs(client: Client, filter: LogFilter, range: Range, order: 'oldestFirst' | 'newestFirst'): AsyncGenerator<{
    logs: MinedLog[];
    reached: bigint;
}>;
/** One `eth_getLogs`, which waits out rate limits and dropped connections for about 16 seconds. */
export declare function fetchLogs(client: Client, filter: LogFilter, range: Range): Promise<MinedLog[]>;
export {};
