import * as z from 'zod'

const recordSchema = z.record(z.string(), z.unknown())

/** The envelope of any x402 version 2 offer. Each scheme reads the fields that are its own. */
export const requirementsSchema = z.object({
  scheme: z.string().max(64),
  network: z.templateLiteral([z.string(), ':', z.string()]),
  asset: z.string().max(128),
  amount: z.string().max(80),
  payTo: z.string().max(128),
  maxTimeoutSeconds: z.number(),
  extra: recordSchema.default({}),
})

export const paymentPayloadSchema = z.object({
  x402Version: z.literal(2),
  resource: z.looseObject({ url: z.string() }).optional(),
  accepted: requirementsSchema,
  payload: recordSchema,
  extensions: recordSchema.optional(),
})
