import { sleep } from '@recourse/core/internal/chain'
import { RECEIPT_HEADER } from '@recourse/core/internal/x402'
import { HttpError } from '@recourse/runtime/internal/http'
import { encodePaymentResponseHeader } from '@x402/core/http'
import { type Answer, answerOf, toResponse } from '../delivery/answer.js'
import { digestOf } from '../delivery/digest.js'
import { signReceipt } from '../delivery/receipt.js'
import type { Incoming } from '../paywall/incoming.js'
import type { ChargeKey, ChargeRecord } from '../store/charges.js'
import type { Counter, KnownTab } from './counter.js'
import { settlementOf } from './message.js'

const WAIT_MS = 5000
const POLL_MS = 100

/** What was answered to the first presentation of a voucher, for which it waits a little. Nothing if there was none. */
export async function replayCharge(
  counter: Counter,
  tab: KnownTab,
  sequence: bigint,
  incoming: Incoming,
): Promise<Response | undefined> {
  const { settings } = counter
  const { charges } = settings
  const key: ChargeKey = { tab: tab.paymentHash, sequence }

  for (const deadline = Date.now() + WAIT_MS; Date.now() < deadline; ) {
    const record = await charges.find(key)
    if (!record) return undefined
    if (record.requestDigest !== incoming.digest) {
      const message = `Voucher ${sequence} is bound to a request with another method, path or body.`
      throw new HttpError(409, 'payment_already_used', message)
    }

    if (record.charged !== null) {
      const answer = await storedAnswer(record, sequence)
      if (record.head && record.body) {
        const { termsHash } = record.head
        answer.headers.set(
          RECEIPT_HEADER,
          await signReceipt({ settings, incoming }, tab, answer, digestOf(record.body), termsHash),
        )
      }
      const settlement = settlementOf(counter, tab, record.charged, record)
      answer.headers.set('PAYMENT-RESPONSE', encodePaymentResponseHeader(settlement))
      return toResponse(answer, answer.bytes)
    }
    if ((await charges.lapse(key)).result !== 'booked') await sleep(POLL_MS)
  }
  const message = 'The first request with this voucher is still running. Send this one again.'
  throw new HttpError(503, 'request_in_progress', message)
}

async function storedAnswer(
  { head, body, charged }: ChargeRecord,
  sequence: bigint,
): Promise<Answer> {
  if (head && body)
    return { status: head.status, headers: new Headers(head.headers), bytes: Buffer.from(body) }

  return answerOf(
    charged === 0n
      ? new HttpError(
          410,
          'payment_refunded',
          `Voucher ${sequence} was not served, and is not charged.`,
        )
      : new HttpError(
          410,
          'response_not_kept',
          `Voucher ${sequence} was served, and its response was too large, too old or cut short to be sent again.`,
        ),
  )
}
