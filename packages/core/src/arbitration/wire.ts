// The arbiter service's REST API. Amounts are strings of the token's smallest unit, and times are the chain's, in seconds.
import * as z from 'zod'
import { type PaymentInfo, parsePaymentInfo, serializePaymentInfo } from '../payment/info.js'
import { addressSchema, hexSchema, uintSchema } from '../schema.js'

export const MAX_EVIDENCE_BYTES = 5 * 1024 * 1024
export const MAX_TEXT_LENGTH = 4000

const hash = hexSchema(32)
const amount = uintSchema(96)
const time = z.int()
// PostgreSQL cannot hold a NUL.
const text = z
  .string()
  .trim()
  .min(1)
  .max(MAX_TEXT_LENGTH)
  .regex(/^[^\0]*$/, 'must not hold a NUL')
const paymentInfo = z.string().transform(parsePaymentInfo)

/** Of every server: a code for programs, and a sentence for people. */
export const errorSchema = z.object({ error: z.string(), message: z.string() })

export const infoSchema = z.object({
  arbiter: addressSchema,
  /** For `parseAddressBook`. */
  addressBook: z.record(z.string(), z.unknown()),
  chainId: z.int(),
  tokens: z.array(z.object({ address: addressSchema, symbol: z.string(), decimals: z.int() })),
  relayUrl: z.string().optional(),
  now: time,
})

export const signInBody = z.object({ message: z.string().max(2000), signature: hexSchema(1, 4096) })
export const sessionSchema = z.object({
  token: z.string(),
  address: addressSchema,
  isReviewer: z.boolean(),
})

export const paymentSchema = z.object({
  paymentHash: hash,
  paymentInfo,
  kind: z.enum(['marketplace', 'delivery', 'tab']),
  createdAt: time,
  status: z.enum([
    'unfunded',
    'open',
    'held',
    'frozen',
    'disputed',
    'resolvable',
    'releasable',
    'refundable',
    'payoutBlocked',
    'expired',
    'released',
    'refunded',
    'split',
  ]),
  amounts: z.object({
    held: amount,
    /** Of a closed tab, the rest of its deposit, until it goes back to the payer. Then it is in `refunded`. */
    unclaimed: amount.optional(),
    released: amount,
    refunded: amount,
    conceded: amount,
  }),
  /** Of a closed tab, the part of its deposit that the merchant claimed. */
  claim: amount.optional(),
  /** The role client's methods that the caller may use now, such as `refund.request`. */
  actions: z.array(z.string()),
  /** When time alone next changes its status or its actions. */
  nextAt: time.optional(),
  /** The key of its own refund request, if it has had one. */
  caseKey: hash.optional(),
  /** On a delivery payment that has been judged. */
  verdict: z.object({ pass: z.boolean(), reason: z.string() }).optional(),
})

export const daySchema = z.object({
  /** In UTC, as 2027-01-04. */
  day: z.string(),
  token: addressSchema,
  /** What went into escrow that day, what was released, and what went back to payers. A tab counts from its close, and only with its claim. */
  held: uintSchema(256),
  released: uintSchema(256),
  refunded: uintSchema(256),
})

const response = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('concedePart'), amount, message: text }),
  z.strictObject({ kind: z.enum(['concede', 'redo', 'reject']), message: text }),
])
/** `revision` is the request's as you read it, so that you cannot concede more than you saw. */
export const responseBody = z.strictObject({ response, revision: uintSchema(16) })

export const answerBody = z.strictObject({
  accept: z.boolean(),
  /** The case's, as you saw it, so that you answer the response that you read. */
  version: z.int(),
})

export const rulingBody = z.strictObject({
  key: hash,
  /** What the payer gets, up to what was asked. Zero denies the request. */
  amount,
  reasons: text,
  /** The request's, as you judged it. */
  revision: uintSchema(16),
})
export const rulingsBody = z.strictObject({ rulings: z.array(rulingBody).max(100) })
export const rulingResultSchema = z.object({
  key: hash,
  ok: z.boolean(),
  ...errorSchema.partial().shape,
})

export const noteBody = z.strictObject({ message: text })

export const caseStages = [
  'merchant',
  'payer',
  'evaluating',
  'review',
  'executing',
  'closed',
] as const

export const caseDataSchema = z.object({
  nonce: uintSchema(256),
  revision: uintSchema(16),
  /** What the payer asks for. */
  amount,
  /** On a tab, its claim. The rest of the deposit is not at stake. */
  claim: amount.optional(),
  openedAt: time,
  /** When the stage ends by itself. */
  stageEndsAt: time.optional(),
  /** In stage `evaluating`, until when the parties can add to the case before it is read. */
  evaluateAt: time.optional(),
  response: z
    .object({
      kind: z.enum(['concede', 'concedePart', 'redo', 'reject']),
      amount,
      message: z.string(),
    })
    .optional(),
  proposal: z.object({ amount, confidence: z.number(), reasons: z.string() }).optional(),
  decision: z
    .object({
      by: z.enum(['merchant', 'agreement', 'evaluator', 'reviewer']),
      amount,
      reasons: z.string(),
    })
    .optional(),
  /** The transaction that carried the decision out, and what it paid the payer, apart from a tab's unclaimed deposit. */
  execution: z.object({ transactionHash: hash, amount }).optional(),
  /** How it closed: by the decision, by the silence rule, or by something that a party did on chain. */
  outcome: z.enum(['ruled', 'silence', 'lapsed', 'cancelled', 'settled']).optional(),
  /** Why the last attempt to evaluate it, or to carry out its decision, failed. */
  problem: z.string().optional(),
})

export const caseSchema = caseDataSchema.extend({
  key: hash,
  paymentHash: hash,
  paymentInfo,
  /** Who is awaited: the merchant's response, the payer's answer, the evaluator, a reviewer, or the chain. */
  stage: z.enum(caseStages),
  /** The on-chain deadline for a ruling. */
  deadline: time,
  version: z.int(),
})

export const entrySchema = z.object({
  at: time,
  /** Nobody, for what the service or the chain did. */
  actor: addressSchema.optional(),
  type: z.enum([
    'opened',
    'note',
    'evidence',
    'responded',
    'accepted',
    'declined',
    'timedOut',
    'proposed',
    'escalated',
    'decided',
    'executed',
    'published',
    'closed',
    'verdict',
  ]),
  /** Of a response, its kind, and of a decision, whose it is. */
  kind: z.string().optional(),
  /** A party's or a model's own words: show them as text. On `timedOut` it is the stage, and on `closed` the outcome. */
  text: z.string().optional(),
  amount: amount.optional(),
  file: z
    .object({ cid: z.string(), name: z.string(), contentType: z.string(), size: z.int() })
    .optional(),
  /** On a file that is a delivery receipt: whether the merchant signed it for this payment, and what it says. */
  receipt: z.object({ valid: z.boolean(), status: z.int(), bodyDigest: hash }).optional(),
  transactionHash: hash.optional(),
})

export const caseFileSchema = caseSchema.extend({
  timeline: z.array(entrySchema),
  /** What the chain shows now. An award leaves the merchant `held` less the larger of it and `conceded`, before the fee. */
  amounts: paymentSchema.shape.amounts,
  /** The content ids on chain. Only those that are also in the timeline can be fetched here. */
  onChainEvidence: z.array(
    z.object({ cid: z.string(), submitter: addressSchema, submittedAt: time }),
  ),
})

export function listSchema<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item> }> {
  return z.object({ items: z.array(item) })
}

export function pageSchema<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; cursor: z.ZodOptional<z.ZodString> }> {
  return z.object({ items: z.array(item), cursor: z.string().optional() })
}

export type ArbiterInfo = z.output<typeof infoSchema>
export type ArbiterSession = z.output<typeof sessionSchema>
export type PaymentSummary = z.output<typeof paymentSchema>
export type DailyTotals = z.output<typeof daySchema>
export type MerchantResponse = z.output<typeof response>
export type Ruling = z.output<typeof rulingBody>
export type RulingResult = z.output<typeof rulingResultSchema>
export type Case = z.output<typeof caseSchema>
export type CaseEntry = z.output<typeof entrySchema>
export type CaseFile = z.output<typeof caseFileSchema>

export function toWire(value: unknown): string {
  return JSON.stringify(value, (key, item: PaymentInfo | bigint) =>
    typeof item === 'bigint'
      ? `${item}`
      : key === 'paymentInfo'
        ? serializePaymentInfo(item)
        : item,
  )
}
