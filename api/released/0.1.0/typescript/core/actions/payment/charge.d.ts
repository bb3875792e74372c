import { type Client, type Hash } from 'viem';
import type { Authorization } from './signPayment.js';
export type ChargeParameters = Authorization;
/**
 * Takes a signed payment and pays the merchant at once. Only an operator with no escrow period allows it.
 *
 * @example
 * await charge(walletClient, authorization)
 */
export declare function charge(client: Client, { paymentInfo, tokenCollector, collectorData }: ChargeParameters): Promise<Hash>;
