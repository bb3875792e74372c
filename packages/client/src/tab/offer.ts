import { InvalidInputError } from '@recourse/core'
import { parseTabOffer, type TabOffer } from '@recourse/core/internal'
import type { PaymentRequirements } from '@x402/core/types'
import { requireToken } from '../offers.js'
import type { Payer } from '../payer.js'
import { objectionToPrice } from '../policy.js'

/** A tab offer whose price is within the limits, with its text as the server wrote it. */
export type Quote = { offer: TabOffer; requirements: PaymentRequirements }

export function toQuote(payer: Payer, requirements: PaymentRequirements): Quote {
  const offer = parseTabOffer(requirements)
  const objection = objectionToPrice(offer.amount, requireToken(payer, offer.asset), payer.limits)
  if (objection) throw new InvalidInputError(objection)
  return { offer, requirements }
}

/** Two offers with the same one can be paid from the same tab. */
export function sellerOf({ network, asset, payTo, extra }: TabOffer): string {
  return [network, asset, payTo, extra.operator].join(' ')
}
