import { type Address, type Client, type Hash } from 'viem';
export type DeployConditionParameters = 
/** 1 to 10 conditions. */
{
    kind: 'and' | 'or';
    conditions: readonly Address[];
} | {
    kind: 'not';
    condition: Address;
}
/** Met when this account acts. */
 | {
    kind: 'staticAddress';
    account: Address;
}
/** Met when the payer holds a live attestation, which anyone has linked with the condition's `link(uid)`. */
 | {
    kind: 'attestation';
    eas: Address;
    schema: Hash;
    attester: Address;
};
/**
 * Deploys a condition for an operator's terms, unless the same one exists already.
 *
 * @example
 * const authorizeCondition = await deployCondition(walletClient, { kind: 'attestation', eas, schema, attester })
 */
export declare function deployCondition(client: Client, parameters: DeployConditionParameters): Promise<Address>;
