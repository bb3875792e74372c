import { type Address, type Client } from 'viem';
/** Stands for the chain's own coin wherever a token is named. */
export declare const NATIVE_TOKEN: Address;
export declare function requireFunds(client: Client, token: Address, amount: bigint): Promise<void>;
/** Lets `spender` take `amount`, and no more than that. Returns the coin to send along with the call. */
export declare function provideFunds(client: Client, token: Address, spender: Address, amount: bigint): Promise<bigint>;
