import { createHash } from 'node:crypto'
import { InvalidInputError } from '@recourse/core'
import { describeError, quote } from '@recourse/core/internal/format'
import { Ajv2020 } from 'ajv/dist/2020.js'
import type { Hash } from 'viem'
import type { Delivery, DeliveryEvaluator, DeliveryVerdict } from './types.js'

const verdict = (pass: boolean, reason: string): DeliveryVerdict => ({ pass, reason })

/** Stops at the first that fails, so put the cheap ones first. */
export function allOf(
  ...evaluators: [DeliveryEvaluator, ...DeliveryEvaluator[]]
): DeliveryEvaluator {
  return until(false, evaluators)
}

/** Stops at the first that passes. */
export function anyOf(
  ...evaluators: [DeliveryEvaluator, ...DeliveryEvaluator[]]
): DeliveryEvaluator {
  return until(true, evaluators)
}

function until(decisive: boolean, evaluators: DeliveryEvaluator[]): DeliveryEvaluator {
  return async (delivery, options) => {
    const reasons: string[] = []
    for (const evaluate of evaluators) {
      const result = await evaluate(delivery, options)
      // Anything but the other answer ends it, so that a malformed result never counts as one.
      if (result.pass !== !decisive) return result
      reasons.push(result.reason)
    }
    return verdict(!decisive, reasons.join(' '))
  }
}

/** With no argument, any status from 200 to 299. */
export function hasStatus(...allowed: number[]): DeliveryEvaluator {
  return ({ status }) =>
    verdict(
      allowed.length > 0 ? allowed.includes(status) : status >= 200 && status < 300,
      `The status is ${status}.`,
    )
}

export function hasSize({
  min = 0,
  max = Number.POSITIVE_INFINITY,
}: {
  min?: number
  max?: number
}): DeliveryEvaluator {
  return ({ body: { length } }) =>
    verdict(length >= min && length <= max, `The body has ${length} bytes.`)
}

/** Media types, such as `application/json` or `image/*`. */
export function hasContentType(...allowed: [string, ...string[]]): DeliveryEvaluator {
  return ({ contentType }) => {
    const type = contentType.replace(/;.*/s, '').trim().toLowerCase()
    const forms = [type, type.replace(/\/.*/, '/*')]
    return verdict(
      allowed.some((one) => forms.includes(one.toLowerCase())),
      `The content type is ${quote(type)}.`,
    )
  }
}

/** The body is JSON that fits a schema of draft 2020-12. `true` admits any JSON. */
export function matchesJsonSchema(schema: object | boolean): DeliveryEvaluator {
  const ajv = new Ajv2020({ validateFormats: false, strictTypes: false, strictTuples: false })
  let validate: ReturnType<typeof ajv.compile>
  try {
    validate = ajv.compile(schema)
  } catch (cause) {
    throw new InvalidInputError(`Invalid JSON Schema: ${describeError(cause)}.`, { cause })
  }
  // Its result would be a promise, which is truthy.
  if ('$async' in validate)
    throw new InvalidInputError('Invalid JSON Schema: $async is not supported.')

  return ({ body }) => {
    let json: unknown
    try {
      json = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(body))
    } catch {
      return verdict(false, 'The body is not JSON.')
    }
    if (validate(json)) return verdict(true, 'The body fits the schema.')
    return verdict(
      false,
      `The body does not fit the schema: ${ajv.errorsText(validate.errors, { dataVar: 'body' })}.`,
    )
  }
}

/** The body's SHA-256 is this one, or the one that a function finds for the delivery. */
export function matchesHash(
  expected: Hash | ((delivery: Delivery) => Hash | Promise<Hash>),
): DeliveryEvaluator {
  return async (delivery) => {
    const wanted = typeof expected === 'function' ? await expected(delivery) : expected
    const actual = `0x${createHash('sha256').update(delivery.body).digest('hex')}`
    return verdict(actual === wanted.toLowerCase(), `The body's SHA-256 is ${actual}.`)
  }
}
