// Brings the many ways to write one JSON Schema to a single form.

const ALL_TYPES = ['object', 'array', 'string', 'number', 'boolean', 'null']
const FORMAT_ALIASES = { byte: 'base64', url: 'uri' }

/** Follows `$ref`s within `document`. What stands beside one applies too. */
export function dereference(node, document) {
  if (!node?.$ref) return node
  const { $ref, ...rest } = node
  const keys = $ref.split('/').slice(1)
  const target = keys.reduce(
    (parent, key) => parent?.[key.replaceAll('~1', '/').replaceAll('~0', '~')],
    document,
  )
  if (target === undefined) throw new Error(`The document has no ${$ref}.`)
  return { ...dereference(target, document), ...rest }
}

/** The kinds of value that a schema allows, each of one type. One that has a `value` allows only that. */
export function alternativesOf(given, document) {
  const schema = dereference(given ?? true, document)
  if (schema === false) return []
  const { allOf = [], anyOf, oneOf, nullable, ...own } = schema === true ? {} : schema

  const expand = (part) => alternativesOf(part, document)
  const choices = [anyOf, oneOf].filter(Boolean).map((parts) => parts.flatMap(expand))
  const alternatives = [...allOf.map(expand), ...choices].reduce(
    (ones, others) => ones.flatMap((one) => others.flatMap((other) => intersect(one, other))),
    ownAlternatives(own),
  )
  return nullable ? [...alternatives, ...ownAlternatives({ type: 'null' })] : alternatives
}

export const allowsAnything = (schema) =>
  schema === undefined ||
  schema === true ||
  (schema !== false &&
    Object.keys(schema).every((key) =>
      /^(description|title|default|nullable|examples?)$/.test(key),
    ))

const typeOf = (value) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value)

function ownAlternatives(schema) {
  const values = 'const' in schema ? [schema.const] : schema.enum
  if (values) return values.map(alternativeOfValue)

  return [schema.type ?? ALL_TYPES].flat().flatMap((type) => {
    if (type === 'null') return [alternativeOfValue(null)]
    if (type === 'boolean') return [true, false].map(alternativeOfValue)
    return [alternativeOfType(type, schema)]
  })
}

function alternativeOfValue(value) {
  const size = typeof value === 'number' ? value : value?.length
  const type = Number.isInteger(value) ? 'integer' : typeOf(value)
  return {
    ...alternativeOfType(type, {}),
    value,
    ...(size !== undefined && { min: size, max: size }),
  }
}

/** `min` and `max` bound a number, or the length of a string or a list. `rules` are what cannot be ordered. */
function alternativeOfType(type, schema) {
  const base = { type, min: 0, max: Infinity, rules: [], fields: {}, required: [] }
  const rulesOf = (values) =>
    Object.entries(values)
      .filter(([, value]) => value !== undefined)
      .map(
        ([keyword, value]) =>
          `${keyword} ${typeof value === 'object' ? JSON.stringify(value) : value}`,
      )
  const { not, pattern, format, multipleOf, uniqueItems, prefixItems } = schema

  if (type === 'object') {
    const { properties: fields = {}, required = [], additionalProperties: rest } = schema
    const { minProperties: min = 0, maxProperties: max = Infinity, propertyNames } = schema
    const { type: _, ...names } = propertyNames ?? {}
    const rules = rulesOf({ not, propertyNames: allowsAnything(names) ? undefined : names })
    return { ...base, min, max, fields, required, rest, rules }
  }
  if (type === 'array') {
    const { minItems: min = 0, maxItems: max = Infinity, items: rest } = schema
    const rules = rulesOf({ not, uniqueItems: uniqueItems || undefined })
    return { ...base, min, max, rest, rules, fields: { ...prefixItems } }
  }
  if (type === 'string') {
    const { minLength: min = 0, maxLength: max = Infinity } = schema
    const rules = rulesOf({
      not,
      pattern: pattern?.replaceAll('\\/', '/'),
      format: FORMAT_ALIASES[format] ?? format,
    })
    return { ...base, min, max, rules }
  }
  return {
    ...base,
    min: -upperBound(type, negate(schema.minimum), negate(schema.exclusiveMinimum)),
    max: upperBound(type, schema.maximum, schema.exclusiveMaximum),
    rules: rulesOf({ not, multipleOf }),
  }
}

const negate = (bound) => (typeof bound === 'number' ? -bound : bound)

/** OpenAPI 3.0 marks a bound as exclusive with `true`. The bound of a safe integer is as good as none. */
function upperBound(type, inclusive = Infinity, exclusive = false) {
  const limit = exclusive === true ? inclusive : exclusive === false ? Infinity : exclusive
  const justBelow = type === 'integer' ? Math.ceil(limit) - 1 : limit - 1e-9
  const bound = Math.min(inclusive, justBelow)
  return bound >= Number.MAX_SAFE_INTEGER ? Infinity : bound
}

/** Whether every value of the first type is of the second. */
export const isWithinType = (inner, outer) =>
  inner.type === outer.type || (inner.type === 'integer' && outer.type === 'number')

function intersect(one, other) {
  if (!isWithinType(one, other) && !isWithinType(other, one)) return []
  if ('value' in one && 'value' in other && one.value !== other.value) return []

  const both = (a, b) => (a === undefined ? b : b === undefined ? a : { allOf: [a, b] })
  const names = Object.keys({ ...one.fields, ...other.fields })
  return [
    {
      ...one,
      ...other,
      type: isWithinType(one, other) ? one.type : other.type,
      min: Math.max(one.min, other.min),
      max: Math.min(one.max, other.max),
      rules: [...one.rules, ...other.rules],
      required: [...one.required, ...other.required],
      rest: both(one.rest, other.rest),
      fields: Object.fromEntries(
        names.map((name) => [name, both(one.fields[name], other.fields[name])]),
      ),
    },
  ]
}
