import { parseInput } from '@recourse/core/internal/input'
import type { Runtime } from '@recourse/runtime'
import * as z from 'zod'
import { digestOf } from '../digest.js'
import type { OfRequest } from '../sale/route.js'
import { takeQuota } from '../store/quotas.js'

const count = z
  .int()
  .min(1)
  .max(2 ** 31 - 1)

const optionsSchema = z.strictObject({
  /** Tiers with one name share their counts. */
  name: z.string().regex(/^[\w.-]{1,64}$/, 'must be 1 to 64 letters, digits, dots or hyphens'),
  /** Who is asking, by something that they cannot make up, such as a checked API key. Nobody means no free request. */
  buyer: z.custom<OfRequest<string | null | undefined>>(
    (value) => typeof value === 'function',
    'must be a function',
  ),
  perBuyer: count,
  /** For all buyers together. */
  total: count,
  /** Periods are counted from the Unix epoch. Default: a day. */
  periodSeconds: count.default(86_400),
})

export type FreeTierOptions = z.input<typeof optionsSchema>

export function createFreeTier({ db }: Runtime, options: FreeTierOptions): OfRequest<boolean> {
  const { buyer, periodSeconds, ...limits } = parseInput(optionsSchema, options, 'free tier')

  return async (request) => {
    const who = await buyer(request)
    if (!who) return false

    const periodEnd = (Math.floor(Date.now() / 1000 / periodSeconds) + 1) * periodSeconds
    // A digest, since the name may be a secret, and may be of any length.
    return takeQuota(db, { ...limits, periodEnd, buyer: digestOf(who) })
  }
}
