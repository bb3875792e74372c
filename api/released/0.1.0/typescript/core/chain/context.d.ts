import type { Account, Client } from 'viem';
import type { Deployment } from './deployment.js';
export type DeploymentParameter = {
    /** From `parseAddressBook`. Not needed on the devnet. */
    deployment?: Deployment | undefined;
};
export declare function deploymentOf(client: Client, { deployment }: DeploymentParameter): Deployment;
export declare function accountOf(client: Client | undefined): Account;
