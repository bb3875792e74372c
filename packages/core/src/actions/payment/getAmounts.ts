import type { Client } from 'viem'
import { readAmounts } from '../../payment/read.js'
import type { PaymentAmounts } from '../../payment/snapshot.js'
import type { PaymentParameters } from '../../signing/submit.js'

export type GetAmountsParameters = PaymentParameters

/**
 * How much of a payment is held, released and refunded, in one RPC call.
 *
 * @example
 * const { held } = await getAmounts(client, { paymentInfo })
 */
export function getAmounts(
  client: Client,
  parameters: GetAmountsParameters,
): Promise<PaymentAmounts> {
  return readAmounts(client, parameters)
}
