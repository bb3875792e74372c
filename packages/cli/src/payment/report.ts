import { getEvidence, getState, type PaymentState, RequestStatus } from '@recourse/core'
import { formatTime, quote } from '@recourse/core/internal/format'
import type { Hash } from 'viem'
import { type OutputOptions, printResult, type Row, table } from '../output.js'
import type { PaymentContext } from './context.js'
import { nextActionRows } from './next-actions.js'

export async function report(
  context: PaymentContext,
  transactions: Hash[],
  options: OutputOptions,
): Promise<void> {
  const { environment, parameters, format } = context
  const { paymentInfo } = parameters
  const state =
    transactions.length > 0 ? await getState(environment.publicClient, parameters) : context.state
  const { request, terms } = state
  const evidence = request ? await getEvidence(environment.publicClient, parameters) : []

  const text = table([
    ...transactions.map((hash): [string, string] => ['Transaction', hash]),
    ['Payment', state.paymentHash],
    ['Status', state.status],
    ['Payer', paymentInfo.payer],
    ['Merchant', paymentInfo.receiver],
    ['Arbiter', terms.arbiter],
    ['Operator', `${terms.operatorAddress} (${terms.kind})`],
    ...amountRows(context, state),
    ['Request', request && `${format(request.amount)}, ${nameOfStatus(request.status)}`],
    ...evidence.map(({ cid, submitter, submittedAt }): [string, string] => [
      'Evidence',
      `${quote(cid, 128)} from ${submitter} at ${formatTime(submittedAt)}`,
    ]),
    ...nextActionRows(state),
  ])
  printResult(options, { ...state, paymentInfo, evidence, transactions }, text)
}

export function nameOfStatus(status: RequestStatus): string | undefined {
  return Object.entries(RequestStatus)
    .find(([, value]) => value === status)?.[0]
    .toLowerCase()
}

function amountRows({ parameters, format }: PaymentContext, { amounts, tab }: PaymentState): Row[] {
  const { maxAmount } = parameters.paymentInfo
  const { held, conceded, released, refunded, unclaimed = 0n } = amounts
  const nonZero = (amount: bigint) => amount > 0n && format(amount)
  const parts = (returned: bigint): Row[] => [
    ['Held', nonZero(held)],
    ['Conceded', nonZero(conceded)],
    ['Released', nonZero(released)],
    ['Refunded', nonZero(refunded - returned)],
    ['Unclaimed', nonZero(unclaimed)],
    ['Returned', nonZero(returned)],
  ]
  if (!tab) return [['Amount', format(maxAmount)], ...parts(0n)]

  // The escrow counts the unused part of a deposit as refunded, once it is back with the payer.
  const { claim, closedAt, closeBy } = tab
  const returned = claim === undefined ? refunded : maxAmount - claim - unclaimed
  return [
    ['Deposit', format(maxAmount)],
    closedAt ? ['Closed', formatTime(closedAt)] : ['Close by', held > 0n && formatTime(closeBy)],
    ['Claim', nonZero(claim ?? 0n)],
    ...parts(returned),
  ]
}
