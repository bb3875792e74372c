import { type Client, encodeFunctionData } from 'viem'
import type { DeploymentParameter } from '../../chain/context.js'
import { marketplaceOperatorAbi as abi } from '../../generated/abis.js'
import { type BatchResult, submitBatch } from '../../signing/batch.js'
import type { Authorization } from './signPayment.js'

export type AuthorizeManyParameters = DeploymentParameter & {
  authorizations: readonly Authorization[]
}

/**
 * Takes up to 1,000 signed payments into escrow, 50 to a transaction. A bad one is skipped and reported.
 *
 * @example
 * const results = await authorizeMany(walletClient, { authorizations })
 */
export function authorizeMany(
  client: Client,
  { authorizations, deployment }: AuthorizeManyParameters,
): Promise<BatchResult[]> {
  return submitBatch(
    client,
    { deployment },
    {
      items: authorizations,
      paymentOf: ({ paymentInfo }) => paymentInfo,
      prepare: ({ paymentInfo, tokenCollector, collectorData }) => ({
        info: paymentInfo,
        tokenCollector,
        collectorData,
      }),
      encode: (items) => encodeFunctionData({ abi, functionName: 'authorizeMany', args: [items] }),
    },
  )
}
