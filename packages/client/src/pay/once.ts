import { InvalidInputError, serializeReceipt } from '@recourse/core'
import { describeError, quote, SCHEME, TAB_SCHEME } from '@recourse/core/internal'
import type { PaymentRequirements } from '@x402/core/types'
import { type Challenge, MAX_OFFERS, reasonOf } from '../challenge.js'
import { PaymentRejectedError, PaymentUnconfirmedError } from '../errors.js'
import { audit } from '../ledger/budget.js'
import type { Credential, Order } from '../order.js'
import type { Payer } from '../payer.js'
import type { Payment } from '../payment.js'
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
    await candidatesOf(payer, order, challenge),
    (candidate) => strike(payer, candidate, order),
  ).catch((error: unknown) => noteRefusal(payer, order.resource, error))

  const { response, receipt } = await deliver(payer, order, payment, signed)
  await audit(payer, {
    event: 'answered',
    paymentHash: payment.paymentHash,
    status: response.status,
    receipt: receipt && serializeReceipt(receipt),
  })
  if (response.status === 402 && !receipt) throw await rejection(payer, payment, response)

  const { grievance, response: checked } = await inspect(payer, order, { response, receipt })
  const result = Object.assign(checked, { payment, receipt })
  if (!grievance) return result
  const outcome = await tryForRefund(payer, payment, { grievances: [grievance] })
  return Object.assign(result, { complaint: { ...outcome, reason: grievance.reason } })
}

async function candidatesOf(
  payer: Payer,
  order: Order,
  { offers, resource, v1Offers, mpp }: Challenge,
): Promise<Candidate<Payment, Credential>[]> {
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
    ...offers
      .toSorted((a, b) => Number(isRefundable(b)) - Number(isRefundable(a)))
      .map((offer) => () => dealOf(offer)),
    ...v1Offers.map((offer) => () => exactV1Deal(payer, url, offer)),
    ...(mpp ? await mppCandidates(payer, order, mpp) : []),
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

/** A server that keeps no responses answers 402 to the retry of a payment that it has taken. */
async function rejection(payer: Payer, payment: Payment, response: Response): Promise<Error> {
  await response.body?.cancel()
  if (payment.refundable || !(await wasTransferred(payer, payment).catch(() => false)))
    return new PaymentRejectedError(payment, reasonOf(response))
  const cause = new Error('the server took it, and asks to be paid again')
  return new PaymentUnconfirmedError(payment, cause, 'It is final.', false)
}
