import { type Client, encodeFunctionData } from 'viem'
import type { DeploymentParameter } from '../../chain/context.js'
import { marketplaceOperatorAbi as abi } from '../../generated/abis.js'
import type { PaymentInfo } from '../../payment/info.js'
import { type BatchResult, encodeCallMany, submitBatch } from '../../signing/batch.js'
import type { RelayParameter } from '../../signing/submit.js'
import { encodeRelease } from './release.js'

export type ReleaseManyParameters = DeploymentParameter &
  RelayParameter & { paymentInfos: readonly PaymentInfo[] }

/**
 * Releases up to 1,000 payments in full, 50 to a transaction. One that cannot be is skipped and reported.
 *
 * @example
 * const results = await releaseMany(walletClient, { paymentInfos })
 */
export function releaseMany(
  client: Client,
  parameters: ReleaseManyParameters,
): Promise<BatchResult[]> {
  const { paymentInfos, deployment, relay } = parameters
  const batch = { items: paymentInfos, paymentOf: (paymentInfo: PaymentInfo) => paymentInfo }

  if (relay) {
    return submitBatch(client, parameters, {
      ...batch,
      prepare: (paymentInfo) => encodeRelease(client, { paymentInfo, deployment, relay }),
      encode: encodeCallMany,
    })
  }
  return submitBatch(client, parameters, {
    ...batch,
    prepare: (paymentInfo) => paymentInfo,
    encode: (infos) => encodeFunctionData({ abi, functionName: 'releaseMany', args: [infos] }),
  })
}
