import type { Client } from 'viem'
import { getBlock } from 'viem/actions'
import { retryWhileLagging } from '../../chain/rpc/lag.js'
import { hashOf } from '../../payment/read.js'
import type { PaymentParameters } from '../../signing/submit.js'
import { getPayment } from '../query/getPayment.js'

export type GetAuthorizationTimeParameters = PaymentParameters

/**
 * The time of the block that funded a payment, in Unix seconds. No contract stores it, so this searches logs.
 *
 * @example
 * const fundedAt = await getAuthorizationTime(client, { paymentInfo })
 */
export async function getAuthorizationTime(
  client: Client,
  parameters: GetAuthorizationTimeParameters,
): Promise<number> {
  const { blockNumber } = await getPayment(client, {
    ...parameters,
    paymentHash: hashOf(client, parameters),
  })
  return Number((await retryWhileLagging(() => getBlock(client, { blockNumber }))).timestamp)
}
