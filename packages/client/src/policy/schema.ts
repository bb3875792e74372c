import { getChainConfig, parseAmount, RecourseError } from '@recourse/core'
import { addressSchema, parseInput } from '@recourse/core/internal/input'
import * as z from 'zod'
import { hostPatternSchema } from './hosts.js'

const MAX_LIST_LENGTH = 1000
const listOf = <Item extends z.ZodType>(item: Item) => z.array(item).max(MAX_LIST_LENGTH).optional()

/** Reports a parser's own error as the field's. */
function parsedBy<In, Out>(parse: (value: In) => Out) {
  return (value: In, context: z.RefinementCtx): Out => {
    try {
      return parse(value)
    } catch (error) {
      if (!(error instanceof RecourseError)) throw error
      context.addIssue({ code: 'custom', message: error.message.replace(/\.$/, '') })
      return z.NEVER
    }
  }
}

const amount = z
  .string('must be a decimal number in quotes, such as "0.50"')
  .transform(parsedBy((text: string) => parseAmount(text, 18)))

const wholeSeconds = z.int('must be a whole number from 1, without quotes').min(1)

/** A typo in a list of those who are allowed admits nobody, so no checksum is needed. */
const address = z.string().trim().toLowerCase().pipe(addressSchema)

const network = z.union([z.string().trim(), z.int().positive()]).transform(
  parsedBy((name: string | number) => {
    const id = /^(?:eip155:)?(\d{1,15})$/i.exec(`${name}`)?.[1]
    return id ? Number(id) : getChainConfig(name).chain.id
  }),
)

const policySchema = z.strictObject({
  /** The most that one request or transfer may cost. Default: `'1.00'`. */
  perRequest: amount.prefault('1.00'),
  /** The most that may be spent in any 24 hours. Default: no limit. */
  perDay: amount.optional(),
  /** The least time between two payments or deposits. Default: none. */
  cooldownSeconds: z
    .number('must be a number from 0 to 86400, without quotes')
    .min(0)
    .max(86_400)
    .default(0),
  /** A larger payment or deposit needs the `approve` callback's consent. */
  approveAbove: amount.optional(),
  /** Default: anyone. */
  allowedRecipients: listOf(address),
  /** Such as `'api.example.com'`, `'*.example.com'` or `'localhost:8547'`. Default: any. */
  allowedHosts: listOf(hostPatternSchema),
  /** Names, chain ids or CAIP-2 ids. Default: the wallet's own. */
  allowedNetworks: listOf(network),
  /** Default: any arbiter but the merchant itself. */
  trustedArbiters: listOf(address),
  /** The least time in which to dispute. Default: a minute. */
  minEscrowSeconds: wholeSeconds.optional(),
  /** The longest that money may be locked, if all goes wrong. Default: 90 days. */
  maxHoldSeconds: wholeSeconds.default(90 * 86_400),
  /** Default: true if `trustedArbiters` or `minEscrowSeconds` is set, which a final payment would get round. */
  requireRefundable: z.boolean().optional(),
})

/** Amounts are decimal strings in whole tokens. */
export type Policy = z.input<typeof policySchema>

/** Its amounts have 18 decimals. */
export type Limits = z.output<typeof policySchema> & {
  minEscrowSeconds: number
  requireRefundable: boolean
}

export function parsePolicy(policy: unknown, what = 'policy'): Limits {
  const limits = parseInput(policySchema, policy, what)
  const { trustedArbiters, minEscrowSeconds, requireRefundable } = limits
  return {
    ...limits,
    minEscrowSeconds: minEscrowSeconds ?? 60,
    requireRefundable: requireRefundable ?? Boolean(trustedArbiters ?? minEscrowSeconds),
  }
}

export function assertPolicy(policy: unknown, what: string): asserts policy is Policy {
  parsePolicy(policy, what)
}
