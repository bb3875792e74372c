import { serializePaymentInfo } from '@recourse/core'
import { PaymentRejection } from '@recourse/core/internal/x402'
import { HttpError } from '@recourse/runtime/internal/http'
import type { Hash } from 'viem'
import { toResponse } from '../delivery/answer.js'
import { findSale, storedAnswer } from '../delivery/replay.js'
import { giveUpTime } from '../keeper/decide.js'
import { settleWithHooks, verifyWithHooks } from '../paywall/hooks.js'
import { type Caller, exchangeOf, type Visit } from '../paywall/visit.js'
import { checkDeadlines, checkExpiry } from './deadlines.js'
import { fund } from './funding.js'
import { identify, matchOffer, type Presented } from './presented.js'
import { serveEscrowed } from './serve.js'

/**
 * Binds the payment to the request, funds it, claims it, and serves it. Each step is in the database before the
 * next begins, so a retry picks up where this left off, and a keeper refunds what nobody picks up.
 */
export async function sellEscrowed(visit: Visit): Promise<Response> {
  // The payer would get most of the body, and the arbiter a part that fails.
  if (visit.forwarding && visit.incoming.request.headers.has('Range'))
    throw new HttpError(
      400,
      'range_not_allowed',
      'A delivery is judged whole, so it cannot be asked for in ranges.',
    )

  try {
    const presented = matchOffer(visit)
    if (!(await bind(visit, presented))) return await replay(visit, presented.paymentHash)

    const exchange = exchangeOf(visit, presented.requirements)
    await verifyWithHooks(exchange)
    const settlement = await settleWithHooks(exchange, () => fund(visit, presented, exchange))

    return (await visit.settings.sales.claim(presented.paymentHash))
      ? await serveEscrowed(visit, presented, exchange, settlement)
      : await replay(visit, presented.paymentHash)
  } catch (error) {
    const stored = error instanceof PaymentRejection && (await replayIfSold(visit))
    if (stored) return stored
    throw error
  }
}

/** A payment that has been served may have expired since, or been refunded, or be for an older price. */
export async function replayIfSold(caller: Caller): Promise<Response | undefined> {
  const paymentHash = identify(caller)
  const record = paymentHash && (await findSale(caller, paymentHash))
  return record && record.state !== 'funding' ? replay(caller, paymentHash) : undefined
}

/** False if the payment has got past funding already. */
async function bind(visit: Visit, { paymentHash: id, paymentInfo }: Presented): Promise<boolean> {
  const { settings, incoming, now } = visit
  checkDeadlines(settings, paymentInfo, now)

  const opened =
    paymentInfo.preApprovalExpiry > now &&
    (await settings.sales.open({
      id,
      paymentInfo: serializePaymentInfo(paymentInfo),
      requestDigest: incoming.digest,
      dueAt: giveUpTime(paymentInfo.preApprovalExpiry),
    }))
  if (opened) return true

  // Expiry does not matter to a payment that was presented in time: its transaction may have been slow.
  const record = await findSale(visit, id)
  if (!record) checkExpiry(paymentInfo, now)
  return record?.state === 'funding'
}

async function replay(caller: Caller, paymentHash: Hash): Promise<Response> {
  const answer = await storedAnswer(caller, paymentHash)
  return toResponse(answer, answer.bytes)
}
