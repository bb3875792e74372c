import { quote, readJson } from '@recourse/core/internal'
import { decodePaymentRequiredHeader } from '@x402/core/http'
import type { PaymentRequired, PaymentRequirements } from '@x402/core/types'
import { z } from 'zod'
import { NoAcceptableOfferError } from './errors.js'

/** What a 402 asks for. It is as the server wrote it, so any offer may be malformed. */
export type Challenge = {
  offers: PaymentRequirements[]
  resource?: PaymentRequired['resource'] | undefined
  v1Offers: unknown[]
  /** The `WWW-Authenticate` header, if it is MPP's. */
  mpp?: string | undefined
}

export const MAX_OFFERS = 32
const MAX_V1_BYTES = 256 * 1024
const v1Schema = z.object({ x402Version: z.literal(1), accepts: z.array(z.unknown()) })

/** It uses up the body. */
export async function readChallenge(response: Response): Promise<Challenge> {
  const { accepts, resource } = decode(response) ?? {}
  const offers = Array.isArray(accepts) ? accepts.slice(0, MAX_OFFERS) : []
  const header = response.headers.get('WWW-Authenticate') ?? ''
  const mpp = /(^|,\s*)Payment\s/i.test(header) ? header : undefined
  if (offers.length > 0) await response.body?.cancel()
  const body = offers.length > 0 ? undefined : await readJson(response, MAX_V1_BYTES)
  const v1Offers = v1Schema.safeParse(body).data?.accepts ?? []

  if (response.redirected) {
    throw new NoAcceptableOfferError([
      `The request was redirected to ${quote(response.url, 200)}. To pay there, ask for that URL.`,
    ])
  }
  if (offers.length > 0 || v1Offers.length > 0 || mpp) return { offers, resource, v1Offers, mpp }
  throw new NoAcceptableOfferError(['The 402 has no x402 offer and no MPP challenge.'])
}

/** Why a 402 refuses a payment. */
export function reasonOf(response: Response): string {
  return String(decode(response)?.error ?? 'no reason given')
}

function decode(response: Response): Partial<PaymentRequired> | undefined {
  try {
    const challenge = decodePaymentRequiredHeader(response.headers.get('PAYMENT-REQUIRED') ?? '')
    return challenge.x402Version === 2 ? challenge : undefined
  } catch {
    return undefined
  }
}
