import { type Client, type Hash } from 'viem';
import { type PaymentActionParameters } from '../../signing/perform.js';
export type ResolveRequestParameters = PaymentActionParameters;
/**
 * Ends a payment whose request is still open at the ruling deadline, as `onArbiterSilence` says. Anyone may.
 *
 * @example
 * await resolveRequest(walletClient, { paymentInfo })
 */
export declare function resolveRequest(client: Client, parameters: ResolveRequestParameters): Promise<Hash>;
