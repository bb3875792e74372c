import { type Client, type Hash } from 'viem';
import { type RequestParameters, type RevisionParameter } from '../../payment/read.js';
import { type RelayParameter } from '../../signing/perform.js';
export type RefuseRequestParameters = RequestParameters & RelayParameter & RevisionParameter;
/**
 * Declines to rule, as the arbiter. Unless the parties agree, `onArbiterSilence` applies at the deadline.
 *
 * @example
 * await refuseRequest(walletClient, { paymentInfo, revision: request.revision })
 */
export declare function refuseRequest(client: Client, parameters: RefuseRequestParameters): Promise<Hash>;
