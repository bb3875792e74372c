import { type Client } from 'viem';
import type { DeploymentParameter } from '../../chain/context.js';
import type { PaymentInfo } from '../../payment/info.js';
import { type BatchResult } from '../../signing/batch.js';
import type { RelayParameter } from '../../signing/perform.js';
export type ReleaseManyParameters = DeploymentParameter & RelayParameter & {
    paymentInfos: readonly PaymentInfo[];
};
/**
 * Releases up to 1,000 payments in full, 50 to a transaction. One that cannot be is skipped and reported.
 *
 * @example
 * const results = await releaseMany(walletClient, { paymentInfos })
 */
export declare function releaseMany(client: Client, parameters: ReleaseManyParameters): Promise<BatchResult[]>;
