import { InvalidInputError } from '@recourse/core'
import { networkOf, paymentPayloadSchema, requirementsSchema } from '@recourse/core/internal/x402'
import type { PaymentPayload, PaymentRequirements } from '@x402/core/types'
import { EVM_NETWORK_CHAIN_ID_MAP } from '@x402/evm/v1'
import * as z from 'zod'
import type { Facilitator } from '../facilitator.js'

const name = z.string().max(64)

const version2Body = z.object({
  paymentPayload: paymentPayloadSchema,
  paymentRequirements: requirementsSchema,
})

const version1Body = z.object({
  paymentPayload: z.object({
    x402Version: z.literal(1),
    scheme: name,
    network: name,
    payload: paymentPayloadSchema.shape.payload,
  }),
  paymentRequirements: requirementsSchema
    .omit({ amount: true })
    .extend({ network: name, maxAmountRequired: requirementsSchema.shape.amount }),
})

const claimsVersion1 = z.object({ paymentPayload: z.object({ x402Version: z.literal(1) }) })

/** The body of `/verify` and `/settle`, in either version of x402. An error is about the version that it claims. */
export const paymentBody = z.union([version2Body, version1Body], {
  error: ({ input, errors }) =>
    errors[claimsVersion1.safeParse(input).success ? 1 : 0]
      ?.slice(0, 3)
      .map(({ path, message }) => `${path.join('.') || 'it'}: ${message}`)
      .join('; '),
})

type PaymentBody = z.output<typeof paymentBody>
type Supported = ReturnType<Facilitator['x402']['getSupported']>

/** What the schemes support, and version 1's `exact` if that has a name for the chain. */
export function supportedBy({ x402, context }: Facilitator): Supported {
  const supported = x402.getSupported()
  const version1 = Object.entries(EVM_NETWORK_CHAIN_ID_MAP)
    .filter(([, chainId]) => chainId === context.deployment.chainId)
    .map(([network]) => ({ x402Version: 1, scheme: 'exact', network }))
  return { ...supported, kinds: [...supported.kinds, ...version1] }
}

/** The payment in version 2's form. Version 1 signs the same transfer, so one scheme settles both, and hooks see one form. */
export function readPayment(
  facilitator: Facilitator,
  body: PaymentBody,
): [PaymentPayload, PaymentRequirements] {
  const { x402Version } = body.paymentPayload
  const { scheme, network } = body.paymentRequirements
  const isSupported = supportedBy(facilitator).kinds.some(
    (kind) =>
      kind.x402Version === x402Version && kind.scheme === scheme && kind.network === network,
  )
  if (!isSupported)
    throw new InvalidInputError('The scheme or the network is not one that /supported lists.')
  if (isVersion2(body)) return [body.paymentPayload, body.paymentRequirements]

  const { paymentPayload } = body
  if (paymentPayload.scheme !== scheme || paymentPayload.network !== network)
    throw new InvalidInputError("The payment's scheme or network is not that of the requirements.")
  const { maxAmountRequired: amount, ...rest } = body.paymentRequirements
  const accepted = { ...rest, amount, network: networkOf(facilitator.context.deployment.chainId) }
  return [{ x402Version: 2, accepted, payload: paymentPayload.payload }, accepted]
}

function isVersion2(body: PaymentBody): body is z.output<typeof version2Body> {
  return body.paymentPayload.x402Version === 2
}
