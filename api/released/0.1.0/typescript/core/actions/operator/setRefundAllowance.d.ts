import { type Client, type Hash } from 'viem';
import { type OperatorTokenParameters } from './getAccruedFees.js';
export type SetRefundAllowanceParameters = OperatorTokenParameters & {
    amount: bigint;
};
/**
 * Sets how much of the merchant's tokens a genuine operator may use for refunds after release. This is an
 * ERC-20 approval, so the merchant pays for its gas.
 *
 * @example
 * await setRefundAllowance(walletClient, { operatorAddress, amount: 100_000_000n })
 */
export declare function setRefundAllowance(client: Client, parameters: SetRefundAllowanceParameters): Promise<Hash>;
