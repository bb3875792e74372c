import type { Client } from 'viem';
import type { PaymentParameters } from '../../signing/perform.js';
export type GetAuthorizationTimeParameters = PaymentParameters;
/**
 * The time of the block that funded a payment, in Unix seconds. No contract stores it, so this searches logs.
 *
 * @example
 * const fundedAt = await getAuthorizationTime(client, { paymentInfo })
 */
export declare function getAuthorizationTime(client: Client, parameters: GetAuthorizationTimeParameters): Promise<number>;
