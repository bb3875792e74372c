import { once } from 'node:events'
import { request } from 'node:http'
import { json } from 'node:stream/consumers'
import { keepRawBody, paid } from '@recourse/merchant/express'
import express from 'express'
import { describe, expect, test } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { gate, serveNode } from '../../support/http.js'
import { eventually, sql } from '../../support/runtime.js'
import { openPaywall, payingFetch, signFor, spent } from '../../support/shop.js'
import { headersOf } from '../../support/stock.js'

const devnet = await useDevnet()

async function open(handlers, { before = [], route = {}, config = {} } = {}) {
  const { paywall } = await openPaywall(devnet, config)
  return serveNode(
    express().all('/', ...before, paid(paywall, { price: '$0.01', ...route }), handlers),
  )
}

describe('a payment is bound to the body with a parser', () => {
  const echo = (req, res) => res.json(req.body)
  const post = (body) => ({ method: 'POST', body, headers: { 'Content-Type': 'application/json' } })
  const large = JSON.stringify({ text: 'x'.repeat(90_000) }, null, 1)

  test.each([
    ['after the paywall', [express.json(), echo], [], large],
    ['before it that keeps the bytes', echo, [express.json({ verify: keepRawBody })], large],
    ['before it that does not', echo, [express.json()], '{"a":1}'],
  ])('%s', async (_name, handlers, before, body) => {
    const url = await open(handlers, { before })
    const response = await payingFetch(devnet)(url, post(body))
    const { present } = await signFor(devnet, url)

    expect([await response.json(), response.receipt?.status]).toEqual([JSON.parse(body), 200])
    expect([
      (await present(url, post('[1]'))).status,
      (await present(url, post('[2]'))).status,
    ]).toEqual([200, 409])
  })
})

test('the Host header cannot change what is priced', async () => {
  const price = ({ url }) => new URL(url).searchParams.get('rows')
  const url = await open(() => {}, { route: { price } })
  const [response] = await once(
    request(`${url}/?rows=9`, { headers: { Host: 'a/?rows=1#' } }).end(),
    'response',
  )

  expect((await json(response)).accepts[0].amount).toBe('9000000')
})

test('a handler that answers after its timeout does no harm', async () => {
  const [late, done] = [gate(), gate()]
  async function handler(_req, res) {
    res.cookie('session', '1')
    await late.opened
    done.open(res.json({ too: 'late' }) === res)
  }
  const response = await payingFetch(devnet)(
    await open(handler, { config: { handlerTimeoutSeconds: 0.2 } }),
  )
  late.open()

  expect([response.status, response.headers.get('Set-Cookie'), await done.opened]).toEqual([
    504,
    null,
    true,
  ])
  expect(await spent(devnet)).toBe(0n)
})

test("earlier middleware's headers stay, and those that would let a CDN share the response go", async () => {
  const before = [(_req, res, next) => res.set('X-Trace', '1') && next()]
  const handler = (_req, res) =>
    res
      .set({ 'CDN-Cache-Control': 'max-age=600', 'Surrogate-Control': 'max-age=600' })
      .send('secret')
  const { headers } = await payingFetch(devnet)(await open(handler, { before }))

  expect(
    ['X-Trace', 'CDN-Cache-Control', 'Surrogate-Control'].map((name) => headers.get(name)),
  ).toEqual(['1', null, null])
})

test.each([
  ['hangs up', (socket) => socket.destroy()],
  ['sends junk', (socket) => socket.write('\x01junk\r\n\r\n')],
])('a payer who reads a stream and then %s is charged', async (_name, leave) => {
  const url = await open((_req, res) => res.type('text/event-stream').write('data: 1\n\n'))
  const { payload } = await signFor(devnet, url)
  const [response] = await once(request(url, { headers: headersOf(payload) }).end(), 'response')
  await once(
    response.on('error', () => {}),
    'data',
  )
  leave(response.socket)

  await eventually(async () =>
    expect(await sql('select state from recourse.sales')).toEqual([{ state: 'served' }]),
  )
  expect(await spent(devnet)).toBe(10_000n)
})
