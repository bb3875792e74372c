import { type Client, type Hash } from 'viem';
import type { RequestParameters, RevisionParameter } from '../../payment/read.js';
import { type RelayParameter } from '../../signing/perform.js';
export type CancelRequestParameters = RequestParameters & RelayParameter & RevisionParameter;
/**
 * Withdraws an open request, as the payer.
 *
 * @example
 * await cancelRequest(walletClient, { paymentInfo })
 */
export declare function cancelRequest(client: Client, parameters: CancelRequestParameters): Promise<Hash>;
