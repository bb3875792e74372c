import { type Account, type Chain, type Client, type Transport } from 'viem';
/** The deployer's wallet, which viem's test actions accept too. */
export type DeployerClient = Client<Transport, Chain, Account, undefined, {
    mode: 'anvil';
}>;
export declare const POLLING_INTERVAL_MS = 25;
export declare function createDeployerClient(rpcUrl: string): DeployerClient;
