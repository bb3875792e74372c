import { InvalidInputError } from '@recourse/core'
import { describeError, quote } from '@recourse/core/internal/format'
import { addressSchema, parseInput } from '@recourse/core/internal/input'
import { networkOf, priceSchema } from '@recourse/core/internal/x402'
import type { Challenge } from 'mppx'
import * as z from 'zod'
import type { MppChallenges } from '../challenge.js'
import type { Payer } from '../payer.js'
import type { FinalPayment } from '../payment.js'
import type { CredentialHeader, ReplayableRequest } from '../replayable-request.js'
import { prepareFinalPayment } from './final.js'
import { requireNetwork } from './funds.js'
import type { PaymentCandidate, PreparedPayment } from './reserve-and-sign.js'

type Mppx = Awaited<ReturnType<typeof loadMppx>>

const chargeSchema = z.object({
  method: z.literal('evm'),
  intent: z.literal('charge'),
  expires: z.iso.datetime({ offset: true }).optional(),
  header: z
    .string()
    .regex(/^(payment-)?authorization$/i, 'must be Authorization or Payment-Authorization')
    .optional(),
  request: z.object({
    amount: priceSchema,
    currency: addressSchema,
    recipient: addressSchema,
    methodDetails: z.object({
      chainId: z.int(),
      credentialTypes: z
        .array(z.string())
        .refine((types) => types.includes('authorization'), 'must include authorization'),
      splits: z.array(z.unknown()).max(0, 'cannot be paid').optional(),
    }),
  }),
})

/** One for each MPP challenge in a `WWW-Authenticate` header. Only one that is tried loads mppx. */
export function mppCandidates(
  payer: Payer,
  request: ReplayableRequest,
  { header, count }: MppChallenges,
): PaymentCandidate<FinalPayment, CredentialHeader>[] {
  return Array.from({ length: count }, (_, index) => async () => {
    const mppx = await loadMppx()
    return prepareMppPayment(payer, request, mppx, challengeAt(mppx, header, index))
  })
}

function challengeAt(mppx: Mppx, header: string, index: number): Challenge.Challenge {
  try {
    const challenge = mppx.Challenge.deserializeList(header)[index]
    if (challenge) return challenge
    throw new Error('It is malformed')
  } catch (error) {
    throw new InvalidInputError(
      `The MPP challenge cannot be read: ${quote(describeError(error), 200)}.`,
    )
  }
}

async function loadMppx(): Promise<typeof import('mppx') & { evm: typeof import('mppx/evm') }> {
  // Bundlers take an import inside `try` to be optional.
  try {
    return { ...(await import('mppx')), evm: await import('mppx/evm') }
  } catch (cause) {
    throw new InvalidInputError('It is for MPP, which needs the package mppx.', { cause })
  }
}

async function prepareMppPayment(
  payer: Payer,
  request: ReplayableRequest,
  mppx: Mppx,
  challenge: Challenge.Challenge,
): Promise<PreparedPayment<FinalPayment, CredentialHeader>> {
  const {
    request: charge,
    expires,
    header = 'Authorization',
  } = parseInput(chargeSchema, challenge, 'MPP challenge')
  const { chainId } = charge.methodDetails
  requireNetwork(payer, networkOf(chainId))
  if (new Headers(request.headers).has(header))
    throw new InvalidInputError(`Its credential would replace the request's own ${header} header.`)

  const { payment, sign } = await prepareFinalPayment(payer, {
    scheme: 'mpp',
    url: request.resource,
    amount: charge.amount,
    asset: charge.currency,
    receiver: charge.recipient,
    nonce: mppx.evm.challengeHash(challenge),
    expiry: (now) => (expires ? Math.floor(Date.parse(expires) / 1000) : now + 300),
  })
  return {
    payment,
    async sign() {
      const { authorization, signature } = await sign()
      const payload = { ...authorization, signature, type: 'authorization' }
      const source = mppx.evm.toSource({ address: payer.address, chainId })
      return [header, mppx.Credential.serialize({ challenge, payload, source })]
    },
  }
}
