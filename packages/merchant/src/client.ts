import {
  createRoleClient,
  type RoleClient,
  type RoleClientConfig,
  type RoleGrants,
} from '@recourse/core/internal/roles'
import type { Address } from 'viem'

const grants = {
  payment: ['authorizeMany', 'charge', 'refundInEscrow', 'refund'],
  refund: ['getPending', 'getReceiverRequests'],
  tab: ['close', 'settle'],
  operator: ['setDelegate', 'isDelegate', 'setRefundAllowance'],
} as const satisfies RoleGrants

export type MerchantClientConfig = RoleClientConfig & { operatorAddress: Address }
export type MerchantClient = RoleClient<typeof grants>

/**
 * What a merchant, or its delegate, may do on one operator.
 *
 * @example
 * const merchant = createMerchantClient({ publicClient, walletClient, operatorAddress })
 * const { items } = await merchant.query.getReceiverPayments()
 * await merchant.payment.releaseMany(items.map((payment) => payment.paymentInfo))
 */
export function createMerchantClient(config: MerchantClientConfig): MerchantClient {
  return createRoleClient(config, grants)
}
