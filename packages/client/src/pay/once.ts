import { InvalidInputError, serializeReceipt } from '@recourse/core'
import { describeError, quote } from '@recourse/core/internal/format'
import { SCHEME, TAB_SCHEME } from '@recourse/core/internal/x402'
import type { PaymentRequirements } from '@x402/core/types'
import { type Challenge, MAX_OFFERS, readReason } from '../challenge.js'
import { PaymentRejectedError, PaymentUnconfirmedError } from '../errors.js'
import { writeAuditNote } from '../ledger/budget.js'
import type { Payer } from '../payer.js'
import type { FinalPayment, Payment } from '../payment.js'
import { inspectResponse } from '../refund/expect.js'
import { tryForRefund } from '../refund/request.js'
import type { CredentialHeader, ReplayableRequest } from '../replayable-request.js'
import type { EscrowResponse } from '../response.js'
import { type Delivery, lostResponse, sendPaid, wasLost } from '../send-paid.js'
import { prepareEscrowPayment } from './escrow.js'
import { prepareExactPayment, prepareExactV1Payment } from './exact.js'
import { wasTransferred } from './final.js'
import { mppCandidates } from './mpp.js'
import {
  firstAcceptable,
  noteRefusal,
  type PaymentCandidate,
  reserveAndSign,
} from './reserve-and-sign.js'

/** Pays one request with one signature, for the first offer that passes. The refundable ones come first. */
export async function payOnce(
  payer: Payer,
  request: ReplayableRequest,
  challenge: Challenge,
): Promise<EscrowResponse> {
  const { payment, signed } = await firstAcceptable(
    candidatesOf(payer, request, challenge),
    (candidate) => reserveAndSign(payer, candidate, request),
  ).catch((error: unknown) => noteRefusal(payer, request.resource, error))

  const delivery = await sendOrAskForRefund(payer, request, payment, signed)
  const { response, receipt } = delivery
  await writeAuditNote(payer, {
    event: 'answered',
    paymentHash: payment.paymentHash,
    status: response.status,
    receipt: receipt && serializeReceipt(receipt),
  })
  if (!payment.refundable) await checkNotTakenAndRefused(payer, payment, delivery)
  if (response.status === 402 && !receipt) throw await toRejectionError(payer, payment, response)

  const { failedResponse, response: checked } = await inspectResponse(payer, request, {
    response,
    receipt,
  })
  const result = Object.assign(checked, { payment, receipt })
  if (!failedResponse) return result
  const outcome = await tryForRefund(payer, payment, { failedResponses: [failedResponse] })
  return Object.assign(result, { complaint: { ...outcome, reason: failedResponse.reason } })
}

function candidatesOf(
  payer: Payer,
  request: ReplayableRequest,
  { offers, resource, v1Offers, mpp }: Challenge,
): PaymentCandidate<Payment, CredentialHeader>[] {
  const url = request.resource
  const isRefundable = (offer: PaymentRequirements) => [SCHEME, TAB_SCHEME].includes(offer?.scheme)
  const prepare = async (offer: PaymentRequirements) => {
    if (offer?.scheme === SCHEME) return prepareEscrowPayment(payer, url, offer)
    if (offer?.scheme === 'exact') return prepareExactPayment(payer, url, offer, resource)
    throw new InvalidInputError(
      offer?.scheme === TAB_SCHEME
        ? 'It is a tab, and `tabs` is not set or does not allow it.'
        : `The scheme ${quote(String(offer?.scheme))} is not known.`,
    )
  }

  return [
    ...offers.filter(isRefundable).map((offer) => () => prepare(offer)),
    // An mppx server lists an `exact` offer too, and on a scoped route refuses what an x402 client signs for it.
    ...(mpp ? mppCandidates(payer, request, mpp) : []),
    ...offers.filter((offer) => !isRefundable(offer)).map((offer) => () => prepare(offer)),
    ...v1Offers.map((offer) => () => prepareExactV1Payment(payer, url, offer)),
  ].slice(0, MAX_OFFERS)
}

async function sendOrAskForRefund(
  payer: Payer,
  request: ReplayableRequest,
  payment: Payment,
  credential: CredentialHeader,
): Promise<Delivery> {
  try {
    const delivery = await sendPaid(payer, request, payment, credential)
    if (await wasLost(delivery.response)) throw lostResponse()
    return delivery
  } catch (cause) {
    if (request.signal?.aborted && payment.refundable)
      throw new PaymentUnconfirmedError(payment, cause, 'Ask for a refund if it is held.', false)

    const failedResponses = [{ reason: `No answer came: ${describeError(cause)}.` }]
    const { refund, detail } = await tryForRefund(payer, payment, { failedResponses })
    throw new PaymentUnconfirmedError(payment, cause, detail, refund === 'requested')
  }
}

/** A merchant may have put the money in escrow before it said no. */
async function toRejectionError(
  payer: Payer,
  payment: Payment,
  response: Response,
): Promise<Error> {
  const rejected = new PaymentRejectedError(payment, await readReason(response))
  const reason = `The server took the payment, and then refused it: ${quote(rejected.reason, 300)}.`
  const { refund, detail } = await tryForRefund(payer, payment, { failedResponses: [{ reason }] })
  return refund === 'requested'
    ? new PaymentUnconfirmedError(payment, rejected, detail, true)
    : rejected
}

/** A server that keeps no responses refuses the retry of a payment that it has taken: x402's with 402, and mppx's with 500. */
async function checkNotTakenAndRefused(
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
