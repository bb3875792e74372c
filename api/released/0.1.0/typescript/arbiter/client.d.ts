import { type RoleClient, type RoleClientConfig } from '@recourse/core/internal';
import type { Address } from 'viem';
declare const grants: {
    readonly payment: readonly ["refundInEscrow", "refund"];
    readonly refund: readonly ["deny", "refuse", "batchApprove", "batchDeny", "getPending", "getOperatorRequests"];
    readonly freeze: readonly ["unfreeze"];
};
export type ArbiterClientConfig = RoleClientConfig & {
    operatorAddress: Address;
};
export type ArbiterClient = RoleClient<typeof grants>;
/**
 * What an arbiter may do on one operator.
 *
 * @example
 * const arbiter = createArbiterClient({ publicClient, walletClient, operatorAddress })
 * const request = await arbiter.refund.get(paymentInfo)
 * await arbiter.payment.refundInEscrow(paymentInfo, request.amount)
 */
export declare function createArbiterClient(config: ArbiterClientConfig): ArbiterClient;
export {};
