import { refundInEscrow, serializePaymentInfo } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { RECEIPT_HEADER } from '@recourse/core/internal/x402'
import { encodePaymentResponseHeader } from '@x402/core/http'
import type { SettleResponse } from '@x402/core/types'
import { type Hash, zeroHash } from 'viem'
import { type Answer, isCharged, toResponse } from '../delivery/answer.js'
import { runHandler } from '../delivery/handler.js'
import { signReceipt, termsHashOf } from '../delivery/receipt.js'
import { endingOf, record } from '../delivery/record.js'
import { type Ending, watchStream } from '../delivery/stream.js'
import { endingTag } from '../keeper/act.js'
import { approved, cancelWithHooks, type Exchange } from '../paywall/hooks.js'
import { createMeter } from '../paywall/sale.js'
import type { Visit } from '../paywall/visit.js'
import type { Presented } from './presented.js'

/** Runs the handler for a claimed payment. A whole response is stored before it leaves, and a stream before it ends. */
export async function serveEscrowed(
  visit: Visit,
  presented: Presented,
  exchange: Exchange,
  settlement: SettleResponse,
): Promise<Response> {
  const { settings, leases } = visit
  const { paymentHash, paymentInfo } = presented
  const { use, unused } = createMeter(paymentInfo.maxAmount, settings.token.decimals)
  const sale = { kind: 'escrow', payer: paymentInfo.payer, paymentHash, paymentInfo, use } as const

  async function end(answer: Answer, { broken, digest, body }: Ending): Promise<void> {
    const served = isCharged(answer) && !broken
    const owed = served ? unused() : paymentInfo.maxAmount
    const periodEnd = paymentInfo.preApprovalExpiry + settings.terms.escrowPeriodSeconds
    try {
      answer.headers.set(
        RECEIPT_HEADER,
        await signReceipt(visit, presented, answer, digest, termsHashOf(visit.price)),
      )
      if (served) {
        await visit.forwarding?.({
          paymentHash,
          paymentInfo: serializePaymentInfo(paymentInfo),
          paymentPayload: {
            x402Version: 2,
            accepted: exchange.requirements,
            payload: exchange.payload.payload,
          },
          transaction: settlement.transaction,
          resource: visit.incoming.url.href.slice(0, 2048),
          orderTerms: visit.price.orderTerms ?? '',
        })
      }
    } finally {
      leases.delete(paymentHash)
    }
    await record(visit, paymentHash, answer, {
      body,
      state: served ? 'served' : 'failed',
      rebate: served ? owed : 0n,
      keepSeconds: settings.storeSeconds,
      dueAt: owed > 0n ? 0 : periodEnd,
      leaseSeconds: owed > 0n ? settings.leaseSeconds : 0,
    })

    if (!served) await cancelWithHooks(exchange, answer)
    const transactionHash = owed > 0n && (await giveBack(visit, presented, owed))
    if (transactionHash) answer.headers.set('Payment-Refund', transactionHash)
  }

  leases.add(paymentHash)
  try {
    const answer = await approved(exchange, settlement, await runHandler(visit, sale))
    answer.headers.set('PAYMENT-RESPONSE', encodePaymentResponseHeader(settlement))
    if (!answer.rest) {
      await end(answer, endingOf(visit, answer))
      return toResponse(answer, answer.bytes)
    }

    answer.headers.set(
      RECEIPT_HEADER,
      await signReceipt(visit, presented, answer, zeroHash, termsHashOf(visit.price)),
    )
    const body = watchStream(visit, answer, answer.rest, (ending) => end(answer, ending))
    return toResponse(answer, body)
  } catch (error) {
    leases.delete(paymentHash)
    throw error
  }
}

/** Refunds or concedes before the payer has the response. If this fails, the keeper has it in the database. */
async function giveBack(
  { settings }: Visit,
  { paymentHash, paymentInfo }: Presented,
  amount: bigint,
): Promise<Hash | undefined> {
  const { sender, deployment, sales, runtime } = settings
  try {
    const hash = await refundInEscrow(sender.clientFor([endingTag(paymentHash)]), {
      paymentInfo,
      amount,
      deployment,
    })
    await sales.reschedule([{ id: paymentHash, dueAt: 0 }])
    return hash
  } catch (error) {
    runtime.logger.warn(
      { paymentHash, error: describeError(error) },
      'A refund is left to the keeper',
    )
    return undefined
  }
}
