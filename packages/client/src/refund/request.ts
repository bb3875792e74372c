import {
  getState,
  type PaymentState,
  refundUnapproved,
  requestRefund,
  returnDeposit,
} from '@recourse/core'
import { describeError, formatTime } from '@recourse/core/internal/format'
import { merchantShareOf } from '@recourse/core/internal/payment'
import { writeAuditNote } from '../ledger/budget.js'
import { LAG_SECONDS } from '../ledger/reconcile.js'
import type { Payer } from '../payer.js'
import type { EscrowPayment, Payment } from '../payment.js'
import { formatValue, toValue } from '../policy/units.js'
import { withoutQueries } from '../redact.js'
import { actionParametersOf, sendWithRelayFallback } from './action-parameters.js'
import { fileEvidence } from './evidence.js'
import type { FailedResponse } from './failed-response.js'
import type { RefundOutcome } from './outcome.js'

/** Without an amount, it is for all of the payment. */
type RefundOptions = { amount?: bigint | undefined; failedResponses: readonly FailedResponse[] }

export async function askForRefund(
  payer: Payer,
  payment: Payment,
  options: RefundOptions,
): Promise<RefundOutcome> {
  if (!payment.refundable)
    return { refund: 'impossible', detail: `A payment by ${payment.scheme} is final.` }

  const parameters = actionParametersOf(payer, payment)
  const state = await getState(payer.publicClient, parameters)
  const { status, amounts, actions, deadlines } = state
  if (amounts.funded && merchantShareOf(amounts) === 0n)
    return { refund: 'returned', detail: 'The merchant has given it back.' }
  if (actions.payer.includes('refund.request')) return request(payer, payment, state, options)
  if (actions.payer.includes('refund.cancel'))
    return { refund: 'requested', detail: 'A refund has been asked for before.' }
  if (actions.payer.includes('payment.refundUnapproved')) {
    await sendWithRelayFallback(payer, payment, (via) => refundUnapproved(payer.walletClient, via))
    return {
      refund: 'returned',
      detail: 'The arbiter did not approve the delivery, so it came back.',
    }
  }
  if (actions.payer.includes('tab.returnDeposit')) {
    await sendWithRelayFallback(payer, payment, (via) => returnDeposit(payer.walletClient, via))
    return {
      refund: 'returned',
      detail: 'The tab was not closed in time, so its deposit came back.',
    }
  }
  if (status === 'open')
    return { refund: 'failed', detail: 'The tab is still open. Ask again once it is closed.' }
  const lapsesAt = payment.paymentInfo.preApprovalExpiry + LAG_SECONDS
  if (status === 'unfunded' && state.now <= lapsesAt) {
    const detail = `It has not been taken, but can be until ${formatTime(lapsesAt)}. Ask again then.`
    return { refund: 'failed', detail }
  }
  if (status === 'unfunded') return { refund: 'returned', detail: 'It was never taken.' }

  const detail =
    payment.terms.kind === 'delivery' && status === 'held'
      ? `The arbiter judges this delivery unasked. Unless it approves, the money comes back from ${formatTime(deadlines.periodEnd)}.`
      : `The chain shows it as ${status}, so no refund was asked for.`
  return { refund: 'impossible', detail }
}

/** Like `askForRefund`, but it never throws, so that the caller can still pass on its own response or error. */
export async function tryForRefund(
  payer: Payer,
  payment: Payment,
  options: RefundOptions,
): Promise<RefundOutcome> {
  try {
    return await askForRefund(payer, payment, options)
  } catch (cause) {
    const error = describeError(cause)
    payer.logger?.warn(
      { paymentHash: payment.paymentHash, error },
      'A refund could not be asked for',
    )
    return { refund: 'failed', detail: `Ask for a refund if it is held. Doing so failed: ${error}` }
  }
}

async function request(
  payer: Payer,
  payment: EscrowPayment,
  { amounts: { held, released } }: PaymentState,
  { failedResponses, amount = held || released }: RefundOptions,
): Promise<RefundOutcome> {
  const faults = await fileRequest(payer, payment, amount, failedResponses)
  const asked =
    held > 0n
      ? 'It is held, and a refund has been asked for.'
      : 'A refund has been asked for, but the merchant has the money and need not pay.'
  return { refund: 'requested', detail: [asked, ...faults].join(' ') }
}

/** Returns what of the evidence could not be filed. */
export async function fileRequest(
  payer: Payer,
  payment: EscrowPayment,
  amount: bigint,
  failedResponses: readonly FailedResponse[],
): Promise<string[]> {
  const { paymentHash, token } = payment
  await sendWithRelayFallback(payer, payment, (via) =>
    requestRefund(payer.walletClient, { ...via, amount }),
  )
  const reason = failedResponses[0]?.reason ?? 'The claim is more than is owed.'
  payer.logger?.info({ paymentHash, amount: `${amount}` }, 'A refund was asked for')
  await writeAuditNote(payer, {
    event: 'refund_requested',
    paymentHash,
    amount: formatValue(toValue(amount, token)),
    reason: withoutQueries(reason),
  })
  return fileEvidence(payer, payment, failedResponses)
}
