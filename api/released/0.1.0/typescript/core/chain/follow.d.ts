import type { Client } from 'viem';
import { type LogFilter, type MinedLog } from './logs.js';
export type WatchParameters = {
    /** Default: the block after the current one. */
    fromBlock?: bigint | undefined;
    /** In milliseconds. Default: the client's. */
    pollingInterval?: number | undefined;
    /** Told of RPC failures and of errors in your callback. The watch goes on, and loses nothing to the RPC. */
    onError?: ((error: unknown) => void) | undefined;
};
export type Unwatch = () => void;
/** Hands each new log to `deliver` once, in order. If `toItem` fails, that log is tried again. */
export declare function followLogs<Item>(client: Client, parameters: WatchParameters, filter: LogFilter, toItem: (log: MinedLog) => Promise<Item | undefined>, deliver: (item: Item) => unknown): Unwatch;
