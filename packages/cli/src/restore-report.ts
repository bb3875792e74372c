import { formatTime } from '@recourse/core/internal/format'
import type { RestoreOutcome, RestoreReport } from '@recourse/merchant/server'
import type { Address } from 'viem'
import { type Currency, currencyOf } from './currency.js'
import type { Environment } from './environment.js'
import { columns, indented } from './output.js'

/** Each loss, under what the merchant can still do about its kind. */
export async function describeRestore(
  environment: Environment,
  { since, refundAt, payments }: RestoreReport,
): Promise<string> {
  const advice: Record<Exclude<RestoreOutcome, 'kept'>, string> = {
    in_doubt: `Held, with no record of whether they were served. Give those that your logs show were served to \`recourse restore served\` before ${formatTime(refundAt)}. The keeper then refunds the rest.`,
    tab_cut:
      'Tabs that were open at the backup. The keeper closes each for what it had cost by then. What was spent later, at most this much, you can only ask its payer for.',
    tab_lost:
      'Tabs that can no longer be claimed. The keeper returns each deposit. What was spent, at most this much, you can only ask its payer for.',
    returned:
      'Refunded or expired since the backup. If your logs show that one was served, you can only ask its payer for it.',
  }

  const currencies = new Map<Address, Currency>()
  for (const token of new Set(payments.map(({ paymentInfo }) => paymentInfo.token)))
    currencies.set(token, await currencyOf(environment, token))

  const sections = Object.entries(advice).flatMap(([kind, text]) => {
    const rows = payments
      .filter(({ outcome }) => outcome === kind)
      .map(({ paymentHash, paymentInfo: { token, payer }, amount }) => [
        paymentHash,
        currencies.get(token)?.format(amount) ?? `${amount}`,
        `from ${payer}`,
      ])
    return rows.length > 0 ? `${text}\n${indented(columns(rows))}` : []
  })
  const kept = payments.filter(({ outcome }) => outcome === 'kept').length

  return [
    `Searched the chain from ${formatTime(since)}. Payments that went on after the backup: ${payments.length}. Of those, earned and not lost: ${kept}.`,
    ...sections,
    'None of them can buy anything again. Start the servers.',
  ].join('\n\n')
}
