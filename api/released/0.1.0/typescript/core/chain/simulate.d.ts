import { type Address, type Client, type Hex } from 'viem';
import type { Call } from './send.js';
/** Runs a call once, with a limit on its gas. It throws only if the RPC gives no verdict. */
export declare function simulateCall(client: Client, from: Address, call: Call, gas: bigint, block?: 'latest' | 'pending'): Promise<{
    returned: Hex;
} | {
    reverted: Hex;
}>;
