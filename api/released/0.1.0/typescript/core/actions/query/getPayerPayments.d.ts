import type { Address, Client } from 'viem';
import type { Page } from '../../chain/paging.js';
import { type ListPaymentsParameters } from '../../payment/listing.js';
import type { FundedPayment } from '../../payment/lookup.js';
export type GetPayerPaymentsParameters = ListPaymentsParameters & {
    payer: Address;
};
/**
 * A page of a payer's payments on one operator, newest first. Anyone can open a payment in a token of their
 * own making, so look at `paymentInfo.token`.
 *
 * @example
 * const { items, cursor } = await getPayerPayments(client, { operatorAddress, payer })
 */
export declare function getPayerPayments(client: Client, parameters: GetPayerPaymentsParameters): Promise<Page<FundedPayment>>;
