import { quote } from '@recourse/core/internal'
import { decodePaymentRequiredHeader } from '@x402/core/http'
import type { PaymentRequired, PaymentRequirements } from '@x402/core/types'
import { NoAcceptableOfferError } from './errors.js'

const MAX_OFFERS = 32

/** The offers of a 402, whose body it discards. They are as the server wrote them, so any may be malformed. */
export async function readOffers(challenge: Response): Promise<PaymentRequirements[]> {
  await challenge.body?.cancel()
  if (challenge.redirected) {
    throw new NoAcceptableOfferError([
      `The request was redirected to ${quote(challenge.url, 200)}. To pay there, ask for that URL.`,
    ])
  }

  const offers = decode(challenge)?.accepts
  if (Array.isArray(offers) && offers.length > 0) return offers.slice(0, MAX_OFFERS)
  throw new NoAcceptableOfferError([
    'The 402 has no PAYMENT-REQUIRED header with x402 version 2 offers.',
  ])
}

/** Why a 402 refuses a payment. */
export function reasonOf(challenge: Response): string {
  return String(decode(challenge)?.error ?? 'no reason given')
}

function decode(response: Response): Partial<PaymentRequired> | undefined {
  try {
    const challenge = decodePaymentRequiredHeader(response.headers.get('PAYMENT-REQUIRED') ?? '')
    return challenge.x402Version === 2 ? challenge : undefined
  } catch {
    return undefined
  }
}
