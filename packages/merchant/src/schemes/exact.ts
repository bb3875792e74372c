import { sleep } from '@recourse/core/internal/chain'
import { PaymentRejection } from '@recourse/core/internal/x402'
import { encodePaymentResponseHeader } from '@x402/core/http'
import type { PaymentRequirements, SettleResponse } from '@x402/core/types'
import { type Answer, isCharged, toResponse } from '../delivery/answer.js'
import { digestOf } from '../delivery/digest.js'
import { runHandler } from '../delivery/handler.js'
import { record } from '../delivery/record.js'
import { findSale, storedAnswer } from '../delivery/replay.js'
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

/** What differs between the protocols that carry a signed transfer. */
type Protocol = {
  kind: 'exact' | 'mpp'
  /** May refuse a payment before it is served. The retry of one that was served does not pass here. */
  admit?(): void
  receiptOf(settlement: SettleResponse): [header: string, value: string]
}

export async function sellExact(visit: Visit): Promise<Response> {
  return sellTransfer(visit, findOffer(visit.server, visit.menu, visit.payload), {
    kind: 'exact',
    receiptOf: (settlement) => ['PAYMENT-RESPONSE', encodePaymentResponseHeader(settlement)],
  })
}

/** A final payment cannot be refunded, so it is settled last: verify, run the handler, store, settle, and send. */
export async function sellTransfer(
  open: Visit,
  offer: PaymentRequirements,
  protocol: Protocol,
): Promise<Response> {
  const visit = boundToCaller(open, protocol)
  const { settings, payload, price } = visit
  const exchange = exchangeOf(visit, offer)
  const transfer = readTransfer(settings, payload.payload.authorization)
  if (transfer.to !== price.receiver || transfer.value !== price.amount)
    throw new PaymentRejection(
      'amount_mismatch',
      'The signed transfer is not the one that was offered.',
    )

  const answer = (await claim(visit, exchange, transfer, protocol))
    ? await serve(visit, exchange, transfer, protocol)
    : await storedAnswer(visit, transfer.id)
  if (isCharged(answer)) {
    const settlement = await settleWithHooks(
      exchange,
      () => settle(visit, exchange, transfer),
      answer,
    )
    answer.headers.set(...protocol.receiptOf(settlement))
  }
  return toResponse(answer, answer.bytes)
}

/**
 * Once it is on chain, anyone can copy the transfer. So a retry must also come from the same signed-in user, and by
 * the same protocol: MPP's needs the challenge, which the chain does not show.
 */
function boundToCaller(visit: Visit, { kind }: Protocol): Visit {
  const { digest, request } = visit.incoming
  const caller = ['Authorization', 'Cookie', 'X-Api-Key'].map((name) => request.headers.get(name))
  return {
    ...visit,
    incoming: { ...visit.incoming, digest: digestOf(JSON.stringify([digest, caller, kind])) },
  }
}

async function claim(
  visit: Visit,
  exchange: Exchange,
  { id }: Transfer,
  { admit }: Protocol,
): Promise<boolean> {
  const { settings, incoming, now } = visit
  const dueAt = giveUpTime(now + settings.maxTimeoutSeconds)
  const isNew = await settings.sales.open({
    id,
    paymentInfo: null,
    requestDigest: incoming.digest,
    dueAt,
  })
  if (!isNew && (await findSale(visit, id))?.state !== 'funding') return false

  admit?.()
  await verifyWithHooks(exchange)
  return settings.sales.claim(id)
}

async function serve(
  visit: Visit,
  exchange: Exchange,
  { id, from }: Transfer,
  { kind }: Protocol,
): Promise<Answer> {
  const { settings, leases } = visit
  leases.add(id)
  const answer = await runHandler(visit, { kind, payer: from, use() {} })

  const headers = new Headers(answer.headers)
  headers.delete('Set-Cookie')
  await record(
    visit,
    id,
    { status: answer.status, headers },
    {
      body: answer.bytes,
      state: isCharged(answer) ? 'served' : 'failed',
      rebate: 0n,
      dueAt: null,
      leaseSeconds: 0,
      // No longer than a retry needs, since the credential becomes public.
      keepSeconds: giveUpTime(settings.maxTimeoutSeconds),
    },
  )
  if (!isCharged(answer)) await cancelWithHooks(exchange, answer)
  return answer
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
