import { addressSchema, hexSchema } from '@recourse/core/internal/input'
import * as z from 'zod'

export const MAX_BODY_BYTES = 128 * 1024

const whole = (min: number, max: number) =>
  z
    .string()
    .regex(/^\d{1,9}$/, 'must be a whole number')
    .transform(Number)
    .pipe(z.int().min(min).max(max))

export const relayBody = z.object({ to: addressSchema, data: hexSchema(4, MAX_BODY_BYTES / 2) })

export const discoveryQuery = z.object({
  type: z.enum(['http', 'mcp']).optional(),
  payTo: addressSchema.optional(),
  scheme: z
    .string()
    .regex(/^[\w-]{1,64}$/)
    .optional(),
  limit: whole(1, 100).default(20),
  offset: whole(0, 1_000_000).default(0),
})

const text = z.string()

export const supportedResult = z.object({
  kinds: z.array(z.object({ x402Version: z.int(), scheme: text, network: text })),
  extensions: z.array(text),
  signers: z.record(text, z.array(text)),
})

export const verifyResult = z.object({
  isValid: z.boolean(),
  invalidReason: text.optional(),
  invalidMessage: text.optional(),
  payer: text.optional(),
})

export const settleResult = z.object({
  success: z.boolean(),
  transaction: text,
  network: text,
  errorReason: text.optional(),
  errorMessage: text.optional(),
  payer: text.optional(),
})

export const discoveryResult = z.object({
  x402Version: z.int(),
  items: z.array(
    z.looseObject({
      resource: text,
      type: text,
      accepts: z.array(z.unknown()),
      lastUpdated: text,
    }),
  ),
  pagination: z.object({ limit: z.int(), offset: z.int(), total: z.int() }),
})

export const merchantResult = z.object({
  totals: z.array(
    z.object({
      token: addressSchema,
      payments: z.int(),
      released: text,
      refunded: text,
      refundedPayments: z.int(),
      disputedPayments: z.int(),
    }),
  ),
})

export const paymentResult = z.object({
  events: z.array(
    z.object({
      type: text,
      amount: text.optional(),
      blockNumber: z.int(),
      transactionHash: hexSchema(32),
    }),
  ),
})
