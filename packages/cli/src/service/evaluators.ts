// Turns the arbiter's flags and files into its evaluators.
import {
  type ArbiterConfig,
  allOf,
  type DeliveryEvaluator,
  hasContentType,
  hasSize,
  hasStatus,
  matchesJsonSchema,
  modelDeliveryEvaluator,
  modelDisputeEvaluator,
} from '@recourse/arbiter/server'
import { readJsonFile, readTextFile } from '@recourse/client/internal/files'
import { InvalidInputError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import type { Settings } from '../settings.js'

export type EvaluatorOptions = {
  contentType?: string
  jsonSchema?: string
  criteria?: string
  modelJudgesDeliveries?: boolean
}

export function evaluatorsOf(
  options: EvaluatorOptions,
  settings: Settings,
): Pick<ArbiterConfig, 'evaluateDelivery' | 'evaluateDispute'> {
  const { contentType, jsonSchema, criteria, modelJudgesDeliveries } = options
  const endpoint = endpointOf(settings)
  if (!endpoint && (criteria !== undefined || modelJudgesDeliveries))
    throw new InvalidInputError(
      '--criteria and --model-judges-deliveries need MODEL_URL and MODEL_NAME.',
    )
  const model = endpoint && {
    ...endpoint,
    criteria: criteria === undefined ? undefined : readCriteria(criteria),
  }

  const checks: DeliveryEvaluator[] = [hasSize({ min: 1 })]
  if (contentType) checks.push(hasContentType(contentType))
  if (jsonSchema !== undefined) checks.push(matchesSchemaIn(jsonSchema))
  if (model && modelJudgesDeliveries) checks.push(modelDeliveryEvaluator(model))
  return {
    evaluateDelivery: allOf(hasStatus(), ...checks),
    evaluateDispute: model && modelDisputeEvaluator(model),
  }
}

function endpointOf({ MODEL_URL: baseUrl, MODEL_NAME: model, MODEL_API_KEY: apiKey }: Settings) {
  if (baseUrl && model) return { baseUrl, model, apiKey }
  if (baseUrl || model) throw new InvalidInputError('MODEL_URL and MODEL_NAME go together.')
  return undefined
}

/** An empty file would replace the default rule with none. */
function readCriteria(path: string): string {
  const criteria = readTextFile(path)
  checkEncoding(path, criteria)
  if (criteria.trim() === '') throw new InvalidInputError(`${path} is empty.`)
  return criteria
}

function matchesSchemaIn(path: string): DeliveryEvaluator {
  const schema = readJsonFile(path)
  checkEncoding(path, JSON.stringify(schema))
  if (typeof schema !== 'boolean' && (typeof schema !== 'object' || !schema))
    throw new InvalidInputError(`${path} is not a JSON Schema.`)
  try {
    return matchesJsonSchema(schema)
  } catch (cause) {
    throw new InvalidInputError(`${path}: ${describeError(cause)}`, {
      details: 'It must be of draft 2020-12, and so must any "$schema" in it.',
      cause,
    })
  }
}

/** Bytes that are not text are read as U+FFFD, and a verdict would then rest on words that nobody wrote. */
function checkEncoding(path: string, text: string): void {
  if (text.includes('\uFFFD'))
    throw new InvalidInputError(`${path} is not UTF-8 or UTF-16 text.`, {
      details: 'Save it as UTF-8.',
    })
}
