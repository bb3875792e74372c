import type { Address, Chain } from 'viem';
import { type Deployment } from './deployment.js';
/** `name` and `version` are those of the token's EIP-712 domain. */
export type Token = {
    address: Address;
    decimals: number;
    name: string;
    version: string;
};
export type NetworkName = 'anvil' | 'base' | 'base-sepolia' | 'ethereum' | 'sepolia';
export type ChainConfig = {
    name: NetworkName;
    chain: Chain;
    usdc: Token;
    /** Known for the devnet alone. Elsewhere it comes from an address book. */
    deployment?: Deployment;
};
/**
 * Looks a network up by its name, chain id or CAIP-2 id.
 *
 * @example
 * const { chain, usdc } = getChainConfig('base-sepolia')
 */
export declare function getChainConfig(network: string | number): ChainConfig;
