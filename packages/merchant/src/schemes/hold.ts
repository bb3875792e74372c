import { refundInEscrow } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import type { Hash } from 'viem'
import { endingTag } from '../keeper/act.js'
import { storedHead } from '../sale/reply.js'
import type { Outcome } from '../sale/scheme.js'
import type { SchemeContext } from './context.js'
import type { SignedHold } from './funding.js'
import { finishSale } from './single-sale.js'

/** Stores how the sale of a held payment ended, and gives back what is not charged. It returns that transaction, if it was sent. */
export async function finishHold(
  context: SchemeContext,
  { paymentHash, paymentInfo }: Pick<SignedHold, 'paymentHash' | 'paymentInfo'>,
  { isServed, charged, response }: Outcome,
): Promise<Hash | undefined> {
  const { sender, deployment, sales, runtime, terms, storeSeconds, leaseSeconds } = context.settings
  const owed = paymentInfo.maxAmount - charged
  await finishSale(context, {
    id: paymentHash,
    state: isServed ? 'served' : 'failed',
    rebate: isServed ? owed : 0n,
    head: storedHead(response),
    body: response.body,
    keepSeconds: storeSeconds,
    dueAt: owed > 0n ? 0 : paymentInfo.preApprovalExpiry + terms.escrowPeriodSeconds,
    leaseSeconds: owed > 0n ? leaseSeconds : 0,
  })
  if (owed === 0n) return undefined

  try {
    const client = sender.clientFor([endingTag(paymentHash)])
    const hash = await refundInEscrow(client, { paymentInfo, amount: owed, deployment })
    await sales.reschedule([{ id: paymentHash, dueAt: 0 }])
    return hash
  } catch (error) {
    const fields = { paymentHash, error: describeError(error) }
    runtime.logger.warn(fields, 'A refund is left to the keeper')
    return undefined
  }
}
