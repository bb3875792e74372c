import type { Client } from 'viem'
import { getChainTime } from '../../chain/time.js'
import { FreezeStatus } from '../../payment/dispute.js'
import { readSnapshot } from '../../payment/read.js'
import { periodEndOf } from '../../payment/snapshot.js'
import type { PaymentParameters } from '../../signing/submit.js'

export type IsFrozenParameters = PaymentParameters

/**
 * Whether a freeze is keeping held money in escrow now.
 *
 * @example
 * const frozen = await isFrozen(client, { paymentInfo })
 */
export async function isFrozen(client: Client, parameters: IsFrozenParameters): Promise<boolean> {
  const [snapshot, now] = await Promise.all([
    readSnapshot(client, parameters),
    getChainTime(client),
  ])
  return (
    snapshot.dispute.freeze === FreezeStatus.Frozen &&
    snapshot.amounts.held > 0n &&
    now < periodEndOf(snapshot)
  )
}
