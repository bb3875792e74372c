import type { Client } from 'viem'
import { getChainTime } from '../../chain/time.js'
import { readSnapshot } from '../../payment/read.js'
import { describePayment, type PaymentState } from '../../payment/state.js'
import type { PaymentParameters } from '../../signing/submit.js'

export type GetStateParameters = PaymentParameters

/**
 * Where a payment stands, who may do what now, and when that changes.
 *
 * @example
 * const { status, actions, next } = await getState(client, { paymentInfo })
 */
export async function getState(
  client: Client,
  parameters: GetStateParameters,
): Promise<PaymentState> {
  const [snapshot, now] = await Promise.all([
    readSnapshot(client, parameters),
    getChainTime(client),
  ])
  return describePayment(snapshot, now)
}
