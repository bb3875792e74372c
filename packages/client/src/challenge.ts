import { quote } from '@recourse/core/internal/format'
import { readJson } from '@recourse/core/internal/input'
import { decodeHeader } from '@recourse/core/internal/x402'
import type { PaymentRequired, PaymentRequirements } from '@x402/core/types'
import * as z from 'zod'
import { NoAcceptableOfferError } from './errors.js'

/** What a 402 asks for. It is as the server wrote it, so any offer may be malformed. */
export type Challenge = {
  offers: PaymentRequirements[]
  resource?: PaymentRequired['resource'] | undefined
  v1Offers: unknown[]
  mpp?: MppChallenges | undefined
}

/** A `WWW-Authenticate` header, and how many of its challenges are MPP's. */
export type MppChallenges = { header: string; count: number }

export const MAX_OFFERS = 32
const MAX_BODY_BYTES = 256 * 1024
const MAX_MPP_LENGTH = 64 * 1024
const v2Schema = z.object({
  x402Version: z.literal(2),
  // Each offer is checked when it is tried, so that a malformed one does not hide the others.
  accepts: z.array(z.custom<PaymentRequirements>()).catch([]),
  resource: z.custom<PaymentRequired['resource']>().optional(),
  error: z.string().optional().catch(undefined),
})
const v1Schema = z.object({ x402Version: z.literal(1), accepts: z.array(z.unknown()) })
const reasonSchema = z.object({ error: z.string().optional(), detail: z.string().optional() })

/** It uses up the body. */
export async function readChallenge(response: Response): Promise<Challenge> {
  const { accepts, resource } = decode(response) ?? {}
  const offers = accepts?.slice(0, MAX_OFFERS) ?? []
  const mpp = findMpp(response.headers.get('WWW-Authenticate') ?? '')
  if (offers.length > 0) await response.body?.cancel()
  const body = offers.length > 0 ? undefined : await readJson(response, MAX_BODY_BYTES)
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
  return decode(response)?.error ?? 'no reason given'
}

/** The same, from the body if the header has none: x402 v1 puts it in `error`, and MPP in `detail`. It uses up the body. */
export async function readReason(response: Response): Promise<string> {
  const fromHeader = decode(response)?.error
  if (fromHeader) await response.body?.cancel()
  const body = fromHeader ? undefined : await readJson(response, MAX_BODY_BYTES)
  const { error, detail } = reasonSchema.safeParse(body).data ?? {}
  return error ?? detail ?? reasonOf(response)
}

function findMpp(header: string): MppChallenges | undefined {
  if (header.length > MAX_MPP_LENGTH) return undefined
  const unquoted = header.replace(/"(?:\\.|[^"\\])*"?/g, '""')
  const count = unquoted.split(',').filter((part) => /^\s*Payment\s/i.test(part)).length
  return count > 0 ? { header, count: Math.min(count, MAX_OFFERS) } : undefined
}

function decode(response: Response): z.output<typeof v2Schema> | undefined {
  try {
    return v2Schema.parse(decodeHeader(response.headers.get('PAYMENT-REQUIRED') ?? ''))
  } catch {
    return undefined
  }
}
