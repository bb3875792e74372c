import { createWallet } from '@recourse/client'
import { connect } from '@recourse/core'
import { paid as expressPaid } from '@recourse/merchant/express'
import { paid as honoPaid } from '@recourse/merchant/hono'
import { x402Facilitator } from '@x402/core/facilitator'
import { x402ResourceServer } from '@x402/core/server'
import { ExactEvmScheme as FacilitatorScheme } from '@x402/evm/exact/facilitator'
import { ExactEvmScheme as ServerScheme } from '@x402/evm/exact/server'
import { ExactEvmSchemeV1 } from '@x402/evm/exact/v1/facilitator'
import { paymentMiddleware } from '@x402/hono'
import express from 'express'
import { Hono } from 'hono'
import { Challenge, Credential, Receipt } from 'mppx'
import { evm as evmClient, Mppx as MppxClient } from 'mppx/client'
import { evm as evmServer, Mppx as MppxServer } from 'mppx/server'
import { parseAbi, publicActions } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { useDevnet } from '../support/chain.js'
import { serveFetch, serveNode } from '../support/http.js'
import { openPaywall, openShop, spent } from '../support/shop.js'
import { challengeOf, headersOf, NETWORK, stockFacilitatorSigner } from '../support/stock.js'

const devnet = await useDevnet()
const { accounts, usdc, rpcUrl } = devnet
const payTo = accounts.merchant.address
const domain = { name: usdc.name, version: usdc.version }
const PRICE = 10_000n
const WEATHER = { sky: 'clear' }

const balances = async () => [await spent(devnet), await devnet.balanceOf(payTo)]
const setChainId = (id) => devnet.publicClient.request({ method: 'anvil_setChainId', params: [id] })
afterEach(() => setChainId(devnet.chainId))

async function serveExact(handler) {
  const facilitator = new x402Facilitator().register(
    NETWORK,
    new FacilitatorScheme(stockFacilitatorSigner(devnet)),
  )
  const server = new x402ResourceServer({
    verify: (payload, requirements) => facilitator.verify(payload, requirements),
    settle: (payload, requirements) => facilitator.settle(payload, requirements),
    getSupported: async () => facilitator.getSupported(),
  }).register(NETWORK, new ServerScheme())

  const price = { asset: usdc.address, amount: `${PRICE}`, extra: domain }
  const accepts = { scheme: 'exact', network: NETWORK, payTo, price }
  const app = new Hono().get('/', paymentMiddleware({ 'GET /': { accepts } }, server), handler)
  return { url: await serveFetch(app.fetch) }
}

/** Version 1 knows only named networks, so the devnet takes Base Sepolia's chain id. The payer has no deployment there. */
async function serveExactV1(handler) {
  const network = 'base-sepolia'
  await setChainId(84_532)
  function connectAs({ privateKey }) {
    const connection = connect({ network, rpcUrl, privateKey })
    connection.walletClient.pollingInterval = 25
    return connection
  }
  const client = connectAs(accounts.facilitator).walletClient.extend(publicActions)
  const scheme = new ExactEvmSchemeV1({ ...client, getAddresses: () => [client.account.address] })

  const url = await serveFetch(async (request) => {
    const offer = {
      scheme: 'exact',
      network,
      maxAmountRequired: `${PRICE}`,
      resource: request.url,
      description: '',
      mimeType: 'application/json',
      payTo,
      maxTimeoutSeconds: 60,
      asset: usdc.address,
      extra: domain,
    }
    const refuse = (error) =>
      Response.json({ x402Version: 1, error, accepts: [offer] }, { status: 402 })
    const header = request.headers.get('X-PAYMENT')
    if (!header) return refuse('X-PAYMENT header is required')

    const payload = JSON.parse(atob(header))
    const { isValid, invalidReason } = await scheme.verify(payload, offer)
    if (!isValid) return refuse(invalidReason)
    const response = await handler()
    if (!response.ok) return response
    const { success, errorReason } = await scheme.settle(payload, offer)
    return success ? response : refuse(errorReason)
  })
  return { url, config: { ...connectAs(accounts.payer), tokens: [usdc] } }
}

async function transfer({ payload }) {
  const { from, to, value, validAfter, validBefore, nonce, signature } = payload
  const signer = stockFacilitatorSigner(devnet)
  const hash = await signer.writeContract({
    address: usdc.address,
    abi: parseAbi([
      'function transferWithAuthorization(address, address, uint256, uint256, uint256, bytes32, bytes)',
    ]),
    args: [from, to, BigInt(value), BigInt(validAfter), BigInt(validBefore), nonce, signature],
  })
  await signer.waitForTransactionReceipt({ hash })
  return { reference: hash }
}

async function serveMppx(handler, charge = { scope: 'GET /' }) {
  // It prints each settlement that fails.
  const printing = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => printing.mockRestore())
  const method = evmServer.charge({
    currency: usdc.address,
    chainId: devnet.chainId,
    decimals: usdc.decimals,
    authorization: domain,
    recipient: payTo,
    settle: transfer,
  })
  const mppx = MppxServer.create({ methods: [method], secretKey: 'k'.repeat(32) })
  const url = await serveFetch(async (request) => {
    const result = await mppx.evm.charge({ amount: '0.01', ...charge })(request)
    return result.status === 402 ? result.challenge : result.withReceipt(await handler())
  })
  return { url }
}

const walletOf = (config = {}) =>
  createWallet({ ...devnet.connect(accounts.payer), policy: { perDay: '1.00' }, ...config })
const weather = () => Response.json(WEATHER)

describe.each([
  ["upstream's exact server", serveExact, 'exact'],
  ['an x402 v1 server', serveExactV1, 'exact'],
  ['an mppx server', serveMppx, 'mpp'],
])('our fetch, at %s', (_name, serve, scheme) => {
  test('pays once, says that it is final, and books it as paid', async () => {
    const { url, config } = await serve(weather)
    const wallet = walletOf(config)
    const response = await wallet.fetch(url)

    expect(await response.json()).toEqual(WEATHER)
    expect(response.payment).toMatchObject({ scheme, refundable: false, amount: PRICE })
    expect(await balances()).toEqual([PRICE, PRICE])
    expect(await wallet.getHistory()).toMatchObject([{ scheme, status: 'paid', spent: '0.01' }])
  })

  test('signs nothing under requireRefundable', async () => {
    const { url, config } = await serve(weather)
    const { walletClient } = config ?? devnet.connect(accounts.payer)
    const sign = vi.spyOn(walletClient.account, 'signTypedData')
    const deployment = { ...devnet.deployment, chainId: walletClient.chain.id }
    const wallet = walletOf({
      ...config,
      walletClient,
      deployment,
      policy: { requireRefundable: true },
    })

    await expect(wallet.fetch(url)).rejects.toMatchObject({ rules: ['requireRefundable'] })
    expect(sign).not.toHaveBeenCalled()
  })

  test('does not pay twice for an answer that was lost', async () => {
    const handler = vi.fn(weather)
    const { url, config } = await serve(handler)
    async function losesAnswers(request) {
      const response = await fetch(request)
      if (response.ok) throw new TypeError('fetch failed')
      return response
    }
    const wallet = walletOf({ ...config, fetch: losesAnswers, retrySeconds: 5 })

    await expect(wallet.fetch(url)).rejects.toMatchObject({
      name: 'PaymentUnconfirmedError',
      refundRequested: false,
    })
    expect(handler).toHaveBeenCalledOnce()
    expect(await balances()).toEqual([PRICE, PRICE])
    expect(await wallet.getHistory()).toMatchObject([{ status: 'paid' }])
  })

  test('holds the budget for a refused signature until it has lapsed', async () => {
    const { url, config } = await serve(weather)
    const wallet = walletOf(config)
    await setChainId(devnet.chainId)
    await devnet.setPaused(true)
    await setChainId(config?.publicClient.chain.id ?? devnet.chainId)

    // mppx answers 500 when it cannot settle.
    expect(await wallet.fetch(url).catch((error) => error)).toMatchObject(
      scheme === 'mpp'
        ? { status: 500 }
        : { name: 'PaymentRejectedError', reason: expect.stringMatching(/^invalid_/) },
    )
    expect(await wallet.getBudget()).toMatchObject({ remaining: '0.99' })
    await devnet.warp(700)
    expect(await wallet.getBudget()).toMatchObject({ remaining: '1.00' })
    expect(await wallet.getHistory()).toMatchObject([{ status: 'unused' }])
  })
})

test("our fetch keeps its caller's Authorization, and so pays an mppx server by `exact`", async () => {
  const { url } = await serveMppx(weather, {})
  const send = vi.fn(fetch)
  const headers = { Authorization: 'Bearer ann' }
  const response = await walletOf({ fetch: send }).fetch(url, { headers })

  expect([response.status, response.payment.scheme]).toEqual([200, 'exact'])
  expect(send.mock.lastCall[0].headers.get('Authorization')).toBe('Bearer ann')
  expect(await balances()).toEqual([PRICE, PRICE])
})

test('our fetch finds the MPP challenge that it can pay among others, and signs it only once', async () => {
  const { url, sales } = await openShop(devnet, { route: { mpp: true } })
  const headers = { Authorization: 'Bearer ann' }
  const own = Challenge.fromResponse(await fetch(url, { headers }))
  const other = { ...own, method: 'tempo', description: 'Or, Payment by card' }
  const list = ['Basic realm="a"', ...[other, own].map(Challenge.serialize)].join(', ')
  const wallet = walletOf({
    fetch: async (request) =>
      request.headers.has('Payment-Authorization')
        ? fetch(request)
        : new Response(null, { status: 402, headers: { 'WWW-Authenticate': list } }),
  })

  expect(await (await wallet.fetch(url, { headers })).json()).toEqual(WEATHER)
  await expect(wallet.fetch(url, { headers })).rejects.toMatchObject({
    reasons: [expect.stringContaining('method'), expect.stringContaining('signed before')],
  })
  expect([sales.length, ...(await balances())]).toEqual([1, PRICE, PRICE])
})

test('our fetch pays into escrow where `exact` and MPP are offered too', async () => {
  const { url } = await openShop(devnet, { route: { exact: true, mpp: true } })
  const { status, payment } = await walletOf().fetch(url)

  expect([status, payment.scheme, payment.refundable]).toEqual([200, 'auth-capture', true])
  expect(await balances()).toEqual([PRICE, 0n])
})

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
      await challengeAt((await serveMppx(weather)).url),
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
