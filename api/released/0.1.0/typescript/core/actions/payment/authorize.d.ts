import { type Client, type Hash, type Hex } from 'viem';
import type { Authorization } from './signPayment.js';
export type AuthorizeParameters = Authorization;
/**
 * Takes a signed payment into escrow. The caller pays for gas.
 *
 * @example
 * await authorize(walletClient, await signPayment(payerClient, { paymentInfo }))
 */
export declare function authorize(client: Client, parameters: AuthorizeParameters): Promise<Hash>;
export declare function encodeAuthorize({ paymentInfo, tokenCollector, collectorData, }: Authorization): Hex;
