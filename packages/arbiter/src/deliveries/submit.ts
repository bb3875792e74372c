import {
  computePaymentInfoHash,
  InvalidInputError,
  InvalidReceiptError,
  verifyReceipt,
} from '@recourse/core'
import { type Submission, submissionTypedData } from '@recourse/core/internal/arbitration'
import { describePayment } from '@recourse/core/internal/payment'
import { parseOffer, readCredential, requireMerchantSignature } from '@recourse/core/internal/x402'
import { HttpError } from '@recourse/runtime/internal/http'
import { type Hash, zeroHash } from 'viem'
import { type ArbiterContext, termsFor } from '../service/context.js'
import { putContent } from '../store/content.js'
import { awaitDelivery, deliveryData, saveDelivery } from './record.js'

/** Stores a delivery to be judged. The first for a payment is the one, and sending it again changes nothing. */
export async function acceptSubmission(
  context: ArbiterContext,
  submission: Submission,
): Promise<Hash> {
  const { publicClient, deployment, tasks, runtime } = context
  const { paymentPayload, receipt, signature } = submission
  const { paymentInfo } = readCredential(
    parseOffer(paymentPayload.accepted),
    paymentPayload.payload,
    deployment,
  )
  const paymentHash = computePaymentInfoHash(paymentInfo, deployment)
  const terms = await termsFor(context, paymentInfo)
  if (terms?.kind !== 'delivery')
    throw new InvalidInputError(
      'The payment is not on a delivery operator, and in a token, that this arbiter serves.',
    )

  const body = Buffer.from(submission.responseBody, 'base64')
  const orderTerms =
    receipt.termsHash === zeroHash && !submission.context.orderTerms
      ? undefined
      : submission.context.orderTerms
  try {
    await verifyReceipt(publicClient, { receipt, paymentInfo, deployment, body, orderTerms })
    const signed = submissionTypedData(
      receipt,
      submission.context,
      deployment.chainId,
      paymentInfo.operator,
    )
    await requireMerchantSignature(
      publicClient,
      paymentInfo,
      { ...signed, signature },
      submission.signer,
    )
  } catch (error) {
    throw error instanceof InvalidReceiptError
      ? new HttpError(403, 'forbidden', error.shortMessage)
      : error
  }

  const now = await context.clock()
  const payment = { paymentHash, paymentInfo, terms }
  const { status } = describePayment(await context.readSnapshot(payment), now)
  if (status === 'unfunded')
    throw new HttpError(404, 'not_found', `The chain does not show payment ${paymentHash}.`)
  await awaitDelivery(context, payment)

  for (;;) {
    const [task] = await tasks.find([paymentHash])
    const earlier = task && deliveryData(task).submission
    if (earlier?.receipt.bodyDigest === receipt.bodyDigest) return paymentHash
    if (earlier)
      throw new HttpError(
        409,
        'already_submitted',
        'Another response has been submitted for this payment.',
      )
    if (!task || status !== 'held')
      throw new HttpError(
        409,
        'payment_not_held',
        `The payment is ${status}, so there is nothing to judge.`,
      )

    const cid = await putContent(runtime.db, body, paymentInfo.refundExpiry)
    const file = {
      cid,
      name: 'response',
      contentType: submission.context.contentType,
      size: body.length,
    }
    const entry = { at: now, actor: submission.signer, type: 'evidence', file } as const
    if (
      await saveDelivery(
        context,
        task,
        { submission: { ...submission.context, cid, receipt } },
        entry,
      )
    )
      return paymentHash
  }
}
