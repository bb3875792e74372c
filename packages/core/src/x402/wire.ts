import * as z from 'zod'

const recordSchema = z.record(z.string(), z.unknown())

/** Python's servers and clients write `null` for a field that they leave out. */
function withoutNulls(fields: Record<string, unknown> | null): Record<string, unknown> {
  return Object.fromEntries(Object.entries(fields ?? {}).filter(([, value]) => value !== null))
}

/** The envelope of any x402 version 2 offer. Each scheme reads the fields that are its own. */
export const requirementsSchema = z.object({
  scheme: z.string().max(64),
  network: z.templateLiteral([z.string(), ':', z.string()]),
  asset: z.string().max(128),
  amount: z.string().max(80),
  payTo: z.string().max(128),
  maxTimeoutSeconds: z.number(),
  extra: recordSchema.nullable().default({}).transform(withoutNulls),
})

export const paymentPayloadSchema = z.object({
  x402Version: z.literal(2),
  resource: z
    .looseObject({ url: z.string() })
    .nullable()
    .transform((resource) =>
      resource ? { ...withoutNulls(resource), url: resource.url } : undefined,
    )
    .optional(),
  accepted: requirementsSchema,
  payload: recordSchema.transform(withoutNulls),
  extensions: recordSchema
    .nullable()
    .transform((extensions) => (extensions ? withoutNulls(extensions) : undefined))
    .optional(),
})
