import { describeError } from '@recourse/core/internal/format'
import { addressSchema, hexSchema, parseInput, uintSchema } from '@recourse/core/internal/input'
import { MAX_SIGNATURE_BYTES, PaymentRejection } from '@recourse/core/internal/x402'
import type { Challenge } from 'mppx'
import * as z from 'zod'
import type { PaidRequest } from '../sale/request.js'
import { checkHeaderLength, invalidPayload } from '../sale/request.js'
import type { Payment, Scheme } from '../sale/scheme.js'
import type { SchemeContext } from './context.js'
import { finalPayment, requireExactSupport } from './final-payment.js'
import { checkChallenge, issueChallenge, loadMppx, type Mppx } from './mpp-challenge.js'

/** More than a challenge takes, with the longest host name and amount. */
const CHALLENGE_BYTES = 1024

const decimal = uintSchema(256).transform(String)
const payloadSchema = z.object({
  type: z.literal('authorization'),
  from: addressSchema,
  to: addressSchema,
  value: decimal,
  validAfter: decimal,
  validBefore: decimal,
  nonce: hexSchema(32),
  signature: hexSchema(1, MAX_SIGNATURE_BYTES),
})

type Credential = { challenge: Challenge.Challenge; transfer: z.output<typeof payloadSchema> }

/** MPP's `evm.charge`. It signs the same transfer as x402's `exact`, so hooks and the facilitator get it as one. */
export function mppScheme(context: SchemeContext): Scheme {
  const { settings } = context

  async function valueFor({ url, headers, ...request }: PaidRequest): Promise<string> {
    const terms = { settings, url, price: await request.price(), now: await request.now() }
    const hasOwnAuthorization =
      headers.has('Authorization') && findCredential(headers) !== 'Authorization'
    return issueChallenge(terms, hasOwnAuthorization)
  }

  return {
    offer(route) {
      if (!route.mpp) return undefined
      requireExactSupport(context)
      // If it is missing, the log says so before the first request does.
      loadMppx(settings).catch(() => {})
      return { header: { name: 'WWW-Authenticate', maxBytes: CHALLENGE_BYTES, valueFor } }
    },
    recognizes: ({ route, headers }) => route.mpp && findCredential(headers) !== undefined,
    read: async (request) => paymentOf(context, await loadMppx(settings), request),
  }
}

function paymentOf(context: SchemeContext, mppx: Mppx, request: PaidRequest): Payment {
  const { settings } = context
  const { challenge, transfer } = readCredential(mppx, request.headers)
  const { type: _, signature, ...authorization } = transfer
  // This shows that the caller has the challenge, which a retry must.
  if (authorization.nonce.toLowerCase() !== mppx.evm.challengeHash(challenge))
    throw PaymentRejection.relayed(
      'invalid_challenge',
      'The transfer was signed for another challenge.',
    )

  return finalPayment(context, request, {
    kind: 'mpp',
    authorization,
    payloadFor: (accepted) => ({ x402Version: 2, accepted, payload: { authorization, signature } }),
    check(price, now) {
      const expiry = checkChallenge(mppx, { settings, url: request.url, price, now }, challenge)
      if (expiry <= now)
        throw PaymentRejection.relayed('payment_expired', 'The challenge has expired.')
    },
    proofOf: ({ transaction }) => ({
      'Payment-Receipt': mppx.Receipt.serialize({
        method: 'evm',
        status: 'success',
        reference: transaction,
        timestamp: new Date().toISOString(),
      }),
    }),
  })
}

/** The name of the header that holds one. */
function findCredential(headers: Headers): string | undefined {
  return ['Payment-Authorization', 'Authorization'].find((name) =>
    /^Payment(\s|$)/i.test(headers.get(name) ?? ''),
  )
}

function readCredential(mppx: Mppx, headers: Headers): Credential {
  const name = findCredential(headers) ?? 'Authorization'
  const header = headers.get(name) ?? ''
  checkHeaderLength(name, header)
  try {
    const { challenge, payload } = mppx.Credential.deserialize(header)
    return { challenge, transfer: parseInput(payloadSchema, payload, 'payload') }
  } catch (error) {
    throw invalidPayload(`The MPP credential cannot be read. ${describeError(error)}`)
  }
}
