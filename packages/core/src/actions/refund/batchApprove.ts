import type { Client } from 'viem'
import { readContract } from 'viem/actions'
import { min } from '../../bigint.js'
import type { DeploymentParameter } from '../../chain/context.js'
import { marketplaceOperatorAbi as abi } from '../../generated/abis.js'
import type { RefundRequest } from '../../payment/dispute.js'
import { readAmounts } from '../../payment/read.js'
import { type BatchResult, encodeCallMany, submitBatch } from '../../signing/batch.js'
import type { RelayParameter } from '../../signing/submit.js'
import { encodeRefund } from '../payment/refund.js'
import { encodeRefundInEscrow } from '../payment/refundInEscrow.js'
import type { RulingItem } from './batchDeny.js'
import { getRequest } from './getRequest.js'

export type BatchApproveParameters = DeploymentParameter &
  RelayParameter & {
    /** Without `amount`, an item awards what was asked for, as far as the contracts allow. */
    items: readonly (RulingItem & { amount?: bigint | undefined })[]
  }

/**
 * Approves up to 1,000 requests as the arbiter, on held or released money. A bad one is skipped and reported.
 *
 * @example
 * const results = await batchApprove(walletClient, { items: [{ paymentInfo, nonce: 0n }] })
 */
export function batchApprove(
  client: Client,
  parameters: BatchApproveParameters,
): Promise<BatchResult[]> {
  const { items, deployment, relay } = parameters
  return submitBatch(client, parameters, {
    items,
    paymentOf: ({ paymentInfo }) => paymentInfo,
    encode: encodeCallMany,
    async prepare(item) {
      const ruling = { ...item, deployment, relay }
      const [request, { held, released }] = await Promise.all([
        getRequest(client, ruling),
        readAmounts(client, ruling),
      ])

      if (request.nonce === 0n && held > 0n) {
        return encodeRefundInEscrow(client, {
          ...ruling,
          amount: item.amount ?? min(request.amount, held),
        })
      }
      const amount =
        item.amount ?? min(request.amount, await keptByMerchant(client, request, released))
      return encodeRefund(client, { ...ruling, amount })
    },
  })
}

/** An arbiter can take back no more than the payment brought the merchant after fees. */
export async function keptByMerchant(
  client: Client,
  { paymentInfo, paymentHash }: Pick<RefundRequest, 'paymentInfo' | 'paymentHash'>,
  released: bigint,
): Promise<bigint> {
  const refunded = await readContract(client, {
    address: paymentInfo.operator,
    abi,
    functionName: 'refundedAfterRelease',
    args: [paymentHash],
  })
  const fee = ((released + refunded) * BigInt(paymentInfo.maxFeeBps)) / 10_000n
  return released - min(fee, released)
}
