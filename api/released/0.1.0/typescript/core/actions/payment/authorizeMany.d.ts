import { type Client } from 'viem';
import type { DeploymentParameter } from '../../chain/context.js';
import { type BatchResult } from '../../signing/batch.js';
import type { Authorization } from './signPayment.js';
export type AuthorizeManyParameters = DeploymentParameter & {
    authorizations: readonly Authorization[];
};
/**
 * Takes up to 1,000 signed payments into escrow, 50 to a transaction. A bad one is skipped and reported.
 *
 * @example
 * const results = await authorizeMany(walletClient, { authorizations })
 */
export declare function authorizeMany(client: Client, { authorizations, deployment }: AuthorizeManyParameters): Promise<BatchResult[]>;
