import { Rejection, sleep } from '@recourse/core/internal'
import { encodePaymentResponseHeader } from '@x402/core/http'
import type { SettleResponse } from '@x402/core/types'
import { type Answer, isCharged, runHandler, toResponse } from '../delivery/answer.js'
import { endingOf, record } from '../delivery/record.js'
import { findSale, storedAnswer } from '../delivery/replay.js'
import { type Ending, watchStream } from '../delivery/stream.js'
import { giveUpTime } from '../keeper/decide.js'
import {
  cancelWithHooks,
  type Exchange,
  settleWithHooks,
  verifyWithHooks,
} from '../paywall/hooks.js'
import { findOffer } from '../paywall/offers.js'
import { exchangeOf, type Visit } from '../paywall/visit.js'
import { findTransfer, readTransfer, type Transfer } from './exact-transfer.js'
import { askToSettle, LAG_POLL_MS, LAG_POLLS, pending, type Report } from './report.js'

/** A final payment cannot be refunded, so it is settled last: verify, run the handler, store, settle, and send. */
export async function sellExact(visit: Visit): Promise<Response> {
  const { settings, server, menu, payload, incoming, price, leases, now } = visit
  const exchange = exchangeOf(visit, findOffer(server, menu, payload))
  const transfer = readTransfer(settings, payload.payload.authorization)
  const { id, from, to, value } = transfer
  if (to !== price.receiver || value !== price.amount)
    throw new Rejection('amount_mismatch', 'The signed transfer is not the one that was offered.')

  async function collect(answer: Answer): Promise<void> {
    if (!isCharged(answer)) return
    const confirm = () => settle(visit, exchange, transfer)
    const settlement = await settleWithHooks(exchange, confirm, answer)
    answer.headers.set('PAYMENT-RESPONSE', encodePaymentResponseHeader(settlement))
  }

  async function end(answer: Answer, { broken, body }: Ending): Promise<void> {
    const served = isCharged(answer) && !broken
    await record(visit, id, answer, {
      body,
      state: served ? 'served' : 'failed',
      rebate: 0n,
      dueAt: null,
      leaseSeconds: 0,
      // Once it is on chain, anyone can copy this credential.
      keepSeconds: Math.min(settings.storeSeconds, settings.maxTimeoutSeconds),
    })
    if (!isCharged(answer)) await cancelWithHooks(exchange, answer)
  }

  const dueAt = giveUpTime(now + settings.maxTimeoutSeconds)
  const isNew = await settings.sales.open({
    id,
    paymentInfo: null,
    requestDigest: incoming.digest,
    dueAt,
  })
  const isUnclaimed = isNew || (await findSale(visit, id))?.state === 'funding'
  if (isUnclaimed) await verifyWithHooks(exchange)
  if (!isUnclaimed || !(await settings.sales.claim(id))) {
    const stored = await storedAnswer(visit, id)
    await collect(stored)
    return toResponse(stored, stored.bytes)
  }

  leases.add(id)
  const answer = await runHandler(visit, { kind: 'exact', payer: from, use() {} })
  if (!answer.rest) await end(answer, endingOf(visit, answer))
  await collect(answer).catch((error: unknown) => {
    answer.rest?.cancel()
    leases.delete(id)
    throw error
  })
  const stream =
    answer.rest && watchStream(settings, answer, answer.rest, (how) => end(answer, how))
  return toResponse(answer, stream ?? answer.bytes)
}

async function settle(
  visit: Visit,
  exchange: Exchange,
  transfer: Transfer,
): Promise<SettleResponse> {
  const { network, amount } = exchange.requirements
  let report: Report | undefined

  // The chain comes first, since a retry may find the payment made.
  for (let polls = LAG_POLLS; !report || polls > 0; polls--) {
    const transaction = await findTransfer(visit.settings, transfer)
    if (transaction) return { success: true, transaction, network, amount, payer: transfer.from }
    if (report) await sleep(LAG_POLL_MS)
    report ??= await askToSettle(visit, exchange)
  }
  // The payer is asked to sign again only if this signature cannot be on its way into a block.
  if (report.rejection) await verifyWithHooks(exchange)
  throw pending(report)
}
