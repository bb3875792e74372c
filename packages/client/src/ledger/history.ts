import {
  type DeliveryReceipt,
  getPayment,
  NotFoundError,
  parsePaymentInfo,
  parseReceipt,
} from '@recourse/core'
import { hexSchema, parseInput } from '@recourse/core/internal/input'
import type { Address, Hash } from 'viem'
import * as z from 'zod'
import { requireToken } from '../pay/funds.js'
import type { Payer } from '../payer.js'
import type { EscrowPayment } from '../payment.js'
import { formatValue } from '../policy/units.js'
import { refreshBudget } from './budget.js'
import { reconcile } from './reconcile.js'
import { type LedgerEntry, MAX_HISTORY } from './state.js'

/** Decimal strings, like the policy's. Without a `perDay` there is no `remaining`. */
export type Budget = {
  perRequest: string
  perDay: string | undefined
  /** In the last 24 hours, with open tabs and payments whose outcome is not known. */
  spent: string
  remaining: string | undefined
}

export type HistoryEntry = Pick<
  LedgerEntry['line'],
  'paymentHash' | 'at' | 'scheme' | 'url' | 'reason'
> & {
  refundable: boolean
  receiver: Address
  token: Address
  /** What was signed for, and what of it has not come back. Both are decimal strings. */
  amount: string
  spent: string
  /** A payment's status on chain, `paid` if it is final, `unused` if its signature lapsed, and until then `pending`. */
  status: string
  httpStatus: number | undefined
}

const limitSchema = z.int().min(1).max(MAX_HISTORY).default(50)

export async function getBudget(payer: Payer): Promise<Budget> {
  const { ledger, limits, chainId } = payer
  await refreshBudget(payer)
  const spent = (await ledger.read()).spent(chainId, Date.now())
  const { perRequest, perDay } = limits
  return {
    perRequest: formatValue(perRequest),
    perDay: perDay === undefined ? undefined : formatValue(perDay),
    spent: formatValue(spent),
    remaining: perDay === undefined ? undefined : formatValue(perDay > spent ? perDay - spent : 0n),
  }
}

export async function getHistory(payer: Payer, limit: number | undefined): Promise<HistoryEntry[]> {
  const count = parseInput(limitSchema, limit, 'limit')
  const { entries } = await payer.ledger.read()
  const latest = entries.filter(({ line }) => line.chainId === payer.chainId).slice(-count)
  await reconcile(payer, latest)
  return latest.reverse().map(({ line, spent, status, answer }) => {
    const { paymentHash, at, scheme, url, reason, receiver, amount } = line
    return {
      paymentHash,
      at,
      scheme,
      refundable: line.escrow !== undefined,
      url,
      reason,
      receiver,
      token: line.token.address,
      amount,
      spent: formatValue(spent),
      status,
      httpStatus: answer?.status,
    }
  })
}

/** One of this wallet's payments into escrow, from the ledger or else the chain. */
export async function findEscrowPayment(
  payer: Payer,
  hash: Hash,
): Promise<{ payment: EscrowPayment; receipt: DeliveryReceipt | undefined }> {
  const { publicClient, deployment } = payer
  const paymentHash = parseInput(hexSchema(32), `${hash}`.toLowerCase(), 'payment hash')
  const { line, answer } = (await payer.ledger.read()).find(paymentHash) ?? {}
  if (line && !line.escrow)
    throw new NotFoundError(`Payment ${paymentHash} was made by ${line.scheme}, and is final.`)

  const paymentInfo = line?.escrow
    ? parsePaymentInfo(line.escrow.paymentInfo)
    : (await getPayment(publicClient, { paymentHash, deployment })).paymentInfo
  if (paymentInfo.payer !== payer.address)
    throw new NotFoundError(`Payment ${paymentHash} was not made by ${payer.address}.`)

  const terms = await payer.termsOf(paymentInfo.operator)
  const payment: EscrowPayment = {
    scheme: terms.kind === 'tab' ? 'tab' : 'auth-capture',
    refundable: true,
    chainId: deployment.chainId,
    amount: paymentInfo.maxAmount,
    token: requireToken(payer, paymentInfo.token),
    receiver: paymentInfo.receiver,
    url: line?.url,
    terms,
    paymentHash,
    paymentInfo,
    relayUrl: line?.escrow?.relayUrl,
    arbiterUrl: line?.escrow?.arbiterUrl,
  }
  return { payment, receipt: answer?.receipt ? parseReceipt(answer.receipt) : undefined }
}
