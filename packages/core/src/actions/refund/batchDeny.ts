import type { Client } from 'viem'
import type { DeploymentParameter } from '../../chain/context.js'
import type { PaymentInfo } from '../../payment/info.js'
import type { RevisionParameter } from '../../payment/read.js'
import { type BatchResult, encodeCallMany, submitBatch } from '../../signing/batch.js'
import type { RelayParameter } from '../../signing/submit.js'
import { encodeDeny } from './denyRequest.js'

/** A `RefundRequest` is one. */
export type RulingItem = RevisionParameter & {
  paymentInfo: PaymentInfo
  nonce?: bigint | undefined
}

export type BatchDenyParameters = DeploymentParameter &
  RelayParameter & { items: readonly RulingItem[] }

/**
 * Denies up to 1,000 requests as the arbiter. A bad one is skipped and reported.
 *
 * @example
 * const results = await batchDeny(walletClient, { items: [{ paymentInfo, nonce: 0n }] })
 */
export function batchDeny(client: Client, parameters: BatchDenyParameters): Promise<BatchResult[]> {
  const { items, deployment, relay } = parameters
  return submitBatch(client, parameters, {
    items,
    paymentOf: ({ paymentInfo }) => paymentInfo,
    prepare: (item) => encodeDeny(client, { ...item, deployment, relay }),
    encode: encodeCallMany,
  })
}
