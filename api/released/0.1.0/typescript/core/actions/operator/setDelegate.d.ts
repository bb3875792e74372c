import { type Address, type Client, type Hash } from 'viem';
import { type DeploymentParameter } from '../../chain/context.js';
import { type RelayParameter } from '../../signing/perform.js';
export type SetDelegateParameters = DeploymentParameter & RelayParameter & {
    operatorAddress: Address;
    delegate: Address;
    allowed: boolean;
};
/**
 * Lets a hot key refund the merchant's held payments and file evidence on one operator, or stops it.
 *
 * @example
 * await setDelegate(walletClient, { operatorAddress, delegate, allowed: true })
 */
export declare function setDelegate(client: Client, parameters: SetDelegateParameters): Promise<Hash>;
