import { type Address, type Client, type Hash } from 'viem';
import { type EscrowParameters } from '../../work/contracts.js';
export type FundOracleFeesParameters = EscrowParameters & {
    oracles: readonly Address[];
    /** For each oracle, in the reward's token. */
    amount: bigint;
};
/**
 * The sponsor adds to the fee that each oracle earns with its next vote on an escrow, whether pass or fail.
 *
 * @example
 * await fundOracleFees(walletClient, { escrowUid, oracles: [oracle], amount: 1_000_000n })
 */
export declare function fundOracleFees(client: Client, parameters: FundOracleFeesParameters): Promise<Hash>;
