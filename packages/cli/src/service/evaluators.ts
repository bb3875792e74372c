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
import { readJsonFile, readTextFile } from '@recourse/client/internal'
import { InvalidInputError } from '@recourse/core'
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
  if (!endpoint && (criteria || modelJudgesDeliveries))
    throw new InvalidInputError(
      '--criteria and --model-judges-deliveries need MODEL_URL and MODEL_NAME.',
    )
  const model = endpoint && { ...endpoint, criteria: criteria && readTextFile(criteria) }

  const checks: DeliveryEvaluator[] = [hasSize({ min: 1 })]
  if (contentType) checks.push(hasContentType(contentType))
  if (jsonSchema) checks.push(matchesJsonSchema(readSchema(jsonSchema)))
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

function readSchema(path: string): object | boolean {
  const schema = readJsonFile(path)
  if (typeof schema === 'boolean' || (typeof schema === 'object' && schema)) return schema
  throw new InvalidInputError(`${path} is not a JSON Schema.`)
}
