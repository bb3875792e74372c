import type { AbiParameterToPrimitiveType, ExtractAbiFunction } from 'abitype'
import * as z from 'zod'
import { InvalidInputError } from '../errors/base.js'
import type { authCaptureEscrowAbi } from '../generated/abis.js'
import { addressSchema, bpsSchema, parseInput, timeSchema, uintSchema } from '../schema.js'

/** Everything that the payer signed. `receiver` is the merchant. */
export type PaymentInfo = AbiParameterToPrimitiveType<
  ExtractAbiFunction<typeof authCaptureEscrowAbi, 'getHash'>['inputs'][0]
>

const MAX_JSON_LENGTH = 4096

export const paymentInfoSchema: z.ZodType<PaymentInfo> = z.object({
  operator: addressSchema,
  payer: addressSchema,
  receiver: addressSchema,
  token: addressSchema,
  maxAmount: uintSchema(120),
  preApprovalExpiry: timeSchema,
  authorizationExpiry: timeSchema,
  refundExpiry: timeSchema,
  minFeeBps: bpsSchema,
  maxFeeBps: bpsSchema,
  feeReceiver: addressSchema,
  salt: uintSchema(256),
})

/** JSON text, with `maxAmount` and `salt` as decimal strings. */
export function serializePaymentInfo(paymentInfo: PaymentInfo): string {
  const { maxAmount, salt } = paymentInfo
  return JSON.stringify({ ...paymentInfo, maxAmount: `${maxAmount}`, salt: `${salt}` })
}

/** Reads what `serializePaymentInfo` wrote, as text or already parsed. */
export function parsePaymentInfo(input: unknown): PaymentInfo {
  return parseInput(
    paymentInfoSchema,
    typeof input === 'string' ? parseJson(input) : input,
    'PaymentInfo',
  )
}

function parseJson(text: string): unknown {
  if (text.length > MAX_JSON_LENGTH) {
    throw new InvalidInputError(`Invalid PaymentInfo: longer than ${MAX_JSON_LENGTH} characters.`)
  }
  try {
    return JSON.parse(text)
  } catch (cause) {
    throw new InvalidInputError('Invalid PaymentInfo: not JSON.', { cause })
  }
}
