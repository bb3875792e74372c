import { type Address, type Client } from 'viem';
import type { Token } from './config.js';
/** Holds a token's settings against the chain, since a wrong one would make every payment fail, or misprice it. */
export declare function checkToken(client: Client, token: Token, chainId: number): Promise<void>;
/** A token's settings as it states them itself. `checkToken` shows whether they are its EIP-712 domain. */
export declare function readToken(client: Client, address: Address): Promise<Token>;
