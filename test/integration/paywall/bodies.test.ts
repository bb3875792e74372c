import { once } from 'node:events'
import { request } from 'node:http'
import { text } from 'node:stream/consumers'
import { paid as expressPaid } from '@recourse/merchant/express'
import { paid as honoPaid } from '@recourse/merchant/hono'
import express from 'express'
import { Hono } from 'hono'
import { describe, expect, onTestFinished, test } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { serveFetch, serveNode } from '../../support/http.js'
import { openPaywall, payingFetch, signFor, spent } from '../../support/shop.js'
import { headersOf, stockPayload } from '../../support/stock.js'

const devnet = await useDevnet()

/** Each answers with the body that its handler has read. */
const frameworks = {
  fetch: (paywall, route) =>
    serveFetch(paywall.protect(route, async (request) => new Response(await request.text()))),
  Hono: (paywall, route) =>
    serveFetch(
      new Hono().all('/', honoPaid(paywall, route), async (c) => c.text(await c.req.text())).fetch,
    ),
  Express: (paywall, route) =>
    serveNode(
      express().all('/', expressPaid(paywall, route), async (req, res) =>
        res.send(await text(req)),
      ),
    ),
}

/** Starts a POST whose body the test writes. */
function startUpload(url, headers) {
  const upload = request(url, { method: 'POST', headers }).on('error', () => {})
  onTestFinished(() => upload.destroy())
  upload.flushHeaders()
  const answer = once(upload, 'response').then(async ([response]) => [
    response.statusCode,
    await text(response),
  ])
  answer.catch(() => {})
  return { upload, answer }
}

describe.each(Object.entries(frameworks))('with %s', (_name, start) => {
  async function open(route = {}, config = {}) {
    return start((await openPaywall(devnet, config)).paywall, { price: '$0.01', ...route })
  }
  const sign = async (url) => headersOf(await stockPayload(devnet, devnet.accounts.payer, url))

  test('what cannot be a payment, or states too long a body, is answered before its body comes', async () => {
    const url = await open()
    const empty = headersOf({ ...(await signFor(devnet, url)).payload, payload: {} })
    const tooLong = { ...(await sign(url)), 'Content-Length': 11 * 1024 * 1024 }

    expect((await startUpload(url, empty).answer)[0]).toBe(402)
    expect((await startUpload(url, tooLong).answer)[0]).toBe(413)
  })

  test('a body in one-byte chunks reaches the price and the handler whole', async () => {
    const body = 'abcdefghij'.repeat(2000)
    const price = async (request) => (['', body].includes(await request.text()) ? '$0.01' : '$9')
    const url = await open({ price })
    const { upload, answer } = startUpload(url, await sign(url))

    for (const byte of body) upload.write(byte)
    upload.end()

    expect(await answer).toEqual([200, body])
  })

  test('an upload that never ends is cut off to make room for a payer', async () => {
    const url = await open({ maxRequestBytes: 1_000_000 }, { maxBufferedBytes: 1_000_000 })
    const { upload, answer } = startUpload(url, await sign(url))
    await new Promise((resolve) => upload.write('x'.repeat(900_000), resolve))
    const body = 'y'.repeat(900_000)

    // The first may come before the server has read the other.
    let cutOff
    answer.then((result) => (cutOff = result))
    let bought = 0n
    for (; !cutOff && bought < 20n; bought++)
      expect(await (await payingFetch(devnet)(url, { method: 'POST', body })).text()).toBe(body)

    expect(cutOff).toEqual([503, expect.stringContaining('Too many uploads')])
    expect(await spent(devnet)).toBe(bought * 10_000n)
  })
})
