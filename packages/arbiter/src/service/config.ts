import type { Deployment, Token } from '@recourse/core'
import { addressSchema, fetchUrlSchema } from '@recourse/core/internal/input'
import type { FollowOptions, GasOptions, Runtime } from '@recourse/runtime'
import type { Client } from 'viem'
import * as z from 'zod'
import type { DeliveryEvaluator, DisputeEvaluator } from '../evaluators/types.js'

const window = z
  .int()
  .min(1)
  .max(365 * 86_400)

export const optionsSchema = z.object({
  /** The only operators that it serves, with the tab operator of each marketplace. Default: any that names it, and anyone can deploy one. */
  operators: z.array(addressSchema).max(1000).optional(),
  /** It ignores payments below this decimal amount, which cost it as much as any. Default: `'0'`. */
  minPayment: z.string().default('0'),
  /** Who may rule, besides the arbiter's own account. */
  reviewers: z.array(addressSchema).max(1000).default([]),
  /** The merchant's time to respond. Default: a day. Each stage gets at most a quarter of the time that is left. */
  responseSeconds: window.default(86_400),
  /** The payer's time to accept a response. Default: 12 hours. */
  answerSeconds: window.default(43_200),
  /** After a rejection or a declined offer, the time to add to a case before the evaluator reads it. Default: an hour. */
  rebuttalSeconds: z
    .int()
    .min(0)
    .max(30 * 86_400)
    .default(3600),
  /** How long a failing evaluator is retried before a case goes to review. Default: an hour. */
  evaluationSeconds: window.default(3600),
  /** The largest request, as a decimal string, on which an evaluator's ruling is carried out. Default: `'1.00'`. */
  autoRuleLimit: z.string().default('1.00'),
  /** The least confidence for that. Default: 0.9. */
  minConfidence: z.number().min(0).max(1).default(0.9),
  /** For one call of an evaluator. Default: 60. */
  evaluatorTimeoutSeconds: z.number().min(0.1).max(600).default(60),
  /** The first wait after an evaluator or a transaction has failed. It doubles four times. Default: 30. */
  retrySeconds: z.int().min(1).max(3600).default(30),
  /** How long after a process has died its work passes to another. Default: 30. */
  leaseSeconds: z.number().min(1).max(600).default(30),
  /** A Kubo node's API, such as `http://127.0.0.1:5001`. Evidence and reasons are pinned there, which makes them public. */
  kuboUrl: fetchUrlSchema.optional(),
})

export type ArbiterConfig = z.input<typeof optionsSchema> &
  FollowOptions & {
    publicClient: Client
    /** The account that operators name as their arbiter. It pays for gas, and must sign locally. */
    walletClient: Client
    deployment?: Deployment | undefined
    /** The only tokens whose payments it serves. Default: the chain's USDC. */
    tokens?: readonly Token[] | undefined
    /** Default: a status from 200 to 299, and a body. */
    evaluateDelivery?: DeliveryEvaluator | undefined
    /** Without one, every contested case goes to a reviewer. */
    evaluateDispute?: DisputeEvaluator | undefined
    /** Default: `DATABASE_URL`, or PGlite in `.recourse`. */
    runtime?: Runtime | undefined
    gas?: GasOptions | undefined
  }

export type ArbiterPolicy = z.output<typeof optionsSchema>
