import type { Address, Client } from 'viem';
import type { Page } from '../../chain/paging.js';
import { type ListPaymentsParameters } from '../../payment/listing.js';
import type { FundedPayment } from '../../payment/lookup.js';
export type GetReceiverPaymentsParameters = ListPaymentsParameters & {
    receiver: Address;
};
/**
 * A page of a merchant's payments on one operator, newest first, in any token.
 *
 * @example
 * const { items, cursor } = await getReceiverPayments(client, { operatorAddress, receiver })
 */
export declare function getReceiverPayments(client: Client, parameters: GetReceiverPaymentsParameters): Promise<Page<FundedPayment>>;
