import * as core from '@recourse/core'
import { accountOf } from '@recourse/core/internal/chain'
import { formatTime } from '@recourse/core/internal/format'
import { erc20Abi, type Hash, isAddressEqual } from 'viem'
import { printProgress } from '../output.js'
import { isUnclosedTab, type PaymentContext } from './context.js'

type AmountOption = { amount?: string }

export async function release(
  { environment, parameters, parse }: PaymentContext,
  options: AmountOption,
): Promise<Hash[]> {
  return [
    await core.release(environment.wallet(), { ...parameters, amount: parse(options.amount) }),
  ]
}

export async function freeze(
  { environment, parameters }: PaymentContext,
  { lift }: { lift?: boolean },
): Promise<Hash[]> {
  return [await (lift ? core.unfreeze : core.freeze)(environment.wallet(), parameters)]
}

export async function dispute(
  { environment, parameters, state, parse }: PaymentContext,
  { amount, evidence = [], cancel }: AmountOption & { evidence?: string[]; cancel?: boolean },
): Promise<Hash[]> {
  const wallet = environment.wallet()
  if (cancel) return [await core.cancelRequest(wallet, parameters)]

  const hashes: Hash[] = []
  const hasRequest = state.request && state.request.status !== core.RequestStatus.Cancelled
  if (!hasRequest || evidence.length === 0 || amount !== undefined) {
    hashes.push(await core.requestRefund(wallet, { ...parameters, amount: parse(amount) }))
    printProgress('The refund is requested.')
  }
  for (const cid of evidence) hashes.push(await core.submitEvidence(wallet, { ...parameters, cid }))
  return hashes
}

export async function refund(
  context: PaymentContext,
  options: AmountOption & { keepAllowance?: boolean },
): Promise<Hash[]> {
  const { environment, parameters, state, parse } = context
  const wallet = environment.wallet()
  const { address } = accountOf(wallet)
  const { operator, receiver, token } = parameters.paymentInfo
  // From the arbiter's key the same call would be a ruling.
  if (isAddressEqual(address, state.terms.arbiter) && !isAddressEqual(address, receiver)) {
    throw new core.InvalidInputError('This key is the arbiter.', {
      details: 'Use `recourse payment rule`.',
    })
  }
  if (isUnclosedTab(state)) return [await returnDeposit(context, options)]
  if (state.amounts.held > 0n)
    return [await core.refundInEscrow(wallet, { ...parameters, amount: parse(options.amount) })]
  if (!state.actions.merchant.includes('payment.refund')) {
    throw new core.InvalidInputError(
      `The payment is ${state.status}, and nothing of it can be refunded now.`,
    )
  }

  const amount = parse(options.amount) ?? state.amounts.released
  const mayRaise = isAddressEqual(address, receiver) && !options.keepAllowance
  const hashes: Hash[] = []
  if (mayRaise && amount <= state.amounts.released && (await refundAllowance(context)) < amount) {
    printProgress('Allowing the operator to take this refund from the merchant…')
    hashes.push(
      await core.setRefundAllowance(wallet, {
        ...parameters,
        operatorAddress: operator,
        token,
        amount,
      }),
    )
  }
  return [...hashes, await core.refund(wallet, { ...parameters, amount })]
}

/** What the merchant lets this payment's operator take for refunds of released money. */
export function refundAllowance({ environment, parameters }: PaymentContext): Promise<bigint> {
  const { operator, receiver, token } = parameters.paymentInfo
  return environment.publicClient.readContract({
    address: token,
    abi: erc20Abi,
    functionName: 'allowance',
    args: [receiver, operator],
  })
}

function returnDeposit(
  { environment, parameters, state }: PaymentContext,
  { amount }: AmountOption,
): Promise<Hash> {
  if (amount !== undefined) {
    throw new core.InvalidInputError(
      'The tab is not closed, so it has no claim to refund in part.',
      {
        details: 'Without --amount, its whole deposit goes back.',
      },
    )
  }
  // While the tab is open the contract goes by the sender, so a relay cannot act for the merchant.
  const relay = state.status === 'open' ? undefined : parameters.relay
  return core.returnDeposit(environment.wallet(), { ...parameters, relay })
}

export async function rule(
  { environment, parameters, state, parse }: PaymentContext,
  options: { refund?: string | true; deny?: boolean; refuse?: boolean },
): Promise<Hash[]> {
  const wallet = environment.wallet()
  const { address } = accountOf(wallet)
  // From the merchant's key the same call would be a concession.
  if (!isAddressEqual(address, state.terms.arbiter)) {
    throw new core.InvalidInputError(
      `Only the arbiter, ${state.terms.arbiter}, may rule, and this key is ${address}.`,
    )
  }
  if (options.deny) return [await core.denyRequest(wallet, parameters)]
  if (options.refuse) return [await core.refuseRequest(wallet, parameters)]
  if (options.refund === undefined)
    throw new core.InvalidInputError('Give one of --refund, --deny and --refuse.')

  const amount = options.refund === true ? undefined : parse(options.refund)
  if (state.terms.kind === 'delivery')
    return [await core.refundInEscrow(wallet, { ...parameters, amount })]

  const results = await core.batchApprove(wallet, {
    ...parameters,
    items: [{ paymentInfo: parameters.paymentInfo, amount }],
  })
  return results.map((result) => {
    if (!result.ok) throw result.error
    return result.transactionHash
  })
}

const finishers: Partial<Record<core.PaymentStatus, typeof core.expire>> = {
  releasable: core.release,
  resolvable: core.resolveRequest,
  refundable: core.refundUnapproved,
  payoutBlocked: core.retryPayout,
  expired: core.expire,
}

export async function finish({ environment, parameters, state }: PaymentContext): Promise<Hash[]> {
  const finisher =
    state.tab && state.status === 'refundable' ? core.returnDeposit : finishers[state.status]
  if (finisher) return [await finisher(environment.wallet(), parameters)]

  const details =
    state.amounts.held > 0n && state.next
      ? `It changes at ${formatTime(state.next.at)}.`
      : undefined
  throw new core.InvalidInputError(
    `The payment is ${state.status}, so there is nothing to finish.`,
    { details },
  )
}
