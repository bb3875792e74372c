import { InvalidInputError } from '@recourse/core'
import { DrizzleQueryError } from 'drizzle-orm'
import { BaseError, HttpRequestError } from 'viem'
import { expect, test, vi } from 'vitest'
import { answerError, HttpError, httpErrorOf, serverErrorFor } from './error.js'

const SECRET = 'a-secret-key'

function answerTo(cause: unknown) {
  const logger = { info: vi.fn(), warn: vi.fn(), error: vi.fn() }
  return {
    ...(httpErrorOf(cause) ?? serverErrorFor(cause, logger)).toParts(),
    logged: logger.error.mock.calls,
  }
}

test.each([
  ['a TypeError', new TypeError(`Cannot convert ${SECRET}`)],
  ['a RangeError', new RangeError(SECRET)],
  ['a message that looks like frames', new SyntaxError(`x\n    at ${SECRET} (a.js:1:1)`)],
  ['one that viem wraps', new BaseError(SECRET, { cause: new ReferenceError(SECRET) })],
  ['one that Drizzle wraps', new DrizzleQueryError('select', [SECRET], new TypeError(SECRET))],
])('%s is logged as our bug, with frames only, and may be retried', (_, cause) => {
  const { status, headers, body, logged } = answerTo(cause)

  expect([status, headers['Retry-After']]).toEqual([503, '1'])
  expect(body).toMatchObject({ error: 'internal_error' })
  expect(logged[0]?.[0].stack[0]).toMatch(/^at .*error\.test\.ts/)
  expect(JSON.stringify([body, logged])).not.toContain(SECRET)
})

test.each([
  ['a failed fetch', new TypeError('fetch failed', { cause: new Error('ECONNREFUSED') })],
  ['a body that broke off', new TypeError('terminated')],
  ['an RPC that sends no JSON', new HttpRequestError({ url: 'x', cause: new SyntaxError('<') })],
  ['a lost database', new DrizzleQueryError('select', [], new Error('Connection terminated'))],
])('%s is not our bug', (_, cause) => {
  expect(answerTo(cause)).toMatchObject({
    status: 503,
    body: { error: 'not_ready', message: 'The chain or the database cannot be reached.' },
  })
})

test("the caller's own mistake is answered and not logged", () => {
  expect(answerTo(new InvalidInputError('No.'))).toMatchObject({ status: 400, logged: [] })
})

test('a response has the parts of its error', async () => {
  const error = new HttpError(401, 'unauthorized', 'Sign in.', { hint: 1 })
  const response = answerError(error, console)

  expect([response.status, response.headers.get('WWW-Authenticate')]).toEqual([401, 'Bearer'])
  expect(await response.json()).toEqual({ error: 'unauthorized', message: 'Sign in.', hint: 1 })
})
