import {
  type BatchResult,
  expire,
  type PaymentInfo,
  parsePaymentInfo,
  RecourseError,
  refundInEscrow,
  releaseMany,
  retryPayout,
} from '@recourse/core'
import { estimateCall } from '@recourse/core/internal/chain'
import { describePayment, encodeRelease } from '@recourse/core/internal/payment'
import { createBatcher } from '@recourse/runtime/internal/service'
import type { Hash } from 'viem'
import { runEvaluator, verdictSchema } from '../evaluators/run.js'
import { type ArbiterContext, termsFor } from '../service/context.js'
import { isSending, type TaskStep } from '../service/worker.js'
import { getContent } from '../store/content.js'
import type { ArbiterTask } from '../store/tasks.js'
import { decode } from './decode.js'
import { type DeliveryData, deliveryData, saveDelivery } from './record.js'

/** Under the million that a batch gives each item. */
const MAX_RELEASE_GAS = 900_000n

const tagOf = (paymentHash: Hash): string => `judge ${paymentHash}`

export function createDeliveryStep(context: ArbiterContext): TaskStep {
  const { sender, deployment, policy } = context
  const release = createBatcher<{ id: Hash; paymentInfo: PaymentInfo }, BatchResult>(50, (items) =>
    releaseMany(sender.clientFor(items.map(({ id }) => tagOf(id))), {
      deployment,
      paymentInfos: items.map(({ paymentInfo }) => paymentInfo),
    }),
  )

  return async (task, now) => {
    const { id, deadline } = task
    const paymentInfo = parsePaymentInfo(task.paymentInfo)
    const terms = await termsFor(context, paymentInfo)
    if (!terms || task.stage === 'closed') return null

    const { status, amounts } = describePayment(
      await context.readSnapshot({ paymentHash: id, paymentInfo, terms }),
      now,
    )
    if (status === 'unfunded') return now < deadline ? now + policy.retrySeconds : null
    if (amounts.held === 0n) {
      await saveDelivery(
        context,
        task,
        {},
        { at: now, type: 'closed', text: status, amount: amounts.refunded },
        'closed',
      )
      return 'again'
    }
    if (await isSending(context, tagOf(id))) return now + 1

    const { submission, verdict } = deliveryData(task)
    const client = sender.clientFor([tagOf(id)])
    const payment = { paymentInfo, deployment }
    if (status === 'expired') await expire(client, payment)
    else if (status === 'payoutBlocked') await retryPayout(client, payment)
    else if (verdict?.pass) {
      // A batch pays for an item that it skips, so one that would be is found out first.
      const gas = await estimateCall(client, {
        to: paymentInfo.operator,
        data: await encodeRelease(client, payment),
      })
      if (gas > MAX_RELEASE_GAS)
        throw new RecourseError(
          `The release needs ${gas} gas, and the limit is ${MAX_RELEASE_GAS}.`,
        )
      const result = await release({ id, paymentInfo })
      if (!result.ok) throw result.error
    } else if (verdict || now >= deadline)
      await refundInEscrow(client, { ...payment, amount: amounts.held })
    else if (submission) await judge(context, task, paymentInfo, submission)
    else return deadline
    return 'again'
  }
}

async function judge(
  context: ArbiterContext,
  task: ArbiterTask,
  paymentInfo: PaymentInfo,
  { cid, contentEncoding, ...submission }: NonNullable<DeliveryData['submission']>,
): Promise<void> {
  const stored = await getContent(context.runtime.db, cid)
  if (!stored) throw new RecourseError(`The body ${cid} is no longer stored.`)

  const body = await decode(stored, contentEncoding)
  const delivery = {
    ...submission,
    paymentHash: task.id,
    paymentInfo,
    body,
    status: submission.receipt.status,
  }
  const verdict = await runEvaluator(
    verdictSchema,
    context.policy.evaluatorTimeoutSeconds,
    (options) => context.evaluateDelivery(delivery, options),
  )
  const amount = verdict.pass ? 0n : paymentInfo.maxAmount
  await saveDelivery(
    context,
    task,
    { verdict },
    { at: await context.clock(), type: 'verdict', text: verdict.reason, amount },
  )
}
