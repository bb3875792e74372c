import { InvalidInputError } from '@recourse/core'
import { httpUrlSchema, parseInput } from '@recourse/core/internal/input'
import {
  DEFAULT_CAPTURE_WINDOW_SECONDS,
  DEFAULT_REFUND_WINDOW_SECONDS,
  MIN_CAPTURE_WINDOW_SECONDS,
} from '@recourse/core/internal/payment'
import * as z from 'zod'
import type { Merchant } from '../merchant.js'

const YEAR = 365 * 86_400
const MIB = 1024 * 1024

const optionsSchema = z.object({
  /** Advertised to payers as the place where their signed disputes are submitted. */
  relayUrl: httpUrlSchema.max(256).optional(),
  /** The arbiter's service. It is advertised to payers, and on a delivery operator each response is forwarded there. */
  arbiterUrl: httpUrlSchema.max(256).optional(),
  /** Where payers reach this server, if a proxy is in front. A path in it goes before each request's. */
  publicUrl: httpUrlSchema.max(256).optional(),
  /** The origins whose pages may pay, or `['*']`. Leave it out if your framework handles CORS. */
  allowedOrigins: z.array(z.string().max(256)).max(1000).default([]),
  /** How long a payer's signature lasts. The escrow period starts after it. Default: 120. */
  maxTimeoutSeconds: z.int().min(10).max(600).default(120),
  /** How long you have to collect after the longest possible dispute. Default: 7 days. */
  captureWindowSeconds: z
    .int()
    .min(MIN_CAPTURE_WINDOW_SECONDS)
    .max(YEAR)
    .default(DEFAULT_CAPTURE_WINDOW_SECONDS),
  /** How long after that released money can be refunded. Default: 30 days. */
  refundWindowSeconds: z.int().min(0).max(YEAR).default(DEFAULT_REFUND_WINDOW_SECONDS),
  /** How long a handler may take to answer, or between two chunks of a stream. Default: 60. */
  handlerTimeoutSeconds: z.number().min(0.1).max(3600).default(60),
  /** The largest response that is kept for a retry. Default: 1 MiB. */
  maxStoredBytes: z
    .int()
    .min(0)
    .max(16 * MIB)
    .default(MIB),
  /** How long it is kept. Default: a day. */
  storeSeconds: z
    .number()
    .min(0)
    .max(30 * 86_400)
    .default(86_400),
  /** The most memory that the bodies of requests may take in this process, together. A route's own limit can raise it. Default: 256 MiB. */
  maxBufferedBytes: z
    .int()
    .min(0)
    .default(256 * MIB),
  /** How many payments that are refunded whole, and tabs that buy nothing, you will pay the gas of. */
  unearnedSalesPerHour: z
    .strictObject({
      /** Past it, a payer who has bought before gets one try a minute, and any other none. Default: 500. */
      perPayer: z.int32().min(1).default(500),
      /** Past it, only payers who have bought before are taken. Default: 5,000. */
      total: z.int32().min(1).default(5000),
    })
    .prefault({}),
  /** For the routes that offer a tab. */
  tabs: z
    .strictObject({
      /** The longest that a payer can use one. Default: a day. */
      maxDurationSeconds: z.int().min(1).max(YEAR).default(86_400),
      /** How long after that your keeper has to close it. If it does not, the payer gets it all back. Default: a day. */
      closeWindowSeconds: z.int().min(600).max(YEAR).default(86_400),
    })
    .prefault({}),
})

export type PaywallOptions = z.input<typeof optionsSchema>

/** A merchant, and its paywall's options. */
export type Settings = Merchant & z.output<typeof optionsSchema>

export function resolveSettings(merchant: Merchant, options: PaywallOptions): Settings {
  const { operatorAddress, escrowPeriodSeconds, kind } = merchant.terms
  if (kind === 'tab') {
    throw new InvalidInputError(`Operator ${operatorAddress} takes only tabs.`, {
      details:
        'Give the paywall the marketplace operator with the same terms, and its routes `tab: true`.',
    })
  }
  if (escrowPeriodSeconds === 0) {
    throw new InvalidInputError(
      `Operator ${operatorAddress} has no escrow period, so a failed request could not be refunded.`,
    )
  }
  return { ...merchant, ...parseInput(optionsSchema, options, 'configuration') }
}
