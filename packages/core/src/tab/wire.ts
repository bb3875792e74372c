// The `tab` scheme of x402, as docs/tab-protocol.md specifies it.
import * as z from 'zod'
import { paymentInfoSchema } from '../payment/info.js'
import { addressSchema, hexSchema, parseInput, timeSchema, uintSchema } from '../schema.js'
import { MAX_SIGNATURE_BYTES } from '../x402/credential.js'
import { offerSchema } from '../x402/offer.js'

export const TAB_SCHEME = 'tab'

const seconds = z
  .int()
  .min(0)
  .max(366 * 86_400)
const amount = uintSchema(96)
const hash = hexSchema(32).transform((text): `0x${string}` => `0x${text.slice(2).toLowerCase()}`)

const tabOfferSchema = offerSchema.extend({
  scheme: z.literal(TAB_SCHEME),
  extra: offerSchema.shape.extra
    .pick({
      authCaptureEscrow: true,
      assetTransferMethod: true,
      name: true,
      version: true,
      relayUrl: true,
      arbiterUrl: true,
    })
    .extend({
      operator: addressSchema,
      maxDurationSeconds: seconds.min(1),
      closeWindowSeconds: seconds,
      captureWindowSeconds: seconds,
      refundWindowSeconds: seconds,
    }),
})

/** `amount` is the price of one request. */
export type TabOffer = z.output<typeof tabOfferSchema>

export function parseTabOffer(requirements: unknown): TabOffer {
  return parseInput(tabOfferSchema, requirements, 'tab offer')
}

/** The sequence of a voucher that buys nothing, and asks the merchant to close the tab. */
export const CLOSING_SEQUENCE = 0n

export const tabPayloadSchema = z.object({
  tab: hash,
  deposit: z
    .object({ paymentInfo: paymentInfoSchema, signature: hexSchema(0, MAX_SIGNATURE_BYTES) })
    .optional(),
  voucher: z
    .object({ total: amount, sequence: uintSchema(53), signature: hexSchema(65) })
    .optional(),
  settlement: z
    .object({
      limit: amount,
      salt: uintSchema(256),
      deadline: timeSchema,
      signature: hexSchema(0, MAX_SIGNATURE_BYTES),
    })
    .optional(),
})

export type TabPayload = z.output<typeof tabPayloadSchema>

/** JSON has no bigint, so each goes as a decimal string. */
export function writeTabPayload(payload: TabPayload): Record<string, unknown> {
  const { tab, voucher, deposit, settlement } = payload
  if (voucher && !deposit && !settlement)
    return {
      tab,
      voucher: { ...voucher, total: `${voucher.total}`, sequence: `${voucher.sequence}` },
    }
  return JSON.parse(
    JSON.stringify(payload, (_, value) => (typeof value === 'bigint' ? `${value}` : value)),
  )
}

/** What a merchant's `PAYMENT-RESPONSE` says of a request that it took on a tab. */
export const chargeSchema = z.object({
  /** What this request was charged. */
  amount,
  /** All that the tab's requests have been charged less than their prices. It only rises. */
  extra: z.object({ credited: uintSchema(256) }),
})

/** The `error` of a 402 that refuses a tab's payload. */
export const TabRejectionReason = {
  /** It is unknown, or takes no more vouchers. */
  closed: 'invalid_tab_closed',
  price: 'invalid_tab_price',
  signature: 'invalid_tab_signature',
  total: 'invalid_tab_total',
  deposit: 'invalid_tab_deposit',
} as const
