import { Registry } from 'prom-client'
import { expect, test } from 'vitest'
import * as z from 'zod'
import { apiKeyAuth } from './api-keys.js'
import { createApp } from './app.js'
import { HttpError } from './error.js'
import { rateLimit } from './limits.js'
import { bytes, deferredBytes, route } from './route.js'

const KEY = 'a-key-of-some-length'
const withKey = { Authorization: `Bearer ${KEY}` }
const note = z.object({ text: z.string() })

function open(config = {}) {
  const auth = apiKeyAuth([KEY])
  const limits = [rateLimit({ max: 1, of: 'notes', per: 'an hour', shared: true })]
  const routes = [
    route(
      { method: 'post', path: '/notes', summary: '', auth, limits, body: note, result: note },
      async ({ body }) => body,
    ),
    route(
      {
        method: 'put',
        path: '/files/:name',
        summary: '',
        parameters: z.object({ name: z.string() }),
        body: deferredBytes,
        result: bytes,
      },
      async ({ parameters, body: read }) => {
        if (parameters.name !== 'mine') throw new HttpError(403, 'forbidden', 'Not yours.')
        return read()
      },
    ),
  ]
  const app = createApp({
    title: 'Notes',
    routes,
    logger: console,
    metrics: { registry: new Registry(), auth },
    rateLimit: rateLimit({ max: 100, of: 'requests', per: 'a minute', trustProxy: false }),
    maxBytes: 20,
    ...config,
  })
  return {
    app,
    post: (body, headers = withKey) => app.request('/notes', { method: 'POST', body, headers }),
    put: (name, body) => app.request(`/files/${name}`, { method: 'PUT', body, duplex: 'half' }),
  }
}

test.each([{}, { 'Content-Type': 'application/x-www-form-urlencoded' }])(
  'a body is read as JSON with the headers %o',
  async (headers) => {
    const response = await open().post(Buffer.from('{"text":"hi"}'), { ...withKey, ...headers })
    expect(await response.json()).toEqual({ text: 'hi' })
  },
)

test('a request that is too large, has no key or is invalid does not use up a shared limit', async () => {
  const { post } = open()
  const statuses = []
  for (const [body, headers] of [['x'.repeat(21), {}], ['{', {}], ['{'], ['{}'], ['{"text":""}']])
    statuses.push((await post(body, headers)).status)

  expect(statuses).toEqual([413, 401, 400, 400, 200])
  expect(await (await post('{"text":""}')).json()).toEqual({
    error: 'rate_limited',
    message: 'The limit is 1 notes an hour, from everyone.',
  })
})

test('a deferred body is read only if the handler asks, and then within the limit', async () => {
  const { put } = open()
  const stored = await put('mine', '<script>')

  expect((await put('theirs', 'x'.repeat(21))).status).toBe(403)
  expect((await put('mine', 'x'.repeat(21))).status).toBe(413)
  expect(await stored.text()).toBe('<script>')
  expect(Object.fromEntries(stored.headers)).toMatchObject({
    'content-type': 'application/octet-stream',
    'content-disposition': 'attachment',
  })
})

/** A body that sends this many bytes, and then waits for `end`. */
function heldBody(length) {
  let end
  let onRead
  const read = new Promise((resolve) => {
    onRead = resolve
  })
  const chunks = [length, 0, 0, 0].map((size) => new Uint8Array(size))
  const stream = new ReadableStream({
    pull(controller) {
      end = () => controller.close()
      if (chunks.length > 0) controller.enqueue(chunks.shift())
      else onRead()
    },
  })
  return { stream, read, end: () => end() }
}

test('a body that stalls is given up', async () => {
  const response = await open({ bodies: { seconds: 0.02 } }).put('mine', heldBody(1).stream)
  expect([response.status, (await response.json()).error]).toEqual([408, 'request_timeout'])
})

test('over the total, the oldest held upload gives way, though never to a small request', async () => {
  const MIB = 1024 * 1024
  const { put, post } = open({ maxBytes: MIB, bodies: { totalBytes: 2 * (MIB - 128 * 1024) } })
  async function hold() {
    const body = heldBody(MIB)
    const response = put('mine', body.stream)
    await body.read
    return { response, end: body.end }
  }
  const [older, newer] = [await hold(), await hold()]

  expect((await post(JSON.stringify({ text: 'x'.repeat(130_000) }))).status).toBe(200)
  for (let i = 0; i < 3; i++) expect((await put('mine', new Uint8Array(MIB))).status).toBe(200)
  newer.end()
  expect((await (await older.response).json()).error).toBe('overloaded')
  expect((await newer.response).status).toBe(200)
})

test.each([
  ['2001:db8:0:1::1', '2001:db8:0:1:ffff::2', 429],
  ['2001:db8:0:1::1', '2001:db8:0:2::1', 200],
  ['[2001:db8::1]:4000', '[2001:db8::1]:4001', 429],
  ['192.0.2.1:4000', '::ffff:192.0.2.1', 429],
  ['::ffff:192.0.2.1', '::ffff:192.0.2.2', 200],
])('after a request from %s, one from %s gets %i', async (first, second, status) => {
  const { app } = open({
    rateLimit: rateLimit({ max: 1, of: 'requests', per: 'a minute', trustProxy: true }),
  })
  const from = (address) =>
    app.request('/openapi.json', { headers: { 'X-Forwarded-For': address } })
  expect([(await from(first)).status, (await from(second)).status]).toEqual([200, status])
})

test("metrics need a key, and name a route by its pattern and never by the caller's text", async () => {
  const { app, put } = open()
  app.get('*', (_, next) => next())
  await put('private-name', '')
  await app.request('/private-path')
  expect((await app.request('/metrics')).status).toBe(401)

  const text = await (await app.request('/metrics', { headers: withKey })).text()
  expect(text).toContain('_count{route="/files/:name",status="403"} 1')
  expect(text).toContain('_count{route="/metrics",status="401"} 1')
  expect(text).not.toContain('private')
})
