import type { Address, TypedDataDefinition } from 'viem'
import * as z from 'zod'
import { addressSchema, hexSchema } from '../schema.js'
import { recourseDomain } from '../signing/flat-type.js'
import { type DeliveryReceipt, receiptSchema } from '../x402/receipt.js'
import { paymentPayloadSchema } from '../x402/wire.js'
import { MAX_EVIDENCE_BYTES } from './wire.js'

export const contextSchema = z.object({
  contentType: z.string().max(256),
  contentEncoding: z.string().max(256),
  resource: z.string().max(2048),
  orderTerms: z.string().max(16_384),
})

/** What a merchant posts to an arbiter's `/verify`. */
export const submissionSchema = z.object({
  responseBody: z.base64().max(4 * Math.ceil(MAX_EVIDENCE_BYTES / 3)),
  transaction: z.string().max(66),
  paymentPayload: paymentPayloadSchema,
  receipt: receiptSchema,
  context: contextSchema,
  signer: addressSchema,
  signature: hexSchema(1, 2048),
})

export type Submission = z.output<typeof submissionSchema>

/** The payer has the receipt too. Without this second signature, they could submit it first with a context that fails. */
export function submissionTypedData(
  { paymentHash, status, bodyDigest }: DeliveryReceipt,
  context: Submission['context'],
  chainId: number,
  operator: Address,
): TypedDataDefinition {
  return {
    domain: recourseDomain(chainId, operator),
    types: {
      Submission: [
        { name: 'paymentHash', type: 'bytes32' },
        { name: 'status', type: 'uint16' },
        { name: 'bodyDigest', type: 'bytes32' },
        { name: 'contentType', type: 'string' },
        { name: 'contentEncoding', type: 'string' },
        { name: 'resource', type: 'string' },
        { name: 'orderTerms', type: 'string' },
      ],
    },
    primaryType: 'Submission',
    message: { paymentHash, status, bodyDigest, ...context },
  }
}
