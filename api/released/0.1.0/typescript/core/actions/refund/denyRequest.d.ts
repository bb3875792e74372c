import { type Client, type Hash, type Hex } from 'viem';
import type { RequestParameters, RevisionParameter } from '../../payment/read.js';
import { type RelayParameter } from '../../signing/perform.js';
export type DenyRequestParameters = RequestParameters & RelayParameter & RevisionParameter;
/**
 * Turns a pending request down for good, as the arbiter. The escrow period runs on.
 *
 * @example
 * await denyRequest(walletClient, { paymentInfo })
 */
export declare function denyRequest(client: Client, parameters: DenyRequestParameters): Promise<Hash>;
export declare function encodeDeny(client: Client, parameters: DenyRequestParameters): Promise<Hex>;
