import { paid as expressPaid } from '@recourse/merchant/express'
import { paid as honoPaid } from '@recourse/merchant/hono'
import express from 'express'
import { Hono } from 'hono'
import { Challenge, Credential, Receipt } from 'mppx'
import { evm as evmClient, Mppx as MppxClient } from 'mppx/client'
import { privateKeyToAccount } from 'viem/accounts'
import { describe, expect, test } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { serveFetch, serveNode } from '../../support/http.js'
import { peersOn } from '../../support/peers.js'
import { openPaywall, openShop, spent } from '../../support/shop.js'
import { challengeOf, headersOf } from '../../support/stock.js'

const devnet = await useDevnet()
const { accounts, usdc } = devnet
const payTo = accounts.merchant.address
const domain = { name: usdc.name, version: usdc.version }
const PRICE = 10_000n
const WEATHER = { sky: 'clear' }

const balances = async () => [await spent(devnet), await devnet.balanceOf(payTo)]

const weather = () => Response.json(WEATHER)

describe("mppx's client, at our merchant", () => {
  const route = { price: '$0.01', mpp: true }
  const method = evmClient.charge({
    account: privateKeyToAccount(accounts.payer.privateKey),
    authorization: domain,
  })
  const mppx = MppxClient.create({ methods: [method], polyfill: false })

  const challengeAt = async (url, init?) => Challenge.fromResponse(await fetch(url, init))
  const sign = async (challenge) => ({
    Authorization: await method.createCredential({ challenge, context: {} }),
  })
  async function refusalOf(url, headers) {
    const response = await fetch(url, { headers })
    return [response.status, (await response.json()).error]
  }

  test('pays by MPP beside the x402 offers, and gets a receipt', async () => {
    const { url, sales } = await openShop(devnet, { route: { ...route, exact: true } })
    const response = await mppx.fetch(url)

    expect(await response.json()).toEqual(WEATHER)
    const { reference: hash } = Receipt.fromResponse(response)
    expect((await devnet.publicClient.getTransactionReceipt({ hash })).status).toBe('success')
    expect(sales).toMatchObject([{ kind: 'mpp', payer: accounts.payer.address }])
    expect(await balances()).toEqual([PRICE, PRICE])
    expect((await challengeOf(url)).accepts.map(({ scheme }) => scheme)).toEqual([
      'auth-capture',
      'exact',
    ])
    expect((await challengeAt(url)).description).toMatch(/not refundable/)
  })

  test('pays through Hono and Express, and its own Authorization reaches the handler', async () => {
    const { paywall } = await openPaywall(devnet)
    const hono = new Hono().post('/', honoPaid(paywall, route), async (c) =>
      c.json([c.req.header('Authorization'), await c.req.text()]),
    )
    const node = express().post('/', expressPaid(paywall, route), express.text(), (req, res) =>
      res.json([req.get('Authorization'), req.body]),
    )

    for (const url of [await serveFetch(hono.fetch), await serveNode(node)]) {
      const init = { method: 'POST', body: 'hello', headers: { Authorization: 'Bearer ann' } }
      const response = await mppx.fetch(url, init)
      expect(await response.json()).toEqual(['Bearer ann', 'hello'])
      expect(Receipt.fromResponse(response).status).toBe('success')
    }
    expect(await balances()).toEqual([2n * PRICE, 2n * PRICE])
  })

  test('pays for each of several requests at once', async () => {
    const { url } = await openShop(devnet, { route })
    const responses = await Promise.all([1, 2, 3, 4].map(() => mppx.fetch(url)))

    expect(responses.map(({ status }) => status)).toEqual([200, 200, 200, 200])
    expect(await balances()).toEqual([4n * PRICE, 4n * PRICE])
  })

  test('is served once for a credential, by any instance, also after its expiry', async () => {
    const [first, second] = [await openShop(devnet, { route }), await openShop(devnet, { route })]
    const headers = await sign(await challengeAt(first.url))

    expect(await (await fetch(second.url, { headers })).json()).toEqual(WEATHER)
    await devnet.warp(130)
    expect(await (await fetch(first.url, { headers })).json()).toEqual(WEATHER)
    expect([first.sales.length, second.sales.length]).toEqual([0, 1])
    expect(await balances()).toEqual([PRICE, PRICE])
  })

  test('has its response kept from another request, caller or protocol', async () => {
    const { url } = await openShop(devnet, { route: { ...route, exact: true } })
    const { Authorization: credential } = await sign(await challengeAt(url))
    const headers = { 'Payment-Authorization': credential }
    const { type: _, signature, ...authorization } = Credential.deserialize(credential).payload
    const [, accepted] = (await challengeOf(url)).accepts
    const fromChain = headersOf({ x402Version: 2, accepted, payload: { authorization, signature } })
    const used = [409, 'payment_already_used']

    expect((await fetch(url, { headers })).status).toBe(200)
    expect(await refusalOf(`${url}/?city=Oslo`, headers)).toEqual(used)
    expect(await refusalOf(url, { ...headers, Authorization: 'Bearer bob' })).toEqual(used)
    expect(await refusalOf(url, fromChain)).toEqual(used)
  })

  test.each([
    ['fails', () => new Response('no', { status: 500 })],
    ['answers more than can be stored', () => new Response(Buffer.alloc(1024 * 1024 + 1))],
  ])('is not charged by a handler that %s', async (_name, handler) => {
    const { url } = await openShop(devnet, { route, handler })
    const { status, headers } = await mppx.fetch(url)

    expect([status, headers.get('Payment-Receipt')]).toEqual([500, null])
    expect(await balances()).toEqual([0n, 0n])
  })

  test('is refused a challenge that is changed, foreign or expired', async () => {
    const { url, sales } = await openShop(devnet, { route })
    const own = await challengeAt(url)
    const edited = (terms) => ({ ...own, request: { ...own.request, ...terms } })
    const strangers = [
      edited({ amount: '1' }),
      edited({ recipient: accounts.arbiter.address }),
      edited({ currency: accounts.arbiter.address }),
      { ...own, expires: new Date(Date.parse(own.expires) + 1000).toISOString() },
      { ...own, expires: undefined },
      await challengeAt(`${url}/other`),
      await challengeAt((await openShop(devnet, { route: { ...route, price: '$0.001' } })).url),
      await challengeAt((await peersOn(devnet).serveMppx(weather)).url),
    ]
    for (const challenge of strangers)
      expect(await refusalOf(url, await sign(challenge))).toEqual([402, 'invalid_challenge'])

    const headers = await sign(own)
    const { payload } = Credential.deserialize(headers.Authorization)
    const moved = Credential.serialize({ challenge: await challengeAt(url), payload })
    expect(await refusalOf(url, { Authorization: moved })).toEqual([402, 'invalid_challenge'])
    const { payload: cheap } = Credential.deserialize((await sign(strangers[0])).Authorization)
    expect(
      await refusalOf(url, {
        Authorization: Credential.serialize({ challenge: own, payload: cheap }),
      }),
    ).toEqual([402, expect.stringContaining('amount_mismatch')])

    await devnet.warp(130)
    expect(await refusalOf(url, headers)).toEqual([402, 'payment_expired'])
    expect([sales.length, await spent(devnet)]).toEqual([0, 0n])
  })

  test('is told what is wrong with a credential, and buys nothing by HEAD or without `mpp`', async () => {
    const { url, sales } = await openShop(devnet, { route })
    const challenge = await challengeAt(url)
    const headers = await sign(challenge)
    const hollow = Credential.serialize({ challenge, payload: { type: 'hash' } })

    for (const Authorization of ['Payment', 'Payment !', hollow])
      expect(await refusalOf(url, { Authorization })).toEqual([400, 'invalid_payload'])
    const long = `Payment ${'a'.repeat(15_000)}`
    expect(await refusalOf(url, { Authorization: long })).toEqual([431, 'invalid_payload'])
    expect((await challengeAt(url, { method: 'HEAD', headers })).id).not.toBe(challenge.id)

    const plain = await fetch((await openShop(devnet)).url, { headers })
    expect([plain.status, plain.headers.get('WWW-Authenticate')]).toEqual([402, null])
    expect([sales.length, await spent(devnet)]).toEqual([0, 0n])
  })

  test('may pay from a page, and its challenge counts against the size of the headers', async () => {
    const { paywall } = await openPaywall(devnet, { allowedOrigins: ['*'] })
    const guarded = paywall.protect({ ...route, price: `${10n ** 22n}` }, weather)
    const { headers } = await guarded(
      new Request(`http://${'a'.repeat(253)}.test/`, {
        headers: { Origin: 'http://page.test', Authorization: 'Bearer ann' },
      }),
    )
    expect(headers.get('Access-Control-Expose-Headers')).toMatch(
      /WWW-Authenticate, Payment-Receipt/,
    )
    expect(headers.get('WWW-Authenticate').length).toBeLessThan(1000)

    const large = { ...route, extensions: { note: 'x'.repeat(3400) } }
    expect(() => paywall.protect({ ...large, mpp: false }, weather)).not.toThrow()
    expect(() => paywall.protect(large, weather)).toThrow(/headers could reach/)
  })
})
