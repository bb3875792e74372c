import { type RoleClient, type RoleClientConfig } from '@recourse/core/internal';
import type { Address } from 'viem';
declare const grants: {
    readonly payment: readonly ["authorizeMany", "charge", "refundInEscrow", "refund"];
    readonly refund: readonly ["getPending", "getReceiverRequests"];
    readonly tab: readonly ["close", "settle"];
    readonly operator: readonly ["setDelegate", "isDelegate", "setRefundAllowance"];
};
export type MerchantClientConfig = RoleClientConfig & {
    operatorAddress: Address;
};
export type MerchantClient = RoleClient<typeof grants>;
/**
 * What a merchant, or its delegate, may do on one operator.
 *
 * @example
 * const merchant = createMerchantClient({ publicClient, walletClient, operatorAddress })
 * const { items } = await merchant.query.getReceiverPayments()
 * await merchant.payment.releaseMany(items.map((payment) => payment.paymentInfo))
 */
export declare function createMerchantClient(config: MerchantClientConfig): MerchantClient;
export {};
