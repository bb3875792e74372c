import type { Client } from 'viem';
import type { PaymentParameters } from '../../signing/perform.js';
export type GetReleaseTimeParameters = PaymentParameters;
/**
 * When the escrow period ends, a freeze included, in Unix seconds.
 *
 * @example
 * const endsAt = await getReleaseTime(client, { paymentInfo })
 */
export declare function getReleaseTime(client: Client, parameters: GetReleaseTimeParameters): Promise<number>;
