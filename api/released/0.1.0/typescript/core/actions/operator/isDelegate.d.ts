import type { Address, Client } from 'viem';
export type IsDelegateParameters = {
    operatorAddress: Address;
    receiver: Address;
    delegate: Address;
};
/**
 * Whether a key may act for a merchant on an operator.
 *
 * @example
 * const allowed = await isDelegate(client, { operatorAddress, receiver, delegate })
 */
export declare function isDelegate(client: Client, { operatorAddress, receiver, delegate }: IsDelegateParameters): Promise<boolean>;
