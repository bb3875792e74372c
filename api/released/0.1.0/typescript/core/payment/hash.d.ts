import { type Hash } from 'viem';
import type { Deployment } from '../chain/deployment.js';
import type { PaymentInfo } from './info.js';
type Domain = Pick<Deployment, 'chainId' | 'escrow'>;
/**
 * The hash that names a payment on one chain and escrow.
 *
 * @example
 * computePaymentInfoHash(paymentInfo, deployment)
 */
export declare function computePaymentInfoHash(paymentInfo: PaymentInfo, { chainId, escrow }: Domain): Hash;
/** The nonce of the payer's token signature, which thereby covers every field of the payment. */
export declare function computePaymentNonce(paymentInfo: PaymentInfo, domain: Domain): Hash;
/** The key of a refund request. For nonce 0 it is the payment's hash. */
export declare function computeRequestKey(paymentHash: Hash, nonce: bigint): Hash;
export {};
