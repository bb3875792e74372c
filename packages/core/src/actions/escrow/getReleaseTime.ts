import type { Client } from 'viem'
import { readSnapshot } from '../../payment/read.js'
import { periodEndOf } from '../../payment/snapshot.js'
import type { PaymentParameters } from '../../signing/submit.js'

export type GetReleaseTimeParameters = PaymentParameters

/**
 * When the escrow period ends, a freeze included, in Unix seconds.
 *
 * @example
 * const endsAt = await getReleaseTime(client, { paymentInfo })
 */
export async function getReleaseTime(
  client: Client,
  parameters: GetReleaseTimeParameters,
): Promise<number> {
  return periodEndOf(await readSnapshot(client, parameters))
}
