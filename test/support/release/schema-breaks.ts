import { isDeepStrictEqual } from 'node:util'
import { allowsAnything, alternativesOf, dereference, isWithinType } from './json-schema.js'

const show = (kind) => ('value' in kind ? JSON.stringify(kind.value) : kind.type)

/**
 * Compares the schemas of two documents, as `compare(old, now, path)`. A request must accept all that it did, and a
 * response must promise all that it did.
 */
export function createSchemaComparison(oldDocument, nowDocument, side: 'request' | 'response') {
  const isRequest = side === 'request'
  /** Puts the side that makes a value before the side that takes it. It is its own inverse. */
  const inOrder = (old, now) => (isRequest ? [old, now] : [now, old])
  const underWay = []

  function compare(old, now, path) {
    if (allowsAnything(old) && allowsAnything(now)) return defaultBreaks(old, now, path)
    // A schema may contain itself.
    if (underWay.some((pair) => pair.old === old && pair.now === now)) return []

    underWay.push({ old, now })
    const [made, taken] = inOrder(
      alternativesOf(old, oldDocument),
      alternativesOf(now, nowDocument),
    )
    const found = made.flatMap((kind) => {
      const attempts = taken
        .filter((other) => isSameKind(kind, other))
        .map((other) => compareKinds(kind, other, path))
      const lost = `${path} ${isRequest ? 'no longer accepts' : 'may now be'} ${show(kind)}`
      return attempts.sort((a, b) => a.length - b.length)[0] ?? [lost]
    })
    underWay.pop()
    return [...new Set(found), ...defaultBreaks(old, now, path)]
  }

  function defaultBreaks(old, now, path) {
    const was = dereference(old, oldDocument)?.default
    const is = dereference(now, nowDocument)?.default
    if (!isRequest || was === undefined || isDeepStrictEqual(was, is)) return []
    return [
      `${path} had the default ${JSON.stringify(was)}, and now has ${JSON.stringify(is) ?? 'none'}`,
    ]
  }

  const isSameKind = (made, taken) =>
    isWithinType(made, taken) && (!('value' in taken) || isDeepStrictEqual(made.value, taken.value))

  function compareKinds(made, taken, path) {
    const [old, now] = inOrder(made, taken)
    const meets = (rule) =>
      made.rules.includes(rule) ||
      ('value' in made && rule.startsWith('pattern ') && new RegExp(rule.slice(8)).test(made.value))

    return [
      ...(made.min < taken.min
        ? [`${path} had the minimum ${old.min}, and now has ${now.min}`]
        : []),
      ...(made.max > taken.max
        ? [`${path} had the maximum ${old.max}, and now has ${now.max}`]
        : []),
      ...taken.rules
        .filter((rule) => !meets(rule))
        .map((rule) => `${path} ${isRequest ? 'now needs' : 'no longer promises'} the ${rule}`),
      ...compareFields(old, now, path),
      ...compareRest(old, now, path),
    ]
  }

  function compareFields(old, now, parent) {
    const names = new Set([...Object.keys(old.fields), ...old.required, ...now.required])
    return [...names].flatMap((name) => {
      const path = `${parent}.${name}`
      const [was, is] = [old, now].map(({ required }) => required.includes(name))
      if (name in old.fields && !(name in now.fields)) return [`${path} is gone`]
      if (isRequest && is && !was) return [`${path} is now required`]
      if (!isRequest && was && !is) return [`${path} may now be missing`]
      return name in old.fields ? compare(old.fields[name], now.fields[name], path) : []
    })
  }

  /** The items of a list, or the fields of an object that have no name in the schema. */
  function compareRest(old, now, path) {
    if (old.type === 'array') return compare(old.rest, now.rest, `${path}[]`)
    // A response may always gain fields.
    if (old.rest === false) return []
    if (now.rest === false && isRequest) return [`${path} now refuses unknown fields`]
    if (now.rest === false) return allowsAnything(old.rest) ? [] : [`${path}.* is gone`]
    return compare(old.rest, now.rest, `${path}.*`)
  }

  return compare
}
