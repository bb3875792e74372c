import { createWallet } from '@recourse/client'
import { Challenge } from 'mppx'
import { describe, expect, test, vi } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { peersOn } from '../../support/peers.js'
import { openShop, spent } from '../../support/shop.js'

const devnet = await useDevnet()
const { accounts } = devnet
const payTo = accounts.merchant.address
const PRICE = 10_000n
const WEATHER = { sky: 'clear' }

const balances = async () => [await spent(devnet), await devnet.balanceOf(payTo)]
const { serveExact, serveExactV1, serveMppx, setChainId } = peersOn(devnet)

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
