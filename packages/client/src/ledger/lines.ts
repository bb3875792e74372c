// The ledger's format, which docs/wallet.md describes. A released version must stay readable.
import { RecourseError } from '@recourse/core'
import { addressSchema, hexSchema, parseInput } from '@recourse/core/internal/input'
import * as z from 'zod'

export const VERSION = 1

/** Whole tokens, with at most 18 decimals. */
const value = z.string().regex(/^\d{1,40}(\.\d{1,18})?$/)
const time = z.iso.datetime()
const paymentHash = hexSchema(32)

const common = z.object({ v: z.literal(VERSION), at: time })

const reserved = common.extend({
  event: z.literal('reserved'),
  paymentHash,
  scheme: z.enum(['auth-capture', 'tab', 'exact', 'mpp', 'transfer', 'refund']),
  amount: value,
  receiver: addressSchema,
  url: z.string().optional(),
  reason: z.string().optional(),
  chainId: z.int(),
  payer: addressSchema,
  token: z.object({
    address: addressSchema,
    decimals: z.int(),
    name: z.string(),
    version: z.string(),
  }),
  /** The writer's own. Every reader judges the line by them, and so comes to the same verdict. */
  limits: z.object({ perDay: value.optional(), cooldownSeconds: z.number() }),
  escrow: z
    .object({
      paymentInfo: z.string(),
      relayUrl: z.string().optional(),
      arbiterUrl: z.string().optional(),
    })
    .optional(),
  transfer: z.object({ nonce: hexSchema(32), validBefore: z.int() }).optional(),
  /** Tells apart two lines that are otherwise the same. */
  ref: z.string(),
})

const lineSchema = z.discriminatedUnion('event', [
  reserved,
  common.extend({
    event: z.literal('answered'),
    paymentHash,
    status: z.int(),
    receipt: z.string().optional(),
  }),
  common.extend({
    event: z.literal('checked'),
    paymentHash,
    status: z.string(),
    spent: value,
    /** Only for a tab: when it ended. */
    closedAt: time.optional(),
  }),
  common.extend({
    event: z.literal('refund_requested'),
    paymentHash,
    amount: value,
    reason: z.string(),
  }),
  common.extend({ event: z.literal('confirmed'), paymentHash }),
  common.extend({
    event: z.literal('refused'),
    url: z.string().optional(),
    reasons: z.array(z.string()),
  }),
])

export type LedgerLine = z.output<typeof lineSchema>
export type ReservedLine = z.output<typeof reserved>

type Unstamped<Stamped> = Stamped extends LedgerLine ? Omit<Stamped, 'v' | 'at' | 'ref'> : never
export type Reservation = Unstamped<ReservedLine>
export type LedgerNote = Unstamped<Exclude<LedgerLine, ReservedLine>>

/** It refuses a line that could not be read back, since that would stop every reader for good. */
export function formatLine(line: LedgerLine): string {
  parseInput(lineSchema, line, 'ledger line')
  return JSON.stringify(line)
}

/** Nothing for a line that was torn by a crash or a full disk: its writer never acted on it. */
export function parseLine(text: string, place: string): LedgerLine | undefined {
  let json: unknown
  try {
    json = JSON.parse(text)
  } catch {
    return undefined
  }
  const { data } = lineSchema.safeParse(json)
  if (data) return data
  throw new RecourseError(`Cannot read ${place}, so the budget is not known.`, {
    details: 'It was edited, or written by a newer version of Recourse.',
  })
}
