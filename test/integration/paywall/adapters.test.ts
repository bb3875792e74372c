import { Readable } from 'node:stream'
import { createPayerClient } from '@recourse/client'
import { paid as expressPaid } from '@recourse/merchant/express'
import { paid as honoPaid } from '@recourse/merchant/hono'
import express from 'express'
import { Hono } from 'hono'
import { describe, expect, test, vi } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { rawRequest, serveFetch, serveNode } from '../../support/http.js'
import { openPaywall, payingFetch, spent } from '../../support/shop.js'

const devnet = await useDevnet()
const route = { price: '$0.01' }
const LARGE = 3 * 1024 * 1024

/** Each framework serves the same behaviours at /p/:name. `gate` resolves when the test lets a stream go on. */
function webResponse(name, body, gate) {
  if (name === 'throw') throw new Error('secret detail')
  if (name === 'echo') return new Response(body)
  if (name === 'large') return new Response(Buffer.alloc(LARGE, 'x'))
  if (/^\d+$/.test(name))
    return new Response(null, { status: Number(name), headers: { Location: '/elsewhere' } })

  async function* chunks() {
    yield Buffer.from('one')
    await gate
    if (name === 'break') throw new Error('broke off')
    yield Buffer.from('two')
  }
  const headers = [
    ['Set-Cookie', 'a=1'],
    ['Set-Cookie', 'b=2'],
    ['Cache-Control', 'public'],
  ]
  return new Response(ReadableStream.from(chunks()), { headers })
}

const frameworks = {
  fetch: (paywall, sold, gate) =>
    serveFetch(
      paywall.protect(route, async (request, sale) => {
        sold(sale)
        return webResponse(request.url.split('/').at(-1), await request.arrayBuffer(), gate)
      }),
    ),
  Hono: (paywall, sold, gate) =>
    serveFetch(
      new Hono()
        .on(['GET', 'POST'], '/p/:name', honoPaid(paywall, route), async (c) => {
          sold(c.var.sale)
          return webResponse(c.req.param('name'), await c.req.arrayBuffer(), gate)
        })
        .onError((_error, c) => c.text('sorry', 200)).fetch,
    ),
  Express: (paywall, sold, gate) =>
    serveNode(
      express()
        .set('env', 'test')
        .all(
          '/p/:name',
          expressPaid(paywall, route),
          express.raw({ type: '*/*' }),
          async ({ params: { name }, body }, res) => {
            sold(res.locals.sale)
            if (name === 'throw') throw Object.assign(new Error('failed'), { stack: 'failed' })
            if (name === 'echo') return res.send(body)
            if (name === 'large')
              return Readable.from(Array(LARGE / 1024).fill('x'.repeat(1024))).pipe(res)
            if (/^\d+$/.test(name))
              return res.writeHead(Number(name), { Location: '/elsewhere' }).end()

            res.cookie('a', '1').cookie('b', '2').set('Cache-Control', 'public').write('one')
            await gate
            if (name === 'break') throw new Error('broke off')
            res.end('two')
          },
        ),
    ),
}

describe.each(Object.entries(frameworks))('with %s', (_name, start) => {
  async function open() {
    const sales = []
    let proceed
    const gate = new Promise((resolve) => {
      proceed = resolve
    })
    const url = await start((await openPaywall(devnet)).paywall, (sale) => sales.push(sale), gate)
    return {
      url,
      sales,
      proceed,
      buy: (name, init?) => payingFetch(devnet)(`${url}/p/${name}`, init),
    }
  }

  test('the handler never runs unpaid, however the URL is written', async () => {
    const { url, sales } = await open()
    const attempts = [
      ['HEAD', '/p/a'],
      ['GET', '/p/a%2Fb'],
      ['GET', '//p/a'],
      ['GET', '/p/%zz'],
      ['GET', '/P/a/'],
      ['GET', '/x/../p/a'],
    ]

    for (const [method, path] of attempts) {
      expect([400, 402, 404], `${method} ${path}`).toContain(
        (await rawRequest(url, method, path)).status,
      )
    }
    expect((await rawRequest(url, 'HEAD', '/p/a')).status).toBe(402)
    expect(sales).toEqual([])
  })

  test.each([
    [200, 10_000n],
    [204, 10_000n],
    [302, 10_000n],
    [404, 0n],
    [500, 0n],
  ])('status %i costs %s units', async (status, cost) => {
    const { buy, sales } = await open()
    const response = await buy(status)

    expect(response.status).toBe(status)
    expect(sales.map(({ paymentHash }) => paymentHash)).toEqual([response.payment.paymentHash])
    expect(response.headers.has('Payment-Refund')).toBe(cost === 0n)
    expect(await spent(devnet)).toBe(cost)
  })

  test('a handler that throws is refunded, and its error stays private', async () => {
    const response = await (await open()).buy('throw')

    expect(response.status).toBe(500)
    expect(await response.text()).not.toContain('secret detail')
    expect(await spent(devnet)).toBe(0n)
  })

  test('binary and large bodies arrive whole', async () => {
    const { buy } = await open()
    const body = Uint8Array.from({ length: 256 }, (_, index) => index)
    const echoed = await buy('echo', {
      method: 'POST',
      body,
      headers: { 'Content-Type': 'application/octet-stream' },
    })

    expect(new Uint8Array(await echoed.arrayBuffer())).toEqual(body)
    expect((await (await buy('large')).arrayBuffer()).byteLength).toBe(LARGE)
  })

  test('a response streams, with its headers', async () => {
    const { buy, proceed } = await open()
    const response = await buy('stream')
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader()

    expect((await reader.read()).value).toBe('one')
    proceed()
    expect((await reader.read()).value).toBe('two')
    expect(response.headers.getSetCookie()).toHaveLength(2)
    expect(response.headers.get('Cache-Control')).toBe('private')
    expect(await spent(devnet)).toBe(10_000n)
  })

  test('a stream that the handler breaks off is refunded, and one that the payer hangs up on is not', async () => {
    const { buy, proceed } = await open()
    const abandoned = (await buy('stream')).body.getReader()
    await abandoned.read()
    await abandoned.cancel()
    const broken = await buy('break')
    expect(await spent(devnet)).toBe(20_000n)

    proceed()
    await broken.text().catch(() => {})
    await vi.waitUntil(async () => (await spent(devnet)) < 20_000n, 30_000)
    const state = await createPayerClient(devnet).payment.getState(broken.payment.paymentInfo)
    expect([state.status, await spent(devnet)]).toEqual(['refunded', 10_000n])
  })
})
