import { type CaseEntry, serializePaymentInfo } from '@recourse/core'
import { contextSchema, wire } from '@recourse/core/internal/arbitration'
import type { KnownPayment } from '@recourse/core/internal/payment'
import { receiptSchema } from '@recourse/core/internal/x402'
import * as z from 'zod'
import { verdictSchema } from '../evaluators/run.js'
import type { ArbiterContext } from '../service/context.js'
import type { ArbiterTask } from '../store/tasks.js'

const dataSchema = z.object({
  submission: contextSchema.extend({ cid: z.string(), receipt: receiptSchema }).optional(),
  verdict: verdictSchema.optional(),
})

export type DeliveryData = z.output<typeof dataSchema>

export function deliveryData({ data }: ArbiterTask): DeliveryData {
  return dataSchema.parse(JSON.parse(data))
}

/** Every delivery payment gets a timer, so that one that is never submitted is repaid too. */
export function awaitDelivery(
  { tasks }: ArbiterContext,
  { paymentHash, paymentInfo, terms }: KnownPayment,
): Promise<void> {
  const { payer, receiver, preApprovalExpiry } = paymentInfo
  return tasks.open(
    {
      id: paymentHash,
      kind: 'delivery',
      paymentHash,
      paymentInfo: serializePaymentInfo(paymentInfo),
      payer,
      receiver,
      stage: 'open',
      deadline: preApprovalExpiry + terms.escrowPeriodSeconds,
      data: '{}',
    },
    [],
  )
}

/** False if another has changed it since it was read. */
export async function saveDelivery(
  { tasks }: ArbiterContext,
  task: ArbiterTask,
  changes: DeliveryData,
  entry: CaseEntry,
  stage: 'open' | 'closed' = 'open',
): Promise<boolean> {
  const data = JSON.stringify({ ...deliveryData(task), ...changes })
  return Boolean(
    await tasks.change(task, { stage, data, deadline: task.deadline }, [wire.toWire(entry)]),
  )
}
