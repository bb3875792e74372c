import { refundInEscrow, serializePaymentInfo, serializeReceipt } from '@recourse/core'
import {
  accountOf,
  describeError,
  RECEIPT_HEADER,
  Rejection,
  receiptTypedData,
} from '@recourse/core/internal'
import { encodePaymentResponseHeader } from '@x402/core/http'
import type { SettleResponse } from '@x402/core/types'
import { type Hash, zeroHash } from 'viem'
import { signTypedData } from 'viem/actions'
import { type Answer, answerOf, isCharged, toResponse } from '../delivery/answer.js'
import { digestOf } from '../delivery/digest.js'
import { runHandler } from '../delivery/handler.js'
import { endingOf, record } from '../delivery/record.js'
import { type Ending, watchStream } from '../delivery/stream.js'
import { endingTag } from '../keeper/act.js'
import { cancelWithHooks, type Exchange, settleWithHooks } from '../paywall/hooks.js'
import { Refusal } from '../paywall/refusal.js'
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
      answer.headers.set(RECEIPT_HEADER, await signReceipt(visit, presented, answer, digest))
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

    answer.headers.set(RECEIPT_HEADER, await signReceipt(visit, presented, answer, zeroHash))
    const body = watchStream(visit, answer, answer.rest, (ending) => end(answer, ending))
    return toResponse(answer, body)
  } catch (error) {
    leases.delete(paymentHash)
    throw error
  }
}

/** Upstream's hooks run a second time, with the response. If one aborts, the request has failed. */
async function approved(
  exchange: Exchange,
  settlement: SettleResponse,
  answer: Answer,
): Promise<Answer> {
  try {
    if (isCharged(answer)) await settleWithHooks(exchange, async () => ({ ...settlement }), answer)
    return answer
  } catch (error) {
    answer.rest?.cancel()
    if (error instanceof Rejection) return answerOf(new Refusal(500, error.reason, error.message))
    throw error
  }
}

async function signReceipt(
  { settings, incoming, price }: Visit,
  { paymentHash, paymentInfo }: Presented,
  { status }: Answer,
  bodyDigest: Hash,
): Promise<string> {
  const { sender, deployment, key } = settings
  const termsHash = price.orderTerms === undefined ? zeroHash : digestOf(price.orderTerms)
  const message = { paymentHash, requestDigest: incoming.digest, status, bodyDigest, termsHash }
  const signature = await signTypedData(sender.client, {
    account: accountOf(sender.client),
    ...receiptTypedData(message, deployment.chainId, paymentInfo.operator),
  })
  return serializeReceipt({ ...message, signer: key, signature })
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
