import { dereference } from './json-schema.js'
import { createSchemaComparison } from './schema-breaks.js'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch']

/** The names of a path's parameters never reach the wire. */
const withoutNames = (route) => route.replace(/(?<=\/)(\{[^}]+\}|:\w+)/g, '*')

/** For a server that had no OpenAPI document. A route is a method and a path, as in `GET /logs/:hash`. */
export function routeListBreaks(released, current) {
  const served = current.map(withoutNames)
  return released
    .filter((route) => !served.includes(withoutNames(route)))
    .map((route) => `${route} is gone`)
}

/** What a client of the `released` OpenAPI document would lose with the `current` one. */
export function openApiBreaks(released, current) {
  const compareRequest = createSchemaComparison(released, current, 'request')
  const compareResponse = createSchemaComparison(released, current, 'response')
  const served = operationsOf(current)

  return [...operationsOf(released)].flatMap(([key, old]) => {
    const now = served.get(key)
    if (!now) return [`${old.route} is gone`]
    return [
      ...securityBreaks(old.security, now.security),
      ...parameterBreaks(old.parameters, now.parameters, compareRequest),
      ...bodyBreaks(old.body, now.body, compareRequest),
      ...responseBreaks(old.responses, now.responses, compareResponse),
    ].map((text) => `${old.route}: ${text}`)
  })
}

function operationsOf(document) {
  const follow = (node) => dereference(node, document)
  /** A scheme is known by what a client sends for it, and not by its name. */
  function credentialOf(name) {
    const scheme = follow(document.components.securitySchemes[name])
    return (scheme.scheme ?? `${scheme.type} ${scheme.in} ${scheme.name}`).toLowerCase()
  }

  const operations = new Map()
  for (const [path, item] of Object.entries(document.paths)) {
    const keyOf = ({ in: place, name }) => {
      if (place === 'path') return path.split('/').indexOf(`{${name}}`)
      return `${place} ${place === 'header' ? name.toLowerCase() : name}`
    }
    for (const method of METHODS.filter((name) => item[name])) {
      const { parameters = [], requestBody, responses, security = document.security } = item[method]
      const route = `${method.toUpperCase()} ${path}`
      const all = [...(item.parameters ?? []), ...parameters].map(follow)
      operations.set(withoutNames(route), {
        route,
        security: (security?.length ? security : [{}]).map((way) =>
          Object.keys(way).map(credentialOf),
        ),
        parameters: Object.fromEntries(all.map((parameter) => [keyOf(parameter), parameter])),
        body: follow(requestBody),
        responses: Object.fromEntries(
          Object.entries(responses).map(([status, response]) => [status, follow(response)]),
        ),
      })
    }
  }
  return operations
}

function securityBreaks(oldWays, nowWays) {
  return oldWays
    .filter((sent) => !nowWays.some((needed) => needed.every((each) => sent.includes(each))))
    .map((sent) => `a request with ${sent.join(' and ') || 'no'} credentials is now refused`)
}

function parameterBreaks(olds, nows, compare) {
  return Object.keys({ ...olds, ...nows }).flatMap((key) => {
    const [old, now] = [olds[key], nows[key]]
    const path = `${(old ?? now).in} parameter ${(old ?? now).name}`
    if (!now) return [`${path} is gone`]
    if (now.required && !old?.required) return [`${path} is now required`]
    return old ? compare(old.schema, now.schema, path) : []
  })
}

function bodyBreaks(old, now, compare) {
  if (now?.required && !old?.required) return ['body is now required']
  return contentBreaks(old, now, 'body', compare)
}

/** An error that has come to have a status of its own must still be what `default` promised. */
function responseBreaks(olds, nows, compare) {
  const isError = (status) => !/^[123]/.test(status)
  const answerTo = (responses, status) =>
    responses[status] ??
    responses[`${status[0]}XX`] ??
    (isError(status) ? responses.default : undefined)
  const listsErrors = Object.keys(nows).some(isError)

  return Object.keys({ ...olds, ...nows }).flatMap((status) => {
    const [old, now] = [answerTo(olds, status), answerTo(nows, status)]
    if (now) return contentBreaks(old, now, `response ${status}`, compare)
    return status === 'default' && listsErrors ? [] : [`response ${status} is gone`]
  })
}

function contentBreaks(old, now, path, compare) {
  const bare = (type) => type.split(';')[0]
  return Object.entries(old?.content ?? {}).flatMap(([type, { schema }]) => {
    const [, media] =
      Object.entries(now?.content ?? {}).find(([other]) => bare(other) === bare(type)) ?? []
    if (!media) return [`${path} as ${type} is gone`]
    // Text and bytes have no structure, however a generator describes them.
    return type.includes('json') ? compare(schema, media.schema, path) : []
  })
}
