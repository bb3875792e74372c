// The rules of a policy that need no history. Each throws a `PolicyError` that names it.
import { InvalidInputError, type OperatorTerms, type Token } from '@recourse/core'
import { formatDuration, formatTime } from '@recourse/core/internal/format'
import { MIN_CAPTURE_WINDOW_SECONDS, rulingDeadlineOf } from '@recourse/core/internal/payment'
import { networkOf, type Offer } from '@recourse/core/internal/x402'
import { PolicyError } from '../errors.js'
import type { Purchase } from '../payment.js'
import { isListed } from './hosts.js'
import type { Limits } from './schema.js'
import { formatValue, toValue } from './units.js'

/** A hold that an offer asks for. */
export type Hold = { offer: Offer; terms: OperatorTerms; now: number; preApprovalExpiry: number }

export function checkPrice(amount: bigint, token: Token, { perRequest }: Limits): void {
  const price = toValue(amount, token)
  if (price <= perRequest) return
  throw new PolicyError(
    'perRequest',
    `The price is ${formatValue(price)}, and perRequest is ${formatValue(perRequest)}.`,
  )
}

export function checkHost(url: URL, { allowedHosts }: Limits): void {
  if (allowedHosts && !isListed(allowedHosts, url))
    throw new PolicyError('allowedHosts', `The host ${url.host} is not one of allowedHosts.`)
}

export function checkPurchase(purchase: Purchase, limits: Limits): void {
  const { scheme, refundable, chainId, amount, token, receiver, url } = purchase
  const { allowedNetworks, allowedRecipients } = limits
  if (url) checkHost(new URL(url), limits)
  if (allowedNetworks && !allowedNetworks.includes(chainId)) {
    const message = `The network ${networkOf(chainId)} is not one of allowedNetworks.`
    throw new PolicyError('allowedNetworks', message)
  }
  if (allowedRecipients && !allowedRecipients.includes(receiver)) {
    const message = `The recipient ${receiver} is not one of allowedRecipients.`
    throw new PolicyError('allowedRecipients', message)
  }
  if (limits.requireRefundable && !refundable) {
    const message = `A payment by ${scheme} is not refundable, and requireRefundable is on.`
    throw new PolicyError('requireRefundable', message)
  }
  if (scheme !== 'tab') checkPrice(amount, token, limits)
}

export function checkHold(hold: Hold, limits: Limits): void {
  const { offer, terms, now } = hold
  const { trustedArbiters, minEscrowSeconds, maxHoldSeconds } = limits
  const lockedSeconds = offer.extra.captureDeadline - now
  if (terms.arbiter === offer.payTo)
    throw new InvalidInputError(`The operator's arbiter is the merchant itself, ${offer.payTo}.`)
  if (trustedArbiters && !trustedArbiters.includes(terms.arbiter)) {
    const message = `The arbiter ${terms.arbiter} is not one of trustedArbiters.`
    throw new PolicyError('trustedArbiters', message)
  }
  if (terms.escrowPeriodSeconds < minEscrowSeconds) {
    const message = `The escrow period is ${terms.escrowPeriodSeconds} s, and minEscrowSeconds is ${minEscrowSeconds}.`
    throw new PolicyError('minEscrowSeconds', message)
  }
  if (lockedSeconds > maxHoldSeconds) {
    const message = `The money could be locked for ${formatDuration(lockedSeconds)}, and maxHoldSeconds is ${maxHoldSeconds}.`
    throw new PolicyError('maxHoldSeconds', message)
  }
  checkOperatorTerms(hold)
}

function checkOperatorTerms({ offer: { extra }, terms, preApprovalExpiry }: Hold): void {
  if (
    extra.feeRecipient !== terms.operatorAddress ||
    extra.minFeeBps !== terms.feeBps ||
    extra.maxFeeBps !== terms.feeBps
  ) {
    throw new InvalidInputError(
      `The fee is ${extra.minFeeBps} to ${extra.maxFeeBps} basis points for ${extra.feeRecipient}, but the operator takes ${terms.feeBps} for itself.`,
    )
  }
  const earliest = rulingDeadlineOf(terms, preApprovalExpiry) + MIN_CAPTURE_WINDOW_SECONDS
  if (extra.captureDeadline < earliest || extra.refundDeadline < extra.captureDeadline) {
    throw new InvalidInputError(
      `The deadlines do not fit the operator's terms: by the chain's clock they must be in order, from ${formatTime(earliest)}.`,
    )
  }
}
