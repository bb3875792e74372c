import type { Address, Client } from 'viem';
import type { DeploymentParameter } from '../../chain/context.js';
export type CreditParameters = DeploymentParameter & {
    token: Address;
    account: Address;
};
/** The escrow holds rewards and bonds, and the oracles' arbiter holds fees. They keep credits alike. */
export declare function readCredits(client: Client, parameters: CreditParameters): Promise<{
    vault: Address;
    amount: bigint;
}[]>;
/**
 * What an account is owed because a payout to it could not be pushed, as when the token blocks it.
 *
 * @example
 * const owed = await getCredit(client, { token, account })
 */
export declare function getCredit(client: Client, parameters: CreditParameters): Promise<bigint>;
