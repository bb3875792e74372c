import type { Client, Hash } from 'viem';
import { type DeploymentParameter } from '../../chain/context.js';
import { type FundedPayment } from '../../payment/lookup.js';
export type GetPaymentParameters = DeploymentParameter & {
    paymentHash: Hash;
};
/**
 * Recovers a payment from its hash alone. It throws `NotFoundError` if the hash was never funded.
 *
 * @example
 * const { paymentInfo } = await getPayment(client, { paymentHash })
 */
export declare function getPayment(client: Client, parameters: GetPaymentParameters): Promise<FundedPayment>;
