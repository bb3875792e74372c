import { MAX_TEXT_LENGTH, RecourseError } from '@recourse/core'
import { parseInput } from '@recourse/core/internal/input'
import * as z from 'zod'
import type { EvaluatorOptions } from './types.js'

const words = z.string().transform((text) => text.slice(0, MAX_TEXT_LENGTH))
const weighed = { confidence: z.number().min(0).max(1), reasons: words }

export const verdictSchema = z.object({ pass: z.boolean(), reason: words })
export const proposalSchema = z.discriminatedUnion('ruling', [
  z.object({ ruling: z.enum(['release', 'refund']), ...weighed }),
  z.object({ ruling: z.literal('split'), payerBps: z.int().min(0).max(10_000), ...weighed }),
])

/** An evaluator is foreign code. It has a time limit, and its answer is checked like any input. */
export async function runEvaluator<T>(
  schema: z.ZodType<T>,
  timeoutSeconds: number,
  evaluate: (options: EvaluatorOptions) => unknown,
): Promise<T> {
  const controller = new AbortController()
  let timer: NodeJS.Timeout | undefined
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      reject(new RecourseError(`The evaluator gave no answer in ${timeoutSeconds} s.`))
      controller.abort()
    }, timeoutSeconds * 1000).unref()
  })

  try {
    const answer = await Promise.race([late, evaluate({ signal: controller.signal })])
    return parseInput(schema, answer, "evaluator's answer")
  } finally {
    clearTimeout(timer)
  }
}
