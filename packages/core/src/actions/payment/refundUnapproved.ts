import type { Client, Hash } from 'viem'
import { getChainTime } from '../../chain/time.js'
import { InvalidInputError } from '../../errors/base.js'
import { readSnapshot } from '../../payment/read.js'
import { periodEndOf } from '../../payment/snapshot.js'
import type { PaymentActionParameters } from '../../signing/submit.js'
import { refundInEscrow } from './refundInEscrow.js'

export type RefundUnapprovedParameters = PaymentActionParameters

/**
 * Repays a delivery payment that the arbiter did not approve in the escrow period. Anyone may call it.
 *
 * @example
 * await refundUnapproved(walletClient, { paymentInfo })
 */
export async function refundUnapproved(
  client: Client,
  parameters: RefundUnapprovedParameters,
): Promise<Hash> {
  // On chain this is `refundInEscrow`, which a merchant or an arbiter could also send at other times.
  const [snapshot, now] = await Promise.all([
    readSnapshot(client, parameters),
    getChainTime(client),
  ])
  if (snapshot.terms.kind !== 'delivery' || now < periodEndOf(snapshot)) {
    throw new InvalidInputError(
      `Payment ${snapshot.paymentHash} is not a delivery payment whose escrow period is over.`,
    )
  }
  return refundInEscrow(client, { ...parameters, amount: snapshot.amounts.held })
}
