import type { Client } from 'viem';
import type { Cleanup } from '../cleanup.js';
import { type Runtime } from '../runtime.js';
import { type GasOptions, type Sender } from './sender.js';
type Config = {
    publicClient: Client;
    walletClient: Client;
    runtime?: Runtime | undefined;
    gas?: GasOptions | undefined;
};
/** What every server starts with: the given runtime or the process's own, and a sender on it. */
export declare function openSender({ publicClient, walletClient, runtime: given, gas }: Config, chainId: number, cleanup: Cleanup): Promise<{
    runtime: Runtime;
    sender: Sender;
}>;
export {};
