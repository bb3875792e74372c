import { InvalidInputError, serializeReceipt } from '@recourse/core'
import { describeError, quote } from '@recourse/core/internal/format'
import { SCHEME, TAB_SCHEME } from '@recourse/core/internal/x402'
import type { PaymentRequirements } from '@x402/core/types'
import { type Challenge, MAX_OFFERS, readReason } from '../challenge.js'
import { PaymentRejectedError, PaymentUnconfirmedError } from '../errors.js'
import { audit } from '../ledger/budget.js'
import type { Credential, Order } from '../order.js'
import type { Payer } from '../payer.js'
import type { FinalPayment, Payment } from '../payment.js'
import { type Delivery, lostResponse, present, wasLost } from '../present.js'
import { inspect } from '../refund/expect.js'
import { tryForRefund } from '../refund/request.js'
import type { EscrowResponse } from '../response.js'
import { type Candidate, firstAcceptable, noteRefusal, strike } from './deal.js'
import { escrowDeal } from './escrow.js'
import { exactDeal, exactV1Deal } from './exact.js'
import { wasTransferred } from './final.js'
import { mppCandidates } from './mpp.js'

/** Pays one request with one signature, for the first offer that passes. The refundable ones come first. */
export async function payOnce(
  payer: Payer,
  order: Order,
  challenge: Challenge,
): Promise<EscrowResponse> {
  const { payment, signed } = await firstAcceptable(
    candidatesOf(payer, order, challenge),
    (candidate) => strike(payer, candidate, order),
  ).catch((error: unknown) => noteRefusal(payer, order.resource, error))

  const delivery = await deliver(payer, order, payment, signed)
  const { response, receipt } = delivery
  await audit(payer, {
    event: 'answered',
    paymentHash: payment.paymentHash,
    status: response.status,
    receipt: receipt && serializeReceipt(receipt),
  })
  if (!payment.refundable) await checkNotForfeited(payer, payment, delivery)
  if (response.status === 402 && !receipt) throw await rejection(payer, payment, response)

  const { grievance, response: checked } = await inspect(payer, order, { response, receipt })
  const result = Object.assign(checked, { payment, receipt })
  if (!grievance) return result
  const outcome = await tryForRefund(payer, payment, { grievances: [grievance] })
  return Object.assign(result, { complaint: { ...outcome, reason: grievance.reason } })
}

function candidatesOf(
  payer: Payer,
  order: Order,
  { offers, resource, v1Offers, mpp }: Challenge,
): Candidate<Payment, Credential>[] {
  const url = order.resource
  const isRefundable = (offer: PaymentRequirements) => [SCHEME, TAB_SCHEME].includes(offer?.scheme)
  const dealOf = async (offer: PaymentRequirements) => {
    if (offer?.scheme === SCHEME) return escrowDeal(payer, url, offer)
    if (offer?.scheme === 'exact') return exactDeal(payer, url, offer, resource)
    throw new InvalidInputError(
      offer?.scheme === TAB_SCHEME
        ? 'It is a tab, and `tabs` is not set or does not allow it.'
        : `The scheme ${quote(String(offer?.scheme))} is not known.`,
    )
  }

  return [
    ...offers.filter(isRefundable).map((offer) => () => dealOf(offer)),
    // An mppx server lists an `exact` offer too, and on a scoped route refuses what an x402 client signs for it.
    ...(mpp ? mppCandidates(payer, order, mpp) : []),
    ...offers.filter((offer) => !isRefundable(offer)).map((offer) => () => dealOf(offer)),
    ...v1Offers.map((offer) => () => exactV1Deal(payer, url, offer)),
  ].slice(0, MAX_OFFERS)
}

async function deliver(
  payer: Payer,
  order: Order,
  payment: Payment,
  credential: Credential,
): Promise<Delivery> {
  try {
    const delivery = await present(payer, order, payment, credential)
    if (await wasLost(delivery.response)) throw lostResponse()
    return delivery
  } catch (cause) {
    if (order.signal?.aborted && payment.refundable)
      throw new PaymentUnconfirmedError(payment, cause, 'Ask for a refund if it is held.', false)

    const grievances = [{ reason: `No answer came: ${describeError(cause)}.` }]
    const { refund, detail } = await tryForRefund(payer, payment, { grievances })
    throw new PaymentUnconfirmedError(payment, cause, detail, refund === 'requested')
  }
}

/** A merchant may have put the money in escrow before it said no. */
async function rejection(payer: Payer, payment: Payment, response: Response): Promise<Error> {
  const rejected = new PaymentRejectedError(payment, await readReason(response))
  const reason = `The server took the payment, and then refused it: ${quote(rejected.reason, 300)}.`
  const { refund, detail } = await tryForRefund(payer, payment, { grievances: [{ reason }] })
  return refund === 'requested'
    ? new PaymentUnconfirmedError(payment, rejected, detail, true)
    : rejected
}

/** A server that keeps no responses refuses the retry of a payment that it has taken: x402's with 402, and mppx's with 500. */
async function checkNotForfeited(
  payer: Payer,
  payment: FinalPayment,
  { response, wasRetried }: Delivery,
): Promise<void> {
  const { status, headers } = response
  const isRefused =
    status === 402 || (wasRetried && status >= 400 && !headers.has('Payment-Receipt'))
  if (!isRefused || !(await wasTransferred(payer, payment).catch(() => false))) return

  await response.body?.cancel()
  const cause = new Error(`the server took it, and then refused it with ${status}`)
  throw new PaymentUnconfirmedError(payment, cause, 'It is final.', false)
}
