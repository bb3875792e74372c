import { relayThrough, release, setDelegate } from '@recourse/core'
import { declareDiscoveryExtension } from '@x402/extensions/bazaar'
import { wrapFetchWithPayment } from '@x402/fetch'
import { describe, expect, test } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { serveFetch } from '../../support/http.js'
import { openPaywall, openShop, payingFetch, signFor, spent, stateOf } from '../../support/shop.js'
import { challengeOf, stockClient } from '../../support/stock.js'

const devnet = await useDevnet()
const { accounts } = devnet

test('a price and a receiver may depend on the request, and a receiver must have made the key its delegate', async () => {
  const [seller, stranger] = [
    await devnet.createAccount({ eth: '1' }),
    await devnet.createAccount(),
  ]
  await setDelegate(devnet.connect(seller).walletClient, {
    operatorAddress: devnet.operators.marketplace,
    delegate: accounts.merchant.address,
    allowed: true,
  })
  const route = {
    price: async (request) => `0.0${(await request.json()).rows}`,
    receiver: (request) => request.headers.get('X-Seller'),
  }
  const { url, errors } = await openShop(devnet, {
    route,
    handler: async (request) => Response.json(await request.json()),
  })
  const buy = (rows, { address }) =>
    payingFetch(devnet)(url, {
      method: 'POST',
      body: JSON.stringify({ rows }),
      headers: { 'X-Seller': address },
    })

  const response = await buy(3, seller)
  expect(await response.json()).toEqual({ rows: 3 })
  expect(response.payment.paymentInfo).toMatchObject({
    maxAmount: 30_000n,
    receiver: seller.address,
  })
  expect([(await buy(3, stranger)).status, (await buy('x', seller)).status]).toEqual([500, 500])
  expect(errors.map(({ error }) => error)).toEqual([
    expect.stringMatching(/nor its delegate/),
    expect.stringMatching(/not a decimal number/),
  ])
  expect(await spent(devnet)).toBe(30_000n)
})

test('a token with 18 decimals and the name USD₮0, and a description in Japanese, arrive exactly', async () => {
  const token = await devnet.deployToken({ name: 'USD₮0', decimals: 18 }, accounts.payer.address)
  const route = { price: '0.100000000000000001', description: '東京の天気 🌦️' }
  const { url } = await openShop(devnet, { config: { token }, route })

  expect(await challengeOf(url)).toMatchObject({
    resource: { description: route.description },
    accepts: [{ amount: '100000000000000001', extra: { name: 'USD₮0' } }],
  })
  expect(
    (await wrapFetchWithPayment(fetch, stockClient(devnet, accounts.payer, token.address))(url))
      .status,
  ).toBe(200)
  expect((await payingFetch(devnet, { tokens: [token] })(url)).status).toBe(200)
  expect(await devnet.balanceOf(accounts.payer.address, token)).toBe(999_799_999_999_999_999_998n)
})

test('headers fit in 8 kB, or the route fails at set-up', async () => {
  const { paywall } = await openPaywall(devnet)
  const protect = (route) => paywall.protect({ price: '1', ...route }, () => new Response())
  const example = (length) =>
    declareDiscoveryExtension({ output: { example: { text: 'x'.repeat(length) } } })

  expect(() => protect({ description: 'x'.repeat(5000) })).toThrow(/description: .*500/)
  expect(() => protect({ transferMethods: Array(12).fill('eip3009') })).toThrow(/transferMethods/)
  expect(() => protect({ extensions: example(5000) })).toThrow(
    /headers could reach \d+ bytes, and the limit is 8192/,
  )

  const fullest = {
    description: '天'.repeat(300),
    transferMethods: ['eip3009', 'permit2'],
    exact: true,
    extensions: example(100),
  }
  const { headers } = await fetch(`${await serveFetch(protect(fullest))}/?q=${'x'.repeat(7000)}`)
  expect(headers.get('PAYMENT-REQUIRED').length).toBeGreaterThan(2000)
  expect([...headers].join().length).toBeLessThan(4096)
})

describe('a handler that reports what it used', () => {
  const relay = relayThrough(devnet.connect(accounts.facilitator).walletClient)
  const confirm = ({ paymentInfo }) =>
    release(devnet.connect(accounts.payer).walletClient, { paymentInfo, relay })

  const whole = (amount) => (_request, sale) => {
    sale.use(amount)
    return new Response('rows')
  }
  function streamed(_request, sale) {
    async function* tokens() {
      for (const count of [1n, 2n, 3n]) {
        sale.use(1000n * count)
        yield Buffer.from('token')
      }
    }
    return new Response(ReadableStream.from(tokens()), {
      headers: { 'Content-Type': 'text/event-stream' },
    })
  }

  test.each([
    ['before it answers', whole('$0.003')],
    ['as it streams', streamed],
  ])('%s is paid that much, and the payer gets the rest', async (_name, handler) => {
    const response = await payingFetch(devnet)((await openShop(devnet, { handler })).url)
    await response.text()
    await confirm(response.payment)

    expect([await spent(devnet), await devnet.balanceOf(accounts.merchant.address)]).toEqual([
      3000n,
      3000n,
    ])
  })

  test.each([
    ['nothing', 0n, 200],
    ['more than the price', '0.02', 500],
  ])('as %s is refunded at once', async (_name, amount, status) => {
    const response = await payingFetch(devnet)(
      (await openShop(devnet, { handler: whole(amount) })).url,
    )

    expect([response.status, (await stateOf(devnet, response.payment)).status]).toEqual([
      status,
      'refunded',
    ])
  })
})

describe('a grant', () => {
  test('runs the handler for free, and a payer who pays is served too', async () => {
    const route = { grant: (request) => request.headers.get('X-Member') === 'yes' }
    const { url, sales } = await openShop(devnet, { route })
    const free = await fetch(url, { headers: { 'X-Member': 'yes' } })

    expect([free.status, free.headers.get('Cache-Control'), (await fetch(url)).status]).toEqual([
      200,
      'private',
      402,
    ])
    await payingFetch(devnet)(url)
    expect(sales.map(({ kind }) => kind)).toEqual(['granted', 'escrow'])
  })

  async function openTier(options = {}) {
    const { paywall } = await openPaywall(devnet)
    const buyer = (request) => request.headers.get('X-Buyer')
    const grant = paywall.freeTier({
      name: 'trial',
      perBuyer: 2,
      total: 3,
      periodSeconds: 2 ** 31 - 1,
      buyer,
      ...options,
    })
    const url = await serveFetch(paywall.protect({ price: '$0.01', grant }, () => new Response()))
    return async (name?) => (await fetch(url, { headers: name ? { 'X-Buyer': name } : {} })).status
  }

  test('of a free tier keeps to the limit for each buyer and for all, across instances', async () => {
    const instances = [await openTier(), await openTier()]
    const rush = await Promise.all(Array.from({ length: 8 }, (_, i) => instances[i % 2]('ann')))
    const restarted = await openTier()

    expect(rush.filter((status) => status === 200)).toHaveLength(2)
    expect([
      await restarted(),
      await restarted('ann'),
      await restarted('bo'),
      await restarted('cy'),
    ]).toEqual([402, 402, 200, 402])
  })

  test('of a free tier starts again in the next period', async () => {
    const ask = await openTier({ perBuyer: 1, periodSeconds: 1 })
    await expect.poll(() => ask('ann'), { timeout: 60_000, interval: 1 }).toBe(402)
    await expect.poll(() => ask('ann'), { timeout: 60_000 }).toBe(200)
  })
})

describe("upstream's hooks", () => {
  test('run in order, see the response, and hear of a failure', async () => {
    const handler = (request) =>
      new Response('body', { status: request.url.endsWith('/bad') ? 500 : 200 })
    const { url, paywall } = await openShop(devnet, { handler })
    const calls = []
    paywall.x402
      .onBeforeVerify(
        async ({ transportContext }) => void calls.push(transportContext.request.path),
      )
      .onAfterSettle(
        async ({ phase, result, transportContext }) =>
          void calls.push(`${phase} ${result.success} ${transportContext.responseBody}`),
      )
      .onVerifiedPaymentCanceled(
        async ({ reason, responseStatus }) => void calls.push(`${reason} ${responseStatus}`),
      )
    await payingFetch(devnet)(`${url}/good`)
    await payingFetch(devnet)(`${url}/bad`)

    const funded = 'before-handler true undefined'
    expect(calls).toEqual([
      '/good',
      funded,
      'after-handler true body',
      '/bad',
      funded,
      'handler_failed 500',
    ])
  })

  test.each([
    ['onBeforeVerify', undefined, 402, 0],
    ['onBeforeSettle', 'before-handler', 402, 0],
    ['onBeforeSettle', 'after-handler', 500, 1],
  ])('%s can abort in phase %s, and nothing is charged', async (hook, when, status, runs) => {
    const { url, paywall, sales } = await openShop(devnet)
    paywall.x402[hook](async ({ phase }) =>
      phase === when ? { abort: true, reason: 'not_today' } : undefined,
    )
    const response = await (await signFor(devnet, url)).present()

    expect([response.status, (await response.json()).error]).toEqual([status, 'not_today'])
    expect([sales.length, await spent(devnet)]).toEqual([runs, 0n])
  })

  test('cannot declare a payment made', async () => {
    const { url, paywall, sales } = await openShop(devnet)
    const result = { success: true, transaction: '', network: 'eip155:31337' }
    paywall.x402.onSettleFailure(async () => ({ recovered: true, result }))

    expect((await (await signFor(devnet, url, accounts.arbiter)).present()).status).toBe(402)
    expect(sales).toEqual([])
  })
})
