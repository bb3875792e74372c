import { type RoleClient, type RoleClientConfig } from '@recourse/core/internal';
declare const grants: {
    readonly payment: readonly ["create", "sign"];
    readonly refund: readonly ["request", "cancel", "getPayerRequests"];
    readonly freeze: readonly ["freeze", "unfreeze"];
    readonly tab: readonly ["signVoucher", "signSettlement"];
};
/** Without `operatorAddress` the client acts on any operator's payments, but cannot list or watch. */
export type PayerClientConfig = RoleClientConfig;
export type PayerClient = RoleClient<typeof grants>;
/**
 * What a payer may do. With a `relay`, none of it needs ETH.
 *
 * @example
 * const payer = createPayerClient({ publicClient, walletClient, relay: relayAt(payment.relayUrl) })
 * await payer.refund.request(payment.paymentInfo)
 */
export declare function createPayerClient(config: PayerClientConfig): PayerClient;
export {};
