import { formatAmount, InvalidInputError, type PaymentState } from '@recourse/core'
import { formatTime } from '@recourse/core/internal/format'
import { isUnclosedTab, type PaymentContext } from '../payment/context.js'
import { nameOfStatus } from '../payment/report.js'
import type { ToolData } from './server.js'

/** The most that one refund can add to what the payer has. Of a tab that is not closed, it is the deposit. */
export function refundableOf({ amounts, actions }: PaymentState): bigint {
  if (amounts.held > 0n) return amounts.held - amounts.conceded
  return actions.merchant.includes('payment.refund') ? amounts.released : 0n
}

/** What a refund of `text`, or else of everything, comes to. */
export function amountOf(
  { state, parse, format }: PaymentContext,
  text: string | undefined,
): bigint {
  const refundable = refundableOf(state)
  const amount = parse(text) ?? refundable
  if (refundable === 0n)
    throw new InvalidInputError(
      `The payment is ${state.status}, and nothing of it can be refunded now.`,
    )
  if (amount === 0n || amount > refundable)
    throw new InvalidInputError(`The amount must be above zero, and at most ${format(refundable)}.`)
  if (isUnclosedTab(state) && amount !== refundable)
    throw new InvalidInputError(
      `The tab is not closed, so only its whole deposit of ${format(refundable)} can go back.`,
    )
  return amount
}

/** It has no text that a payer wrote. */
export function viewOf({ environment, parameters, state }: PaymentContext): ToolData {
  const { paymentHash, status, amounts, request, terms, tab, next } = state
  const { payer, receiver, maxAmount } = parameters.paymentInfo
  const decimal = (amount: bigint) => formatAmount(amount, environment.network.usdc.decimals)
  return {
    paymentHash,
    status,
    kind: terms.kind,
    payer,
    merchant: receiver,
    amount: decimal(maxAmount),
    claim: tab?.claim === undefined ? undefined : decimal(tab.claim),
    held: decimal(amounts.held),
    conceded: decimal(amounts.conceded),
    released: decimal(amounts.released),
    refunded: decimal(amounts.refunded),
    refundable: decimal(refundableOf(state)),
    request: request && { amount: decimal(request.amount), status: nameOfStatus(request.status) },
    next: next && { status: next.status, at: formatTime(next.at) },
  }
}
