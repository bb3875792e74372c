import type { DailyTotals, PaymentSummary } from '@recourse/core'
import { describePayment } from '@recourse/core/internal/payment'
import {
  dailyTotals,
  listPayments,
  operatorsOf,
  type PaymentFilter,
} from '@recourse/runtime/internal/chain'
import type { Address } from 'viem'
import { deliveryData } from '../deliveries/record.js'
import type { ArbiterContext } from './context.js'

type PartyFilter = Pick<PaymentFilter, 'payer' | 'receiver' | 'paymentHash'>

const DAY = 86_400
const TOTALS_DAYS = 90

/** Payments from the index, each as the chain shows it now. */
export async function summarize(
  context: ArbiterContext,
  viewer: Address,
  whose: PartyFilter,
  limit: number,
  offset: number,
): Promise<PaymentSummary[]> {
  const payments = await listPayments(
    context.runtime.db,
    await filterOf(context, whose),
    limit,
    offset,
  )
  const [tasks, now] = await Promise.all([
    context.tasks.find(payments.map(({ paymentHash }) => paymentHash)),
    context.clock(),
  ])

  const summaries = payments.map(async (payment): Promise<PaymentSummary[]> => {
    const { paymentHash, paymentInfo } = payment
    const terms = await context.servedTerms(paymentInfo.operator)
    if (!terms) return []

    const { status, amounts, actions, next, request, tab } = describePayment(
      await context.readSnapshot({ ...payment, terms }),
      now,
    )
    const role =
      viewer === paymentInfo.payer
        ? 'payer'
        : viewer === paymentInfo.receiver
          ? 'merchant'
          : 'anyone'
    const delivery = tasks.find(({ id, kind }) => id === paymentHash && kind === 'delivery')
    const verdict = delivery && deliveryData(delivery).verdict
    const caseKey = request && paymentHash
    return [
      {
        ...payment,
        kind: terms.kind,
        status,
        amounts,
        claim: tab?.claim,
        actions: actions[role],
        nextAt: next?.at,
        caseKey,
        verdict,
      },
    ]
  })
  return (await Promise.all(summaries)).flat()
}

export async function totalsFor(
  context: ArbiterContext,
  receiver: Address,
): Promise<DailyTotals[]> {
  const today = Math.floor((await context.clock()) / DAY)
  const { tabOperators, ...filter } = await filterOf(context, { receiver })
  return dailyTotals(context.runtime.db, filter, tabOperators, (today - TOTALS_DAYS + 1) * DAY)
}

async function filterOf(
  context: ArbiterContext,
  whose: PartyFilter,
): Promise<PaymentFilter & { tabOperators: Address[] }> {
  const { chainId } = context.deployment
  const filter = { ...whose, chainId, tokens: context.tokens.map(({ address }) => address) }
  const served = await Promise.all(
    (await operatorsOf(context.runtime.db, filter)).map(context.servedTerms),
  )
  return {
    ...filter,
    operators: served.flatMap((terms) => terms?.operatorAddress ?? []),
    tabOperators: served.flatMap((terms) => (terms?.kind === 'tab' ? terms.operatorAddress : [])),
  }
}
