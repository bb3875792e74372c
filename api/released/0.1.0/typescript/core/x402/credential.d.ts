import type { Authorization } from '../actions/payment/signPayment.js';
import type { Deployment, EscrowDeployment } from '../chain/deployment.js';
import type { PaymentInfo } from '../payment/info.js';
import type { Offer } from './offer.js';
/** Room for an ERC-6492 wrapper with a wallet's deployment call. */
export declare const MAX_SIGNATURE_BYTES = 4096;
/**
 * The salt of a payment over HTTP. With a `receiverAuthorizer` it hides `saltNonce`, which never goes on chain,
 * so only the payer can present the payment.
 */
export declare function saltOf({ extra }: Offer, saltNonce: bigint): bigint;
export declare function paymentInfoOf({ asset, amount, payTo, extra }: Offer, chosen: Pick<PaymentInfo, 'payer' | 'preApprovalExpiry' | 'salt'>): PaymentInfo;
/** The `payload` of an x402 payment, as upstream's client writes it. */
export declare function writeCredential(offer: Offer, { paymentInfo, tokenCollector, collectorData }: Authorization, saltNonce: bigint, deployment: Deployment): Record<string, unknown>;
/** Checks that a `payload` pays exactly this offer. The signature and the balance are for the chain to judge. */
export declare function readCredential(offer: Offer, payload: unknown, deployment: EscrowDeployment & Pick<Deployment, 'chainId'>): Authorization;
