import { type ArbiterApi, formatAmount, type PaymentSummary } from '@recourse/core'
import { formatTime } from '@recourse/core/internal/format'
import Papa from 'papaparse'
import type { Hash } from 'viem'
import { findToken, type Token } from '../format/money.js'
import { sharesOf } from '../payments/shares.js'

const fields = [
  'Created',
  'Payment',
  'Payer',
  'Kind',
  'Status',
  'Token',
  'Token address',
  'Amount',
  'Held',
  'Released',
  'Refunded',
  'Verdict',
  'Verdict reason',
]

// Papa's own pattern misses a formula that follows a space, or that spans lines.
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/
const BYTE_ORDER_MARK = '\ufeff'

export async function listEverySale(
  api: Pick<ArbiterApi, 'listPayments'>,
): Promise<PaymentSummary[]> {
  // A sale made meanwhile pushes one that has been read onto the next page.
  const payments = new Map<Hash, PaymentSummary>()
  let cursor: string | undefined
  do {
    const page = await api.listPayments({ role: 'merchant', limit: 100, cursor })
    for (const payment of page.items) payments.set(payment.paymentHash, payment)
    cursor = page.cursor
  } while (cursor)
  return [...payments.values()]
}

export function salesCsv(payments: PaymentSummary[], tokens: readonly Token[]): string {
  const data = payments.map((payment) => {
    const { paymentInfo, verdict } = payment
    const { paid, held, released, refunded } = sharesOf(payment)
    const token = findToken(tokens, paymentInfo.token)
    return [
      formatTime(payment.createdAt),
      payment.paymentHash,
      paymentInfo.payer,
      payment.kind,
      payment.status,
      token.symbol,
      token.address,
      ...[paid, held, released, refunded].map((amount) => formatAmount(amount, token.decimals)),
      verdict ? (verdict.pass ? 'pass' : 'fail') : '',
      asOneCell(verdict?.reason ?? ''),
    ]
  })
  // Without the mark, Excel does not read the file as UTF-8.
  return BYTE_ORDER_MARK + Papa.unparse({ fields, data }, { escapeFormulae: FORMULA })
}

/** A spreadsheet that splits on semicolons or tabs ignores our quotes, and would start a new cell there. */
function asOneCell(text: string): string {
  return text.replaceAll(';', ',').replace(/[\t\r\n]+/g, ' ')
}
