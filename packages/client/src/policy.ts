import { formatAmount, type OperatorTerms, parseAmount, type Token } from '@recourse/core'
import {
  addressSchema,
  formatDuration,
  formatTime,
  MIN_CAPTURE_WINDOW_SECONDS,
  type Offer,
  parseInput,
  rulingDeadlineOf,
} from '@recourse/core/internal'
import type { PaymentRequirements } from '@x402/core/types'
import { z } from 'zod'

const policySchema = z.strictObject({
  /** The most that one request may cost, as a decimal string. Default: `'1.00'`. */
  perRequest: z.string().default('1.00'),
  /** Default: any arbiter but the merchant itself. */
  trustedArbiters: z.array(addressSchema).max(1000).optional(),
  /** The least time in which to dispute. Default: a minute. */
  minEscrowSeconds: z.int().min(1).default(60),
  /** The longest that money may be locked, if all goes wrong. Default: 90 days. */
  maxHoldSeconds: z
    .int()
    .min(1)
    .default(90 * 86_400),
})

export type Policy = z.input<typeof policySchema>
export type Limits = z.output<typeof policySchema>

export type Proposal = {
  offer: Offer
  terms: OperatorTerms
  token: Token
  now: number
  preApprovalExpiry: number
}

/** A proposal that passed, with the offer as the server wrote it. */
export type Choice = Proposal & { requirements: PaymentRequirements }

export function parsePolicy(policy: Policy): Limits {
  const limits = parseInput(policySchema, policy, 'policy')
  parseAmount(limits.perRequest, 18)
  return limits
}

export function objectionToPrice(amount: bigint, token: Token, limits: Limits): string | undefined {
  if (amount <= parseAmount(limits.perRequest, token.decimals)) return undefined
  return `The price is ${formatAmount(amount, token.decimals)}, and perRequest is ${limits.perRequest}.`
}

/** Why this offer's terms must not be signed, or nothing if they may be. */
export function objectionTo(
  { offer: { payTo, extra }, terms, now, preApprovalExpiry }: Proposal,
  limits: Limits,
): string | undefined {
  if (terms.arbiter === payTo) return `The operator's arbiter is the merchant itself, ${payTo}.`
  if (limits.trustedArbiters && !limits.trustedArbiters.includes(terms.arbiter)) {
    return `The arbiter ${terms.arbiter} is not one of trustedArbiters.`
  }
  if (terms.escrowPeriodSeconds < limits.minEscrowSeconds) {
    return `The escrow period is ${terms.escrowPeriodSeconds} s, and minEscrowSeconds is ${limits.minEscrowSeconds}.`
  }
  if (
    extra.feeRecipient !== terms.operatorAddress ||
    extra.minFeeBps !== terms.feeBps ||
    extra.maxFeeBps !== terms.feeBps
  ) {
    return `The fee is ${extra.minFeeBps} to ${extra.maxFeeBps} basis points for ${extra.feeRecipient}, but the operator takes ${terms.feeBps} for itself.`
  }
  if (extra.captureDeadline - now > limits.maxHoldSeconds) {
    return `The money could be locked for ${formatDuration(extra.captureDeadline - now)}, and maxHoldSeconds is ${limits.maxHoldSeconds}.`
  }
  const earliest = rulingDeadlineOf(terms, preApprovalExpiry) + MIN_CAPTURE_WINDOW_SECONDS
  if (extra.captureDeadline < earliest || extra.refundDeadline < extra.captureDeadline) {
    return `The deadlines do not fit the operator's terms: by the chain's clock they must be in order, from ${formatTime(earliest)}.`
  }
  return undefined
}
