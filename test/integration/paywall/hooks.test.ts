import { decodePaymentRequiredHeader } from '@x402/core/http'
import { describe, expect, test, vi } from 'vitest'
import { USDC, useDevnet } from '../../support/chain.js'
import { pauseMining } from '../../support/faults.js'
import { forward, gate, serveFetch } from '../../support/http.js'
import { eventually } from '../../support/runtime.js'
import { openSale, PRICE } from '../../support/schemes.js'
import { openShop, payingFetch, spent } from '../../support/shop.js'
import { obliging, openTabShop, refusalOf, TICK, tabAt } from '../../support/tabs.js'

const devnet = await useDevnet()
const { payer, merchant } = devnet.accounts
const PAID = ['escrow', 'tab', 'exact']

describe('admit', () => {
  test.each(PAID)(
    'is told who pays for what, and its refusal costs the payer nothing (%s)',
    async (kind) => {
      const { url, paywall, present, cost, sales } = await openSale(devnet, kind)
      const admit = vi.fn(() => ({ reason: 'not_verified', message: 'Verify your address first.' }))
      paywall.use({ admit })

      const response = await present(`${url}/forecast`)

      expect(response.status).toBe(402)
      expect(await response.json()).toMatchObject({
        error: 'not_verified',
        message: 'Verify your address first.',
      })
      expect(admit.mock.calls).toMatchObject([
        [
          {
            kind,
            payer: payer.address,
            price: PRICE,
            receiver: merchant.address,
            request: { method: 'GET', url: { pathname: '/forecast' } },
          },
        ],
      ])
      expect([sales, await cost()]).toEqual([[], 0n])
    },
  )

  test.each(PAID)('cannot keep a response from a payer who has paid for it (%s)', async (kind) => {
    const { paywall, present, cost } = await openSale(devnet, kind, { handler: obliging })
    const first = await (await present()).text()

    paywall.use({ admit: () => false })

    expect([await (await present()).text(), await cost()]).toEqual([first, PRICE])
  })

  test.each(['escrow', 'exact'])(
    'cannot tell a payer that nothing is charged while their first try is being funded (%s)',
    async (kind) => {
      const { paywall, present, cost, sales } = await openSale(devnet, kind)
      const [entered, leave] = [gate(), gate()]
      paywall.use({ admit: vi.fn(() => false).mockReturnValueOnce(true) })
      paywall.x402.onBeforeVerify(
        vi.fn().mockImplementationOnce(() => entered.open() ?? leave.opened),
      )

      const first = present()
      await entered.opened
      const retry = await present()
      leave.open()

      expect([(await first).status, retry.status]).toEqual([200, 200])
      expect([sales.length, await cost()]).toEqual([1, PRICE])
    },
  )

  test('cannot refuse the repeat of a deposit that has opened its tab', async () => {
    const { url, paywall } = await openTabShop(devnet)
    let opening
    const proxy = await serveFetch((request) => {
      opening ??= request.headers.get('PAYMENT-SIGNATURE')
      return forward(request, url)
    })
    await tabAt(devnet, proxy)

    paywall.use({ admit: () => false })

    expect((await fetch(url, { headers: { 'PAYMENT-SIGNATURE': opening } })).status).toBe(204)
  })

  test('can refuse a deposit and a voucher, but never the close of a tab', async () => {
    const { url, paywall } = await openTabShop(devnet)
    let isAdmitted = true
    paywall.use({ admit: ({ deposit }) => deposit === undefined || deposit >= USDC })
    paywall.use({ admit: () => isAdmitted })

    await expect(tabAt(devnet, url, { budget: '0.99' })).rejects.toMatchObject({
      reason: 'payer_refused',
    })
    const tab = await tabAt(devnet, url)
    await tab.fetch('/')
    isAdmitted = false

    await expect(tab.fetch('/')).rejects.toMatchObject({ reason: 'payer_refused' })
    expect(await tab.close()).toMatchObject({ status: 'released', claim: TICK })
    expect(await spent(devnet)).toBe(TICK)
  })

  test.each([
    ['throws', () => Promise.reject(new Error('The list is down.'))],
    ['hangs', () => gate().opened],
  ])('lets nobody in while it %s, and the payment can be sent again', async (_name, fault) => {
    const config = { handlerTimeoutSeconds: 1 }
    const { paywall, present, cost, errors } = await openSale(devnet, 'escrow', { config })
    paywall.use({ admit: vi.fn(() => true).mockImplementationOnce(fault) })

    expect(await refusalOf(await present())).toEqual([503, 'not_ready'])
    expect([errors[0].message, await cost()]).toEqual(['An `admit` hook failed', 0n])
    expect([(await present()).status, await cost()]).toEqual([200, PRICE])
  })
})

describe('onSale', () => {
  function listen(paywall) {
    const finished = []
    paywall.use({ onSale: (sale) => finished.push(sale) })
    return finished
  }

  test.each([
    ['escrow', '?use=7', { isServed: true, charged: 7n, status: 200 }],
    ['escrow', '?status=404', { isServed: false, charged: 0n, status: 404 }],
    ['tab', '?use=7', { isServed: true, charged: 7n, status: 200 }],
    ['tab', '?status=500', { isServed: false, charged: 0n, status: 500 }],
    ['exact', '?use=7', { isServed: true, charged: PRICE, status: 200 }],
    ['exact', '?status=404', { isServed: false, charged: 0n, status: 404 }],
  ])('hears once of a sale, however often it is retried (%s, %s)', async (kind, query, outcome) => {
    const { url, paywall, present } = await openSale(devnet, kind, { handler: obliging })
    const finished = listen(paywall)

    await Promise.all([1, 2, 3].map(() => present(url + query)))

    expect(finished).toMatchObject([
      { kind, payer: payer.address, ...outcome, request: { url: { search: query } } },
    ])
  })

  test('hears of a free sale, and of no challenge', async () => {
    const { url, paywall } = await openShop(devnet, {
      route: { grant: ({ url }) => url.endsWith('/free') },
    })
    const finished = listen(paywall)

    await fetch(url)
    await fetch(`${url}/free`)

    expect(finished).toMatchObject([{ kind: 'granted', isServed: true, charged: 0n }])
  })

  test('hears of a final payment only when the chain has it', async () => {
    const config = { gas: { timeoutSeconds: 0.3 } }
    const { paywall, present } = await openSale(devnet, 'exact', { config })
    const finished = listen(paywall)
    const mining = await pauseMining(devnet)

    expect([(await present()).status, finished]).toEqual([503, []])
    await mining.resume()

    expect((await present()).status).toBe(200)
    expect(finished).toMatchObject([{ kind: 'exact', charged: PRICE }])
  })

  test('cannot delay or spoil a response', async () => {
    const { url, paywall, errors } = await openShop(devnet)
    paywall.use({ onSale: () => gate().opened })
    paywall.use({ onSale: () => JSON.parse('') })

    expect((await payingFetch(devnet)(url)).status).toBe(200)
    await eventually(() => expect(errors).toMatchObject([{ message: 'An `onSale` hook failed' }]))
  })
})

describe('renderChallenge', () => {
  const asBrowser = { headers: { Accept: 'text/html' } }

  test('changes the body of a 402, and neither its status nor its payment headers', async () => {
    const { url, paywall } = await openShop(devnet)
    paywall.use({
      renderChallenge: ({ headers }, { accepts }) =>
        headers.get('Accept') === 'text/html'
          ? new Response(`<p>${accepts[0].amount}`, {
              headers: {
                'Content-Type': 'text/html',
                'Cache-Control': 'public',
                'PAYMENT-REQUIRED': 'x',
              },
            })
          : undefined,
    })

    const page = await fetch(url, asBrowser)

    expect([page.status, await page.text()]).toEqual([402, '<p>10000'])
    expect(Object.fromEntries(page.headers)).toMatchObject({
      'content-type': 'text/html',
      'cache-control': 'no-store',
    })
    expect(decodePaymentRequiredHeader(page.headers.get('PAYMENT-REQUIRED')).accepts).toHaveLength(
      1,
    )
    expect((await (await fetch(url)).json()).accepts).toHaveLength(1)
    expect((await payingFetch(devnet)(url, asBrowser)).status).toBe(200)
  })

  test('may return one page every time', async () => {
    const { url, paywall } = await openShop(devnet)
    const page = new Response('Pay first.')
    paywall.use({ renderChallenge: () => page })

    for (const _try of [1, 2]) expect(await (await fetch(url)).text()).toBe('Pay first.')
  })

  test('that fails leaves the usual JSON', async () => {
    const { url, paywall, errors } = await openShop(devnet)
    paywall.use({ renderChallenge: () => Promise.reject(new Error('No template.')) })

    expect(await refusalOf(await fetch(url, asBrowser))).toEqual([402, 'Payment required'])
    expect(errors).toMatchObject([{ error: 'No template.' }])
  })
})

test('a hook with an unknown name is an error at set-up', async () => {
  const { paywall } = await openShop(devnet)

  expect(() => paywall.use({ admitt: () => false })).toThrow('admitt')
  expect(() => paywall.use({ admit: false })).toThrow('must be a function')
})

test("a voucher passes through only those steps of upstream's server that have a hook", async () => {
  const { url, paywall } = await openTabShop(devnet, { route: { extensions: { stamp: {} } } })
  const tab = await tabAt(devnet, url)
  const spies = ['verifyPayment', 'settlePayment'].map((step) => vi.spyOn(paywall.x402, step))
  async function passes() {
    for (const spy of spies) spy.mockClear()
    await tab.fetch('/')
    return spies.map(({ mock }) => mock.calls.length)
  }

  paywall.use({ admit: () => true, onSale() {} })
  paywall.x402.registerExtension({ key: 'undeclared' })
  expect(await passes()).toEqual([0, 0])
  paywall.x402.onBeforeVerify(async () => {})
  expect(await passes()).toEqual([1, 0])
  paywall.x402.registerExtension({ key: 'stamp' })
  expect(await passes()).toEqual([1, 2])
})
