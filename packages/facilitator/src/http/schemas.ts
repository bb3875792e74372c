import {
  addressSchema,
  hexSchema,
  paymentPayloadSchema,
  requirementsSchema,
} from '@recourse/core/internal'
import { z } from 'zod'
import { MAX_BODY_BYTES } from './guards.js'

const whole = (min: number, max: number) =>
  z
    .string()
    .regex(/^\d{1,9}$/, 'must be a whole number')
    .transform(Number)
    .pipe(z.int().min(min).max(max))

export const paymentBody = z.object({
  paymentPayload: paymentPayloadSchema,
  paymentRequirements: requirementsSchema,
})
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
