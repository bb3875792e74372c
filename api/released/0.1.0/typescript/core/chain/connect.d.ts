import { type Account, type Chain, type PublicClient, type Transport, type WalletClient } from 'viem';
import type { Deployment } from './deployment.js';
export type ConnectParameters = {
    network: string | number;
    /** 64 hex digits, with or without `0x`. It may come straight from `process.env`. */
    privateKey: string | undefined;
    /** Default: the network's public endpoint. */
    rpcUrl?: string | undefined;
    deployment?: Deployment | undefined;
};
export type Connection = {
    publicClient: PublicClient<Transport, Chain>;
    walletClient: WalletClient<Transport, Chain, Account>;
    deployment: Deployment | undefined;
};
/**
 * Makes the viem clients that the role clients, the paywall and `escrowFetch` take.
 *
 * @example
 * const connection = connect({ network: 'anvil', privateKey: process.env.PRIVATE_KEY })
 * const payer = createPayerClient(connection)
 */
export declare function connect({ network, privateKey, rpcUrl, deployment, }: ConnectParameters): Connection;
