import { zeroAddress } from 'viem'
import * as z from 'zod'
import { canonicalEscrow } from '../chain/deployment.js'
import {
  addressSchema,
  bpsSchema,
  httpUrlSchema,
  parseInput,
  timeSchema,
  uintSchema,
} from '../schema.js'

export const SCHEME = 'auth-capture'

export const priceSchema = uintSchema(96).refine((amount) => amount > 0n, 'must be above zero')

export const offerSchema = z.object({
  scheme: z.literal(SCHEME),
  network: z.string().regex(/^eip155:\d{1,15}$/, 'must be eip155:<chain id>'),
  asset: addressSchema,
  amount: priceSchema,
  payTo: addressSchema,
  maxTimeoutSeconds: z.int().positive(),
  extra: z.object({
    operatorType: z.literal('custom'),
    paymentFlow: z.literal('escrow').optional(),
    captureAuthorizer: addressSchema,
    captureDeadline: timeSchema,
    refundDeadline: timeSchema,
    feeRecipient: addressSchema,
    minFeeBps: bpsSchema,
    maxFeeBps: bpsSchema,
    receiverAuthorizer: addressSchema.default(zeroAddress),
    policy: z.literal(zeroAddress).optional(),
    authCaptureEscrow: addressSchema.default(canonicalEscrow.escrow),
    assetTransferMethod: z.enum(['eip3009', 'permit2']).default('eip3009'),
    name: z.string().max(256),
    version: z.string().max(256),
    relayUrl: httpUrlSchema.optional(),
    arbiterUrl: httpUrlSchema.optional(),
  }),
})

/** x402 payment requirements for the `auth-capture` scheme on an operator contract. */
export type Offer = z.output<typeof offerSchema>

export function parseOffer(requirements: unknown): Offer {
  return parseInput(offerSchema, requirements, 'offer')
}

export function networkOf(chainId: number): `eip155:${number}` {
  return `eip155:${chainId}`
}
