import { closeTab, refundInEscrow } from '@recourse/core'
import { describe, expect, test } from 'vitest'
import { DAY, HOUR, USDC, useDevnet } from '../../support/chain.js'
import { forward, serveFetch } from '../../support/http.js'
import { eventually, sql } from '../../support/runtime.js'
import { openFacilitator, openPaywall, payingFetch, spent, stateOf } from '../../support/shop.js'
import { obliging, openTabShop, TICK, tabAt } from '../../support/tabs.js'

const devnet = await useDevnet()
const { accounts, operators } = devnet

/** A merchant that rewrites one of an honest one's headers. `totals` are those of the vouchers that it was sent. */
async function serveTampered(name, change) {
  const shop = await openTabShop(devnet)
  const totals = []
  const url = await serveFetch(async (request) => {
    const credential = request.headers.get('PAYMENT-SIGNATURE')
    const voucher = credential && JSON.parse(atob(credential)).payload.voucher
    if (voucher) totals.push(Number(voucher.total))
    const response = await forward(request, shop.url)
    const header = response.status !== 204 && response.headers.get(name)
    if (header) response.headers.set(name, btoa(JSON.stringify(change(JSON.parse(atob(header))))))
    return response
  })
  return { url, totals }
}

describe("the payer's own books", () => {
  test('sign no more than is owed: what was not charged is not signed for again', async () => {
    const { url, totals } = await serveTampered('PAYMENT-RESPONSE', (report) => report)
    const tab = await tabAt(devnet, url, { budget: '0.003' })
    for (const query of ['', 'status=500', 'use=100', '']) await tab.fetch(`/?${query}`)

    await expect(tab.fetch('/')).rejects.toThrow('has 0.0009 left, and the price is 0.001')
    expect(totals).toEqual([1000, 2000, 2000, 2100])
  })

  test.each([
    ['charges more than the price', '', { amount: '1001' }, TICK],
    ['charges for a failure', 'status=500', { amount: '1000' }, 0n],
    ['does not credit what it did not charge', 'use=1', { extra: { credited: '0' } }, 1n],
    ['credits more than was ever priced', '', { extra: { credited: '1001' } }, TICK],
  ])('end a tab whose merchant %s', async (_, query, lie, owed) => {
    const { url, totals } = await serveTampered('PAYMENT-RESPONSE', (report) => ({
      ...report,
      ...lie,
    }))
    const tab = await tabAt(devnet, url)

    for (const path of [`/?${query}`, '/'])
      await expect(tab.fetch(path)).rejects.toMatchObject({ name: 'TabAccountingError' })
    expect(totals).toEqual([1000])
    expect(tab.spending.spent).toBe(owed)
    // The caller never got that response.
    expect(await tab.close()).toMatchObject({ unanswered: owed })
  })

  test('ask for the difference when the merchant claims all that a voucher allows', async () => {
    const relayUrl = `${(await openFacilitator(devnet)).url}/relay`
    const tab = await tabAt(devnet, (await openTabShop(devnet, { config: { relayUrl } })).url)
    await tab.fetch('/?use=100')
    const [{ signature }] = await sql('select signature from recourse.tabs')
    const voucher = { total: TICK, sequence: 1n, signature }
    await closeTab(devnet.connect(accounts.merchant).walletClient, { ...tab.payment, voucher })

    expect(await tab.close()).toMatchObject({
      status: 'disputed',
      claim: TICK,
      spent: 100n,
      refundRequested: true,
    })
    expect((await stateOf(devnet, tab.payment)).request.amount).toBe(900n)

    const merchant = devnet.connect(accounts.merchant).walletClient
    await refundInEscrow(merchant, { ...tab.payment, amount: 900n })
    for (let i = 0; i < 2; i++)
      expect(await tab.close()).toMatchObject({ status: 'split', refundRequested: false })
    expect(await spent(devnet)).toBe(100n)
  })

  test('release an honest claim that the keeper has made already', async () => {
    const relayUrl = `${(await openFacilitator(devnet)).url}/relay`
    const tab = await tabAt(devnet, (await openTabShop(devnet, { config: { relayUrl } })).url)
    await tab.fetch('/')
    await tab.close({ settle: false })

    expect(await tab.close()).toMatchObject({ status: 'released', refundRequested: false })
    expect(await spent(devnet)).toBe(TICK)
  })

  test('send the same voucher again when an answer is lost, and do not settle for one that never came', async () => {
    const shop = await openTabShop(devnet)
    let losses = 0
    const url = await serveFetch(async (request) => {
      const response = await forward(request, shop.url)
      return losses-- > 0 ? new Response(null, { status: 502 }) : response
    })
    const tab = await tabAt(devnet, url, { retrySeconds: 5 })
    losses = 1
    expect(await tab.fetch('/')).toMatchObject({ status: 200, charged: TICK })
    expect(shop.sales).toHaveLength(1)

    const impatient = await tabAt(devnet, url, { retrySeconds: 0 })
    await impatient.fetch('/')
    losses = 1
    await expect(impatient.fetch('/')).rejects.toMatchObject({ name: 'PaymentUnconfirmedError' })
    expect((await impatient.fetch('/')).status).toBe(200)
    expect(await impatient.close()).toMatchObject({ status: 'held', claim: 3000n, spent: 3000n })
  })

  test('still count a request whose answer was lost, when a proxy refuses its retry', async () => {
    const shop = await openTabShop(devnet)
    const faults = []
    const url = await serveFetch(async (request) => {
      const status = faults.shift()
      const response = status === 429 ? undefined : await forward(request, shop.url)
      return status ? new Response(null, { status }) : response
    })
    const tab = await tabAt(devnet, url, { retrySeconds: 5 })

    faults.push(502, 429)
    expect((await tab.fetch('/')).status).toBe(429)
    expect((await tab.fetch('/')).status).toBe(200)
    expect(await tab.close()).toMatchObject({ claim: 2n * TICK, unanswered: TICK })
  })

  test.each([
    ['ask back a charge whose answer was an error', 'lose', { status: 'disputed' }, TICK],
    ['settle if that request was not charged', 'lose&status=500', { status: 'released' }],
    ['neither agree to nor dispute a request that was aborted', 'abort', { status: 'held' }],
  ])('%s', async (_, query, closed, requested) => {
    const relayUrl = `${(await openFacilitator(devnet)).url}/relay`
    const shop = await openTabShop(devnet, { config: { relayUrl } })
    const caller = new AbortController()
    const url = await serveFetch(async (request) => {
      const response = await forward(request, shop.url)
      if (request.url.includes('abort')) caller.abort()
      return request.url.includes('lose') ? new Response(null, { status: 500 }) : response
    })
    const tab = await tabAt(devnet, url)
    await tab.fetch(`/?${query}`, { signal: caller.signal }).catch(() => {})
    await tab.fetch('/')

    const unanswered = closed.status === 'released' ? 0n : TICK
    expect(await tab.close()).toMatchObject({ ...closed, unanswered, claim: TICK + unanswered })
    expect((await stateOf(devnet, tab.payment)).request?.amount).toBe(requested)
  })

  test('do not count a request that the merchant could not price', async () => {
    const price = (request) =>
      request.url.endsWith('odd') ? Promise.reject(new Error('No price.')) : '0.001'
    const tab = await tabAt(devnet, (await openTabShop(devnet, { route: { price } })).url)

    const response = await tab.fetch('/odd')
    expect([response.status, (await response.json()).error]).toEqual([500, 'pricing_failed'])
    await tab.fetch('/')
    expect(await sql('select total::int from recourse.tabs')).toEqual([{ total: 1000 }])
  })
})

describe('opening a tab', () => {
  const withExtra = (extra) => (challenge) => ({
    ...challenge,
    accepts: challenge.accepts.map((offer) => ({ ...offer, extra: { ...offer.extra, ...extra } })),
  })

  test.each([
    [
      'an operator that is not genuine',
      { operator: devnet.usdc.address },
      {},
      /not a Recourse operator/,
    ],
    [
      'an operator of another kind',
      { operator: operators.marketplace },
      {},
      /marketplace operator cannot/,
    ],
    ['a lock that is too long', { closeWindowSeconds: 300 * DAY }, {}, /maxHoldSeconds/],
    ['a budget under the price', {}, { budget: '0.0001' }, /does not cover one request/],
    ['a budget over the balance', {}, { budget: '5000' }, /balance is 1000/],
    ['a budget that is no amount', {}, { budget: '1,5' }, /1,5/],
    ['a duration that is no time', {}, { duration: 'soon' }, /duration: must be seconds/],
  ])('signs nothing for %s', async (_, extra, options, reason) => {
    const { url } = await serveTampered('PAYMENT-REQUIRED', withExtra(extra))
    await expect(tabAt(devnet, url, options)).rejects.toThrow(reason)
    expect(await spent(devnet)).toBe(0n)
  })

  test('lasts no longer than the merchant allows, and reaches a POST route with its own headers', async () => {
    const config = { tabs: { maxDurationSeconds: 600, closeWindowSeconds: 900 } }
    const shop = await openTabShop(devnet, {
      config,
      handler: (request) => new Response(request.body),
    })
    const url = await serveFetch((request) =>
      request.method === 'POST' && request.headers.has('X-Key')
        ? forward(request, shop.url)
        : new Response(null, { status: 401 }),
    )
    const init = { method: 'POST', headers: { 'X-Key': '1' } }
    await expect(tabAt(devnet, url)).rejects.toThrow('answered 401, not 402')

    const tab = await tabAt(devnet, url, { init, duration: '2h' })
    const state = await stateOf(devnet, tab.payment)
    expect(state.next).toMatchObject({ at: state.tab.closeBy, status: 'refundable' })
    expect(state.tab.closeBy - state.now).toBeLessThanOrEqual(1500)
    const response = await tab.fetch('/', { ...init, body: 'héllo' })
    expect([await response.text(), response.receipt.status]).toEqual(['héllo', 200])
    expect(await tab.close()).toMatchObject({ status: 'released', claim: TICK })
  })
})

describe('a paying fetch with tabs', () => {
  test('opens one tab for concurrent requests, and another when that is spent', async () => {
    const shop = await openTabShop(devnet)
    const pay = payingFetch(devnet, { tabs: { budget: '0.005' } })
    const responses = await Promise.all(Array.from({ length: 5 }, () => pay(shop.url)))
    for (let i = 0; i < 3; i++) responses.push(await pay(shop.url))

    const [first, second, ...others] = new Set(responses.map(({ payment }) => payment))
    expect(others).toEqual([])
    expect(await pay.closeTabs()).toMatchObject([
      { payment: second, status: 'released', claim: 3000n },
    ])
    // Nobody has agreed to what the first one bought.
    expect(await stateOf(devnet, first)).toMatchObject({ status: 'held', tab: { claim: 5000n } })
    expect(await spent(devnet)).toBe(8000n)
  })

  test('renews a tab that the merchant has closed, in the same call', async () => {
    const shop = await openTabShop(devnet)
    const pay = payingFetch(devnet, { tabs: { budget: '1' } })
    const { payment } = await pay(shop.url)
    const { paywall } = await openPaywall(devnet, {
      keeper: { intervalSeconds: 0.05, tabIdleSeconds: 0.1 },
    })
    await eventually(async () => expect((await stateOf(devnet, payment)).status).toBe('held'))
    await paywall.close()

    const response = await pay(shop.url)
    expect(response.status).toBe(200)
    expect(response.payment.paymentHash).not.toBe(payment.paymentHash)
    await pay.closeTabs()
    expect(await spent(devnet)).toBe(USDC + TICK)
  })

  test('signs a new deposit or a single payment for a fresh offer, and not for the one that it remembers', async () => {
    let price = '0.001'
    const shop = await openTabShop(devnet, { route: { price: () => price } })
    const account = await devnet.createAccount({ usdc: '0.0059' })
    const pay = payingFetch(devnet, { ...devnet.connect(account), tabs: { budget: '0.002' } })
    for (let i = 0; i < 2; i++) await pay(shop.url)

    price = '0.0015'
    expect((await pay(shop.url)).charged).toBe(1500n)
    await pay.closeTabs()
    expect((await pay(shop.url)).charged).toBe(1500n)

    // What is left in the wallet pays for a request, and not for another deposit.
    await devnet.fund(account.address, { usdc: '0.0011' })
    await devnet.warp(2 * HOUR)
    expect((await pay(shop.url)).payment.terms.kind).toBe('marketplace')
  })

  test('sends no voucher to a route that has not asked for one, and pays singly where a tab will not do', async () => {
    const { paywall } = await openPaywall(devnet)
    const routes = {
      '/tick': paywall.protect({ price: '0.001', tab: true }, obliging),
      '/dear': paywall.protect({ price: '0.02', tab: true }, obliging),
      '/single': paywall.protect({ price: '0.002' }, obliging),
      '/free': (request) => Response.json(request.headers.has('PAYMENT-SIGNATURE')),
    }
    const trips = []
    const url = await serveFetch((request) => {
      const { pathname } = new URL(request.url)
      trips.push(pathname)
      return routes[pathname](request)
    })
    const pay = payingFetch(devnet, { tabs: { budget: '0.01' } })
    await pay(`${url}/tick`)

    trips.length = 0
    expect((await pay(`${url}/tick?again`)).charged).toBe(TICK)
    expect(trips).toEqual(['/tick'])
    expect(await (await pay(`${url}/free`)).json()).toBe(false)
    for (const path of ['/single', '/dear'])
      expect((await pay(url + path)).payment.terms.kind).toBe('marketplace')
    expect(await pay.closeTabs()).toMatchObject([{ claim: 2000n }])
  })

  test('is not used unless it is asked for', async () => {
    const { payment } = await payingFetch(devnet)((await openTabShop(devnet)).url)
    expect(payment.terms.kind).toBe('marketplace')
  })
})
