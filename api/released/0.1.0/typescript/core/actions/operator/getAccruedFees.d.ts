import type { Address, Client } from 'viem';
import { type DeploymentParameter } from '../../chain/context.js';
export type OperatorTokenParameters = DeploymentParameter & {
    operatorAddress: Address;
    /** Default: the chain's USDC. */
    token?: Address | undefined;
};
export type GetAccruedFeesParameters = OperatorTokenParameters;
export type AccruedFees = {
    operator: bigint;
    protocol: bigint;
    arbiter: bigint;
};
/**
 * What `distributeFees` would send to each recipient now.
 *
 * @example
 * const { protocol } = await getAccruedFees(client, { operatorAddress })
 */
export declare function getAccruedFees(client: Client, parameters: GetAccruedFeesParameters): Promise<AccruedFees>;
export declare function tokenOf(client: Client, parameters: OperatorTokenParameters): Address;
