import { describe, expect, test } from 'vitest'
import { openApiBreaks, routeListBreaks } from '../../support/release/route-breaks.js'

const string = { type: 'string' }
const integer = { type: 'integer' }
const object = (properties, required = []) => ({ type: 'object', properties, required })
const json = (schema) => ({ content: { 'application/json': { schema } } })
const ref = (name) => ({ $ref: `#/components/schemas/${name}` })

const components = {
  schemas: { Named: object({ a: string }, ['a']), Tree: object({ child: ref('Tree') }) },
  securitySchemes: {
    key: { type: 'http', scheme: 'bearer' },
    token: { type: 'http', scheme: 'Bearer' },
  },
}
const route = (operation, path = '/x') => ({
  components,
  paths: { [path]: { post: { responses: { 200: {} }, ...operation } } },
})
const takes = (schema) => route({ requestBody: { required: true, ...json(schema) } })
const gives = (schema) => route({ responses: { 200: json(schema) } })
const query = (parameter) =>
  route({ parameters: [{ name: 'q', in: 'query', schema: string, ...parameter }] })
const withId = (name) =>
  route({ parameters: [{ name, in: 'path', required: true, schema: string }] }, `/x/{${name}}`)

describe('two ways to write one schema pass, in a request and in a response, either way round', () => {
  const safe = { minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER }
  test.for([
    ['a reference', object({ a: string }, ['a']), ref('Named')],
    ['a schema that contains itself', ref('Tree'), object({ child: ref('Tree') })],
    [
      'order',
      object({ a: string, b: integer }, ['a', 'b']),
      object({ b: integer, a: string }, ['b', 'a']),
    ],
    [
      'open objects',
      object({}),
      { type: 'object', additionalProperties: {}, propertyNames: string },
    ],
    ['safe integers', integer, { ...integer, ...safe }],
    ['exclusive bounds', { ...integer, minimum: 1 }, { ...integer, exclusiveMinimum: 0 }],
    ['a list of types', { anyOf: [string, { type: 'null' }] }, { type: ['string', 'null'] }],
    ['nullable', { ...string, nullable: true }, { type: ['null', 'string'] }],
    [
      'constants',
      { oneOf: [{ const: 'a' }, { ...string, const: 'b' }] },
      { ...string, enum: ['b', 'a'] },
    ],
    [
      'allOf',
      object({ a: string, b: string }, ['a']),
      { allOf: [ref('Named'), object({ b: string })] },
    ],
    ['prose', string, { ...string, description: 'A name.', example: 'Ada' }],
  ])('%s', ([, one, other]) => {
    for (const side of [takes, gives]) {
      expect(openApiBreaks(side(one), side(other))).toEqual([])
      expect(openApiBreaks(side(other), side(one))).toEqual([])
    }
  })
})

describe('an addition passes', () => {
  const error = json(ref('Named'))
  test.for([
    [
      'a new route',
      route({}),
      { components, paths: { ...route({}).paths, ...route({}, '/y').paths } },
    ],
    ['a new optional parameter', route({}), query({})],
    ['a renamed path parameter', withId('id'), withId('key')],
    ['a new optional field', takes(object({})), takes(object({ a: string }))],
    ['a wider field', takes({ ...integer, maximum: 5 }), takes({ type: ['number', 'string'] })],
    ['a new choice', takes({ enum: ['a'] }), takes({ enum: ['a', 'b'] })],
    ['a new result field', gives(object({})), gives(object({ a: string }, ['a']))],
    [
      'a response that lists all its fields',
      gives(object({})),
      gives({ ...object({}), additionalProperties: false }),
    ],
    ['a narrower result', gives(string), gives({ enum: ['a'] })],
    [
      'an error with a status of its own',
      route({ responses: { default: error } }),
      route({ responses: { 404: error } }),
    ],
    [
      'a token made optional',
      route({ security: [{ key: [] }] }),
      route({ security: [{}, { key: [] }] }),
    ],
    [
      'a renamed security scheme',
      route({ security: [{ key: [] }] }),
      route({ security: [{ token: [] }] }),
    ],
  ])('%s', ([, old, now]) => {
    expect(openApiBreaks(old, now)).toEqual([])
  })
})

describe('a break fails, with its path', () => {
  const kind = (name, fields = {}) => object({ kind: { const: name }, ...fields }, ['kind'])
  test.for([
    ['query parameter q is gone', query({}), route({})],
    ['query parameter q is now required', query({}), query({ required: true })],
    ['query parameter q is now required', route({}), query({ required: true })],
    [
      'query parameter q had the default "a", and now has "b"',
      query({ schema: { default: 'a' } }),
      query({ schema: { default: 'b' } }),
    ],
    ['body is now required', route({}), takes(string)],
    ['body as application/json is gone', takes(string), route({})],
    ['body.a is gone', takes(object({ a: string })), takes(object({}))],
    ['body.a is now required', takes(object({ a: string })), takes(ref('Named'))],
    ['body no longer accepts "b"', takes({ enum: ['a', 'b'] }), takes({ enum: ['a'] })],
    ['body no longer accepts null', takes({ type: ['string', 'null'] }), takes(string)],
    ['body no longer accepts number', takes({ type: 'number' }), takes(integer)],
    ['body no longer accepts object', takes({}), takes(string)],
    ['body.kind no longer accepts "b"', takes({ oneOf: [kind('a'), kind('b')] }), takes(kind('a'))],
    [
      'body had the maximum 9, and now has 8',
      takes({ ...string, maxLength: 9 }),
      takes({ ...string, maxLength: 8 }),
    ],
    [
      'body had the minimum 0, and now has 1',
      takes({ ...integer, minimum: 0 }),
      takes({ ...integer, exclusiveMinimum: 0 }),
    ],
    ['body now needs the pattern ^a', takes(string), takes({ ...string, pattern: '^a' })],
    [
      'body now refuses unknown fields',
      takes(object({})),
      takes({ ...object({}), additionalProperties: false }),
    ],
    [
      'response 200[].a is gone',
      gives({ type: 'array', items: ref('Named') }),
      gives({ type: 'array', items: object({}) }),
    ],
    ['response 200.a may now be missing', gives(ref('Named')), gives(object({ a: string }))],
    ['response 200 may now be null', gives(string), gives({ type: ['string', 'null'] })],
    ['response 200 may now be "b"', gives({ enum: ['a'] }), gives({ enum: ['a', 'b'] })],
    [
      'response 200 no longer promises the pattern ^a',
      gives({ ...string, pattern: '^a' }),
      gives(string),
    ],
    [
      'response 200.* may now be integer',
      gives({ type: 'object', additionalProperties: string }),
      gives({ type: 'object', additionalProperties: integer }),
    ],
    ['response 200 is gone', route({}), route({ responses: { 201: {}, default: {} } })],
    [
      'response 404.a is gone',
      route({ responses: { default: json(ref('Named')) } }),
      route({ responses: { 404: json(object({})) } }),
    ],
    ['a request with no credentials is now refused', route({}), route({ security: [{ key: [] }] })],
  ])('%s', ([message, old, now]) => {
    expect(openApiBreaks(old, now)).toContain(`POST /x: ${message}`)
  })

  test('a route that is gone', () => {
    expect(openApiBreaks(route({}), route({}, '/y'))).toEqual(['POST /x is gone'])
  })
})

test('a list of routes may grow and rename its parameters, and may not lose a method', () => {
  expect(routeListBreaks(['GET /logs/:hash'], ['GET /new', 'GET /logs/:id'])).toEqual([])
  expect(routeListBreaks(['GET /logs/:hash'], ['PUT /logs/:hash'])).toEqual([
    'GET /logs/:hash is gone',
  ])
})
