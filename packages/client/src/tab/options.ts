import { parseAmount } from '@recourse/core'
import { parseDuration, parseInput } from '@recourse/core/internal/input'
import type { LocalAccount } from 'viem'
import * as z from 'zod'

const schema = z.object({
  /** The deposit, as a decimal string. It is the most that the tab can cost. */
  budget: z.string(),
  /** How long the tab can be used: seconds, or text such as `'30m'`. The merchant may allow less. Default: an hour. */
  duration: z
    .union(
      [z.number(), z.string().transform(parseDuration).pipe(z.number())],
      "must be seconds, or text such as '30m', '2h' or '1d'",
    )
    .pipe(
      z
        .int()
        .min(1)
        .max(365 * 86_400),
    )
    .default(3600),
  /** Signs the vouchers, and can do nothing else. Default: a new key that is kept only in memory. */
  voucherKey: z
    .custom<LocalAccount>(
      (value) => typeof value === 'object' && value !== null && 'signTypedData' in value,
      'must be a local account',
    )
    .optional(),
})

export type TabOptions = z.input<typeof schema>
export type TabSettings = z.output<typeof schema>

export function parseTabOptions(options: TabOptions): TabSettings {
  const settings = parseInput(schema, options, 'tab')
  parseAmount(settings.budget, 18)
  return settings
}
