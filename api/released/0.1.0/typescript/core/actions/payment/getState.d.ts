import type { Client } from 'viem';
import { type PaymentState } from '../../payment/state.js';
import type { PaymentParameters } from '../../signing/perform.js';
export type GetStateParameters = PaymentParameters;
/**
 * Where a payment stands, who may do what now, and when that changes.
 *
 * @example
 * const { status, actions, next } = await getState(client, { paymentInfo })
 */
export declare function getState(client: Client, parameters: GetStateParameters): Promise<PaymentState>;
