import { type Address, type Client, type Hash } from 'viem';
import { type EscrowParameters } from '../../work/contracts.js';
export type SettleDepositsParameters = EscrowParameters & {
    /** Whose to settle. Default: the caller's. */
    account?: Address | undefined;
};
export type SettledDeposit = {
    kind: 'bond' | 'fee';
    amount: bigint;
    transactionHash: Hash;
};
/**
 * Pays an account what an escrow owes it besides the reward: a solver's own bonds, or a sponsor's forfeited bonds and
 * unearned oracle fees. What is not due yet is left. Anyone may call it.
 *
 * @example
 * await settleDeposits(walletClient, { escrowUid })
 */
export declare function settleDeposits(client: Client, parameters: SettleDepositsParameters): Promise<SettledDeposit[]>;
