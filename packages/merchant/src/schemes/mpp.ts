import { describeError } from '@recourse/core/internal/format'
import { addressSchema, hexSchema, parseInput, uintSchema } from '@recourse/core/internal/input'
import { MAX_SIGNATURE_BYTES, PaymentRejection } from '@recourse/core/internal/x402'
import { HttpError } from '@recourse/runtime/internal/http'
import type { Challenge } from 'mppx'
import * as z from 'zod'
import { checkChallenge, loadMppx, type Mppx } from '../paywall/mpp.js'
import { exactOfferFor } from '../paywall/offers.js'
import type { Visit } from '../paywall/visit.js'
import { sellTransfer } from './exact.js'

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

/** MPP's `evm.charge` signs the same transfer as x402's `exact`, so hooks and the facilitator get it as one. */
export async function sellMpp(visit: Omit<Visit, 'payload'>, header: string): Promise<Response> {
  const { settings, price, now } = visit
  const mppx = await loadMppx(settings)
  const { challenge, transfer } = readCredential(mppx, header)
  const { type: _, signature, ...authorization } = transfer

  const expiry = checkChallenge(mppx, visit, challenge)
  if (authorization.nonce.toLowerCase() !== mppx.evm.challengeHash(challenge))
    throw PaymentRejection.relayed(
      'invalid_challenge',
      'The transfer was signed for another challenge.',
    )

  const offer = exactOfferFor(settings, price)
  const payload = { x402Version: 2, accepted: offer, payload: { authorization, signature } }
  return sellTransfer({ ...visit, payload }, offer, {
    kind: 'mpp',
    admit() {
      if (expiry <= now)
        throw PaymentRejection.relayed('payment_expired', 'The challenge has expired.')
    },
    receiptOf: ({ transaction }) => [
      'Payment-Receipt',
      mppx.Receipt.serialize({
        method: 'evm',
        status: 'success',
        reference: transaction,
        timestamp: new Date().toISOString(),
      }),
    ],
  })
}

function readCredential(mppx: Mppx, header: string): Credential {
  try {
    const { challenge, payload } = mppx.Credential.deserialize(header)
    return { challenge, transfer: parseInput(payloadSchema, payload, 'payload') }
  } catch (error) {
    const message = `The MPP credential cannot be read. ${describeError(error)}`
    throw new HttpError(400, 'invalid_payload', message)
  }
}
