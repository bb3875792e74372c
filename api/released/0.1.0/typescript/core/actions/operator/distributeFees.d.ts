import { type Client, type Hash } from 'viem';
import { type OperatorTokenParameters } from './getAccruedFees.js';
export type DistributeFeesParameters = OperatorTokenParameters;
/**
 * Sends each recipient their accrued fees. Anyone may call it. A share that the token refuses stays accrued.
 *
 * @example
 * await distributeFees(walletClient, { operatorAddress })
 */
export declare function distributeFees(client: Client, parameters: DistributeFeesParameters): Promise<Hash>;
