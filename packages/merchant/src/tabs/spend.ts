import type { Voucher } from '@recourse/core'
import {
  encodeHeader,
  PaymentRejection,
  RECEIPT_HEADER,
  TabRejectionReason,
} from '@recourse/core/internal/x402'
import { HttpError } from '@recourse/runtime/internal/http'
import type { SettleResponse } from '@x402/core/types'
import { zeroHash } from 'viem'
import { type Answer, answerOf, isCharged, toResponse } from '../delivery/answer.js'
import { runHandler } from '../delivery/handler.js'
import { signReceipt, termsHashOf } from '../delivery/receipt.js'
import { endingOf, storedHead } from '../delivery/record.js'
import { type Ending, watchStream } from '../delivery/stream.js'
import {
  approved,
  cancelWithHooks,
  hasHooks,
  settleWithHooks,
  verifyWithHooks,
} from '../paywall/hooks.js'
import { createMeter, type Sale } from '../paywall/sale.js'
import type { KnownTab } from './counter.js'
import { settlementOf } from './message.js'
import type { TabVisit } from './visit.js'

/** Sells one request for a voucher, without a word to the chain. It throws a `PaymentRejection` if the voucher buys nothing. */
export async function spend(visit: TabVisit, tab: KnownTab, voucher: Voucher): Promise<Response> {
  const { settings, incoming, price, exchange } = visit
  const { paymentHash, paymentInfo } = tab
  if (paymentInfo.receiver !== price.receiver || paymentInfo.token !== settings.token.address)
    throw PaymentRejection.relayed(
      TabRejectionReason.price,
      'This route pays another receiver, or in another token.',
    )
  if (voucher.total > paymentInfo.maxAmount)
    throw PaymentRejection.relayed(TabRejectionReason.total, 'The total is more than the deposit.')

  if (hasHooks(exchange)) await verifyWithHooks(exchange)
  const booking = await settings.charges.begin(paymentHash, voucher, price.amount, incoming.digest)
  if (booking.result === 'booked') return serve(visit, tab, voucher, booking.credited ?? 0n)

  throw booking.result === 'closed'
    ? PaymentRejection.relayed(
        TabRejectionReason.closed,
        `Tab ${paymentHash} takes no more vouchers.`,
      )
    : PaymentRejection.relayed(
        TabRejectionReason.total,
        'The total does not cover what is owed with this request.',
      )
}

/** A whole response is booked before it leaves, and a stream before it ends. */
async function serve(
  visit: TabVisit,
  tab: KnownTab,
  { sequence }: Voucher,
  credited: bigint,
): Promise<Response> {
  const { counter, settings, price, exchange } = visit
  const { paymentHash, paymentInfo } = tab
  const key = { tab: paymentHash, sequence }
  const { use, unused } = createMeter(price.amount, settings.token.decimals)
  const sale = { kind: 'tab', payer: paymentInfo.payer, paymentHash, paymentInfo, use } as const
  const termsHash = termsHashOf(price)
  const inFull = settlementOf(counter, tab, price.amount, { credited })

  async function end(answer: Answer, { broken, digest, body }: Ending): Promise<SettleResponse> {
    const served = isCharged(answer) && !broken
    const charged = served ? price.amount - unused() : 0n
    try {
      // A receipt would be most of the row, and a retry can have it signed again.
      answer.headers.delete(RECEIPT_HEADER)
      const kept = body ? { head: { ...storedHead(answer), termsHash }, body } : undefined
      answer.headers.set(RECEIPT_HEADER, await signReceipt(visit, tab, answer, digest, termsHash))
      const outcome = { price: price.amount, charged, kept, keepSeconds: settings.storeSeconds }
      const booking = await settings.charges.end(key, outcome)
      // Another process has taken this one for dead, and credited the price. The retry will say so.
      if (booking.result !== 'booked')
        throw new HttpError(503, 'not_ready', 'Send the request again.')
      if (!served) await cancelWithHooks(exchange, answer)
      return settlementOf(counter, tab, charged, { credited: booking.credited ?? credited })
    } finally {
      counter.running.delete(key)
    }
  }

  counter.running.add(key)
  try {
    const answer = await answerTo(visit, sale, inFull)
    // Nobody pays for an error, so there is no end to wait for, and no more of it is sent than has come.
    if (!isCharged(answer)) cutShort(answer)
    if (!answer.rest) {
      const settlement = await end(answer, endingOf(visit, answer))
      answer.headers.set('PAYMENT-RESPONSE', encodeHeader(settlement))
      return toResponse(answer, answer.bytes)
    }

    answer.headers.set(RECEIPT_HEADER, await signReceipt(visit, tab, answer, zeroHash, termsHash))
    answer.headers.set('PAYMENT-RESPONSE', encodeHeader(inFull))
    const body = watchStream(visit, answer, answer.rest, (ending) => end(answer, ending))
    return toResponse(answer, body)
  } catch (error) {
    counter.running.delete(key)
    throw error
  }
}

async function answerTo(visit: TabVisit, sale: Sale, settlement: SettleResponse): Promise<Answer> {
  if (!hasHooks(visit.exchange)) return runHandler(visit, sale)
  try {
    await settleWithHooks(visit.exchange, async () => ({ ...settlement }))
  } catch (error) {
    if (error instanceof PaymentRejection)
      return answerOf(new HttpError(403, error.reason, error.message))
    throw error
  }
  return approved(visit.exchange, settlement, await runHandler(visit, sale))
}

function cutShort(answer: Answer): void {
  if (!answer.rest) return
  answer.rest.cancel()
  answer.rest = undefined
  answer.headers.delete('Content-Length')
}
