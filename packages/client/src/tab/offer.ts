import { parseTabOffer, type TabOffer } from '@recourse/core/internal/x402'
import type { PaymentRequirements } from '@x402/core/types'
import { requireToken } from '../pay/funds.js'
import type { Payer } from '../payer.js'
import { checkPrice } from '../policy/rules.js'

/** A tab offer whose price is within the limits, with its text as the server wrote it. */
export type Quote = { offer: TabOffer; requirements: PaymentRequirements }

export function toQuote(payer: Payer, requirements: PaymentRequirements): Quote {
  const offer = parseTabOffer(requirements)
  checkPrice(offer.amount, requireToken(payer, offer.asset), payer.limits)
  return { offer, requirements }
}

/** Two offers with the same id can be paid from the same tab. */
export function merchantIdOf({ network, asset, payTo, extra }: TabOffer): string {
  return [network, asset, payTo, extra.operator].join(' ')
}
