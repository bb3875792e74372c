import type { Address, Client, Hash } from 'viem';
import { type DeploymentParameter } from '../../chain/context.js';
import { type RefundRequest } from '../../payment/dispute.js';
export type GetRequestByKeyParameters = DeploymentParameter & {
    operatorAddress: Address;
    key: Hash;
};
/**
 * A request and its payment, from the key in an event. It throws `NotFoundError` for an unknown key.
 *
 * @example
 * const { paymentInfo, nonce } = await getRequestByKey(client, { operatorAddress, key })
 */
export declare function getRequestByKey(client: Client, parameters: GetRequestByKeyParameters): Promise<RefundRequest>;
