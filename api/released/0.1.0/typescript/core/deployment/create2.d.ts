import { type Address, type Client, type Hex } from 'viem';
import { bytecode } from '../generated/bytecode.js';
export type ContractName = keyof typeof bytecode;
/** The keyless deployment proxy, which has this address on nearly every chain. */
export declare const CREATE2_PROXY: Address;
/** The creation code of a contract whose constructor takes only addresses. */
export declare function initCodeOf(name: ContractName, ...args: Address[]): Hex;
export declare function hasCode(client: Client, address: Address, blockNumber?: bigint): Promise<boolean>;
/** Deploys creation code at the address that follows from it. There is no block number if it was there already. */
export declare function deployOnce(client: Client, initCode: Hex): Promise<{
    address: Address;
    blockNumber?: bigint;
}>;
