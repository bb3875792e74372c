import type { Client, Hash } from 'viem';
import type { PaymentActionParameters } from '../../signing/perform.js';
export type RefundUnapprovedParameters = PaymentActionParameters;
/**
 * Repays a delivery payment that the arbiter did not approve in the escrow period. Anyone may call it.
 *
 * @example
 * await refundUnapproved(walletClient, { paymentInfo })
 */
export declare function refundUnapproved(client: Client, parameters: RefundUnapprovedParameters): Promise<Hash>;
