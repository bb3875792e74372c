import type { Address, Client } from 'viem';
import { type Deployment, type EscrowDeployment } from '../chain/deployment.js';
import { type ContractName } from './create2.js';
export type DeployProtocolParameters = {
    /** Default: the chain's public EAS. Where there is none, the contracts for bounties and jobs are left out. */
    eas?: Address | undefined;
    /** Called after each contract. `sent` is false for one that was there already. */
    onContract?: ((contract: {
        name: ContractName;
        address: Address;
        sent: boolean;
    }) => void) | undefined;
};
/** Puts one contract on the chain, given its constructor's arguments. */
export type Deployer = (name: ContractName, ...args: Address[]) => Promise<Address>;
/**
 * Deploys whatever the chain lacks, on the canonical escrow where that exists. Addresses depend on the code
 * alone, so a second run sends nothing. `startBlock` is 0 if the factory or the escrow for work was
 * there already.
 *
 * @example
 * const deployment = await deployProtocol(walletClient)
 */
export declare function deployProtocol(client: Client, { onContract, eas: givenEas }?: DeployProtocolParameters): Promise<Deployment>;
export declare function deployEscrow(deploy: Deployer): Promise<EscrowDeployment>;
