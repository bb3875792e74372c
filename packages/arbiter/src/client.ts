import {
  createRoleClient,
  type RoleClient,
  type RoleClientConfig,
  type RoleGrants,
} from '@recourse/core/internal/roles'
import type { Address } from 'viem'

const grants = {
  payment: ['refundInEscrow', 'refund'],
  refund: ['deny', 'refuse', 'batchApprove', 'batchDeny', 'getPending', 'getOperatorRequests'],
  freeze: ['unfreeze'],
} as const satisfies RoleGrants

export type ArbiterClientConfig = RoleClientConfig & { operatorAddress: Address }
export type ArbiterClient = RoleClient<typeof grants>

/**
 * What an arbiter may do on one operator.
 *
 * @example
 * const arbiter = createArbiterClient({ publicClient, walletClient, operatorAddress })
 * const request = await arbiter.refund.get(paymentInfo)
 * await arbiter.payment.refundInEscrow(paymentInfo, request.amount)
 */
export function createArbiterClient(config: ArbiterClientConfig): ArbiterClient {
  return createRoleClient(config, grants)
}
