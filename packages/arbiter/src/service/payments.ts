import type { DailyTotals, PaymentSummary } from '@recourse/core'
import { describePayment } from '@recourse/core/internal/payment'
import {
  dailyTotals,
  findPayment,
  type IndexedPayment,
  listPayments,
  operatorsOf,
  type Party,
  type PaymentPage,
} from '@recourse/runtime/internal/chain'
import type { Address, Hash } from 'viem'
import { deliveryData } from '../deliveries/record.js'
import type { ArbiterContext } from './context.js'

const DAY = 86_400
const TOTALS_DAYS = 90

/** A party's payments on the operators that this arbiter serves, newest first. */
export async function paymentsOf(
  context: ArbiterContext,
  party: Party,
  page: PaymentPage,
  signal: AbortSignal,
): Promise<IndexedPayment[]> {
  const { operators } = await servedOperators(context, party, signal)
  const filter = { ...scopeOf(context), party, operators }
  return context.runtime.read(signal, (db) => listPayments(db, filter, page))
}

export function paymentByHash(
  context: ArbiterContext,
  paymentHash: Hash,
  signal: AbortSignal,
): Promise<IndexedPayment | undefined> {
  return context.runtime.read(signal, (db) => findPayment(db, scopeOf(context), paymentHash))
}

/** Payments from the index, each as the chain shows it now. Those of an operator that is not served are left out. */
export async function summarize(
  context: ArbiterContext,
  viewer: Address,
  payments: IndexedPayment[],
): Promise<PaymentSummary[]> {
  const [tasks, now] = await Promise.all([
    context.tasks.find(payments.map(({ paymentHash }) => paymentHash)),
    context.clock(),
  ])

  const summaries = payments.map(async ({ position: _, ...payment }): Promise<PaymentSummary[]> => {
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
  signal: AbortSignal,
): Promise<DailyTotals[]> {
  const today = Math.floor((await context.clock()) / DAY)
  const served = await servedOperators(context, { receiver }, signal)
  const filter = { ...scopeOf(context), ...served, receiver }
  return context.runtime.read(signal, (db) => dailyTotals(db, filter, today - TOTALS_DAYS + 1))
}

function scopeOf({ deployment, tokens }: ArbiterContext): { chainId: number; tokens: Address[] } {
  return { chainId: deployment.chainId, tokens: tokens.map(({ address }) => address) }
}

async function servedOperators(
  context: ArbiterContext,
  party: Party,
  signal: AbortSignal,
): Promise<{ operators: Address[]; tabOperators: Address[] }> {
  const filter = { ...scopeOf(context), party }
  const used = await context.runtime.read(signal, (db) => operatorsOf(db, filter))
  const served = await Promise.all(used.map(context.servedTerms))
  return {
    operators: served.flatMap((terms) => terms?.operatorAddress ?? []),
    tabOperators: served.flatMap((terms) => (terms?.kind === 'tab' ? terms.operatorAddress : [])),
  }
}
