import { type Address, getAddress, type Hex, isAddress, isHex } from 'viem'
import * as z from 'zod'
import { InvalidInputError } from './errors/base.js'

/** Any letter case, but mixed case is a checksum, and a wrong one means a typo. */
export const addressSchema: z.ZodType<Address, string> = z
  .string()
  .refine((text) => isAddress(text.toLowerCase()), {
    error: 'must be an address: 0x and 40 hex digits',
    abort: true,
  })
  .refine(
    (text) => isAddress(text.replace(/^0X/, '0x')) || !/[a-f]/.test(text),
    'has a wrong checksum: look for a typo',
  )
  .transform((text) => getAddress(text.toLowerCase()))

export function hexSchema(minBytes: number, maxBytes = minBytes): z.ZodType<Hex, Hex> {
  const size = minBytes === maxBytes ? `${minBytes}` : `${minBytes} to ${maxBytes}`
  return z.custom<Hex>((value) => {
    const bytes = isHex(value) ? value.length / 2 - 1 : -1
    return Number.isInteger(bytes) && bytes >= minBytes && bytes <= maxBytes
  }, `must be ${size} bytes of hex, after 0x`)
}

/** A whole number as a decimal or hex string, which JSON cannot round. */
export function uintSchema(bits: number): z.ZodType<bigint, string> {
  return z
    .string()
    .regex(/^(\d{1,78}|0x[\da-fA-F]{1,64})$/, 'must be a whole number in a string')
    .transform(BigInt)
    .refine((value) => value < 1n << BigInt(bits), `must fit in ${bits} bits`)
}

export const timeSchema = z
  .int()
  .min(0)
  .max(2 ** 48 - 1)
export const bpsSchema = z.int().min(0).max(10_000)
export const httpUrlSchema = z
  .url({ protocol: /^https?$/, error: 'must be an http or https URL' })
  .max(2048)

/** `fetch` refuses any other, with an error that quotes the password. */
export const fetchUrlSchema = httpUrlSchema.refine(
  (url) => !/^https?:\/\/[^/?#]*@/i.test(url),
  'must not hold a user name or password',
)

/** Parses outside data, and names `what` and the field at fault when it does not fit. */
export function parseInput<T>(schema: z.ZodType<T>, input: unknown, what: string): T {
  const result = schema.safeParse(input)
  if (result.success) return result.data

  const faults = result.error.issues
    .slice(0, 3)
    .map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ${message}` : message))
  throw new InvalidInputError(`Invalid ${what}: ${faults.join('; ').slice(0, 400)}.`)
}
