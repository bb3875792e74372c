import {
  getState,
  InvalidInputError,
  type PaymentInfo,
  parsePaymentInfo,
  parseReceipt,
  RecourseError,
} from '@recourse/core'
import type { Submission } from '@recourse/core/internal/arbitration'
import { accountOf } from '@recourse/core/internal/chain'
import { describeError, toError } from '@recourse/core/internal/format'
import { RECEIPT_HEADER } from '@recourse/core/internal/x402'
import type { Cleanup } from '@recourse/runtime/internal/service'
import type { Hash } from 'viem'
import { digestOf } from '../digest.js'
import type { Merchant } from '../merchant.js'
import { describeBody, type Forwarder, SubmissionRefusedError, submit } from './forwarder.js'

/** It is queued before the sale is stored, and takes the response from there, so that no crash can part the two. */
export type ForwardJob = Pick<Submission, 'transaction' | 'paymentPayload'> & {
  paymentHash: Hash
  paymentInfo: string
  resource: string
  orderTerms: string
}

export type Forward = (job: ForwardJob) => Promise<void>

const MIN_STORE_SECONDS = 3600
/** With doubling delays, these span some hours. */
const RETRIES = { retryLimit: 14, retryDelaySeconds: 1, timeoutSeconds: 30 }

export async function openForwarding(
  merchant: Merchant & { storeSeconds: number },
  forwarder: Forwarder,
  cleanup: Cleanup,
): Promise<Forward> {
  const { runtime, sales, sender, terms, receiver } = merchant
  const { url, signer = accountOf(sender.client) } = forwarder
  if (terms.kind !== 'delivery' || signer.type !== 'local')
    throw new InvalidInputError(
      '`forward` is for a delivery operator, and a signer that signs locally.',
    )
  if (merchant.storeSeconds < MIN_STORE_SECONDS)
    throw new InvalidInputError(
      `Responses are forwarded from the store, so storeSeconds must be ${MIN_STORE_SECONDS} or more.`,
    )

  const run = async ({ paymentHash, paymentInfo, resource, orderTerms, ...rest }: ForwardJob) => {
    const sale = await sales.find(paymentHash)
    if (sale?.state === 'serving') throw new RecourseError('The response is not stored yet.')
    if (sale?.state !== 'served' || !sale.head) return

    try {
      if (!sale.body)
        throw new SubmissionRefusedError(
          `The response to ${paymentHash} was not stored, so it cannot be judged.`,
        )
      if (
        sale.rebate > 0n &&
        !(await isLeftToJudge(merchant, parsePaymentInfo(paymentInfo), sale.rebate))
      )
        return

      const headers = new Headers(sale.head.headers)
      const context = {
        resource,
        orderTerms,
        ...describeBody(headers),
      }
      await submit(url, signer, {
        ...rest,
        context,
        body: sale.body,
        receipt: parseReceipt(headers.get(RECEIPT_HEADER) ?? ''),
      })
    } catch (error) {
      forwarder.onError?.(toError(error))
      if (!(error instanceof SubmissionRefusedError)) throw error
      runtime.logger.error(
        { paymentHash, error: describeError(error) },
        'A delivery will not be judged',
      )
    }
  }

  const name = `forward-${digestOf([url, terms.operatorAddress, receiver].join()).slice(2, 18)}`
  const queue = await runtime.jobs.open<{ json: string }>(name, RETRIES, ({ json }) =>
    run(JSON.parse(json)),
  )
  cleanup.add(queue.stop)
  // As text, since the queue's jsonb refuses a NUL, which a payer could put in their payload.
  return (job) => queue.add({ json: JSON.stringify(job) })
}

/** It throws until the part that was not used is conceded, or an approval would pay the merchant for that too. */
async function isLeftToJudge(
  { publicClient, deployment }: Merchant,
  paymentInfo: PaymentInfo,
  rebate: bigint,
): Promise<boolean> {
  const { held, conceded } = (await getState(publicClient, { paymentInfo, deployment })).amounts
  if (held > 0n && conceded < rebate) throw new RecourseError('The rebate is not on chain yet.')
  return held > 0n
}
