import {
  createRoleClient,
  type RoleClient,
  type RoleClientConfig,
  type RoleGrants,
} from '@recourse/core/internal/roles'

const grants = {
  payment: ['create', 'sign'],
  refund: ['request', 'cancel', 'getPayerRequests'],
  freeze: ['freeze', 'unfreeze'],
  tab: ['signVoucher', 'signSettlement'],
} as const satisfies RoleGrants

/** Without `operatorAddress` the client acts on any operator's payments, but cannot list or watch. */
export type PayerClientConfig = RoleClientConfig
export type PayerClient = RoleClient<typeof grants>

/**
 * What a payer may do. With a `relay`, none of it needs ETH.
 *
 * @example
 * const payer = createPayerClient({ publicClient, walletClient, relay: relayAt(payment.relayUrl) })
 * await payer.refund.request(payment.paymentInfo)
 */
export function createPayerClient(config: PayerClientConfig): PayerClient {
  return createRoleClient(config, grants)
}
