import { createArbiterClient } from '@recourse/arbiter'
import { createPayerClient } from '@recourse/client'
import { relayAt, relayThrough, returnDeposit, tabOperatorAbi } from '@recourse/core'
import { formatTime } from '@recourse/core/internal/format'
import { x402Client } from '@x402/core/client'
import { wrapFetchWithPayment } from '@x402/fetch'
import { encodeFunctionData } from 'viem'
import { describe, expect, test } from 'vitest'
import { DAY, HOUR, USDC, useDevnet } from '../../support/chain.js'
import { connectThrough } from '../../support/faults.js'
import { forward, gate, serveFetch } from '../../support/http.js'
import { eventually, sql } from '../../support/runtime.js'
import { openFacilitator, openPaywall, signFor, spent, stateOf } from '../../support/shop.js'
import { obliging, openTabShop, TICK, tabAt } from '../../support/tabs.js'

const devnet = await useDevnet()
const { accounts, operators } = devnet
const keeper = { intervalSeconds: 0.05 }
const earned = () => devnet.balanceOf(accounts.merchant.address)
const reaches = (tab, status) =>
  eventually(async () => expect((await stateOf(devnet, tab.payment)).status).toBe(status))

describe('a tab', () => {
  test('pays each request in one round trip with no RPC call, and settles in one transaction', async () => {
    let [calls, trips] = [0, 0]
    const count = () => void calls++
    const merchant = await connectThrough(devnet, accounts.merchant, count)
    const shop = await openTabShop(devnet, { config: merchant })
    const tab = await tabAt(devnet, shop.url, {
      ...(await connectThrough(devnet, accounts.payer, count)),
      fetch: (request) => ++trips && fetch(request),
    })
    expect(await spent(devnet)).toBe(USDC)
    expect(shop.sales).toEqual([])

    ;[calls, trips] = [0, 0]
    for (let item = 0; item < 20; item++) {
      const response = await tab.fetch(`/items/${item}`)
      expect(response).toMatchObject({
        status: 200,
        charged: TICK,
        url: `${shop.url}/items/${item}`,
      })
      expect(response.receipt.signer).toBe(accounts.merchant.address)
      expect(await response.json()).toHaveProperty('id')
    }
    expect({ calls, trips }).toEqual({ calls: 0, trips: 20 })
    expect(tab.spending).toEqual({ spent: 20_000n, remaining: 980_000n, requestCount: 20 })
    expect(shop.sales[0]).toMatchObject({ kind: 'tab', payer: accounts.payer.address })

    const before = await devnet.publicClient.getBlockNumber({ cacheTime: 0 })
    expect(await tab.close()).toMatchObject({ status: 'released', claim: 20_000n })
    expect(await devnet.publicClient.getBlockNumber({ cacheTime: 0 })).toBe(before + 1n)
    expect([await spent(devnet), await earned()]).toEqual([20_000n, 20_000n])
    expect(await tab.close()).toMatchObject({ status: 'released' })
    await expect(tab.fetch('/')).rejects.toMatchObject({ name: 'TabEndedError', reason: 'closed' })
  })

  test('charges nothing for a failure, and less for what used less, among concurrent requests', async () => {
    const shop = await openTabShop(devnet)
    const tab = await tabAt(devnet, shop.url)
    const queries = ['', 'status=500', 'use=250', 'status=404', 'use=0']
    const responses = await Promise.all(
      Array.from({ length: 100 }, (_, index) => tab.fetch(`/?${queries[index % 5]}`)),
    )

    expect(responses.slice(0, 5).map(({ charged }) => charged)).toEqual([TICK, 0n, 250n, 0n, 0n])
    expect(tab.spending).toMatchObject({ spent: 25_000n, requestCount: 60 })
    await tab.close()
    expect(await earned()).toBe(25_000n)
  })

  test('that bought nothing is returned whole', async () => {
    const tab = await tabAt(devnet, (await openTabShop(devnet)).url)
    await tab.fetch('/?status=500')
    expect(await tab.close()).toMatchObject({ status: 'refunded', claim: 0n })
    expect(await spent(devnet)).toBe(0n)
  })

  test('is charged for what a stream used, and nothing for one that broke', async () => {
    const handler = (request, sale) => {
      let sent = 0
      const pull = (controller) => {
        if (sent++ === 0) return controller.enqueue(new TextEncoder().encode('data: 1\n\n'))
        if (request.url.endsWith('break')) throw new Error('It broke.')
        sale.use(400n)
        controller.close()
      }
      const headers = { 'Content-Type': 'text/event-stream' }
      return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }), { headers })
    }
    const tab = await tabAt(devnet, (await openTabShop(devnet, { handler })).url, {
      retrySeconds: 5,
    })

    expect(await (await tab.fetch('/')).text()).toBe('data: 1\n\n')
    await tab.fetch('/break').then((response) => response.text().catch(() => {}))
    await (await tab.fetch('/')).text()
    // The last stream's credit is in no header yet.
    expect(tab.spending.spent).toBe(1400n)
    expect(await tab.close()).toMatchObject({ status: 'released', claim: 800n })
  })

  test('follows prices that differ by route, within the policy', async () => {
    const price = (request) =>
      ({ '/dear': '0.005', '/gold': '0.5' })[new URL(request.url).pathname] ?? '0.001'
    const shop = await openTabShop(devnet, { route: { price } })
    const tab = await tabAt(devnet, shop.url, { policy: { perRequest: '0.01' } })

    expect((await tab.fetch('/dear')).charged).toBe(5000n)
    expect((await tab.fetch('/plain')).charged).toBe(TICK)
    await expect(tab.fetch('/gold')).rejects.toThrow(/The price is 0.50?, and perRequest is 0.01/)
    await expect(tab.fetch('http://localhost:1/')).rejects.toThrow('This tab pays')
    expect(tab.spending.spent).toBe(6000n)
    expect(await sql('select total::int from recourse.tabs')).toEqual([{ total: 6000 }])
  })

  test('is offered beside a payment that a stock client can make, and works as a scheme in that client', async () => {
    const shop = await openTabShop(devnet)
    expect((await (await signFor(devnet, shop.url)).present()).status).toBe(200)

    const tab = await tabAt(devnet, shop.url)
    const network = `eip155:${devnet.chainId}`
    const client = new x402Client()
      .register(network, tab.scheme)
      .setSpendControls({ allowedAssets: [{ network, asset: devnet.usdc.address }] })
    const pay = wrapFetchWithPayment(fetch, client)
    for (const query of ['', 'status=500', 'use=1']) await pay(`${shop.url}/?${query}`)

    expect(shop.sales.map(({ kind }) => kind)).toEqual(['escrow', 'tab', 'tab', 'tab'])
    expect(await tab.close()).toMatchObject({ status: 'released', claim: 1001n, spent: 1001n })
  })

  test("obeys upstream's hooks", async () => {
    const shop = await openTabShop(devnet)
    const tab = await tabAt(devnet, shop.url)
    const refuseOn =
      (word) =>
      async ({ transportContext }) =>
        transportContext.request.path === `/${word}` ? { abort: true, reason: word } : undefined
    shop.paywall.x402.onBeforeVerify(refuseOn('verify')).onBeforeSettle(refuseOn('settle'))

    await expect(tab.fetch('/verify')).rejects.toMatchObject({ reason: 'verify' })
    expect(await tab.fetch('/settle')).toMatchObject({ status: 403, charged: 0n })
    expect(shop.sales).toEqual([])
    expect((await tab.fetch('/')).status).toBe(200)
    expect(await tab.close()).toMatchObject({ claim: TICK, spent: TICK })
  })
})

describe('the keeper', () => {
  test('closes an idle tab, and collects the claim after the escrow period', async () => {
    const shop = await openTabShop(devnet)
    const tab = await tabAt(devnet, shop.url)
    await tab.fetch('/')
    await tab.fetch('/?use=500')
    await openPaywall(devnet, { keeper: { ...keeper, tabIdleSeconds: 0.1 } })

    await reaches(tab, 'held')
    expect((await stateOf(devnet, tab.payment)).amounts).toMatchObject({
      held: 1500n,
      unclaimed: USDC - 1500n,
    })
    await expect(tab.fetch('/')).rejects.toMatchObject({ name: 'TabEndedError' })
    await devnet.warp(DAY + 1)
    await reaches(tab, 'released')
    expect([await spent(devnet), await earned()]).toEqual([1500n, 1500n])
    expect(shop.errors).toEqual([])
  })

  test('closes a tab at the end of its duration, without waiting for ever on a request', async () => {
    const [entered, leave] = [gate(), gate()]
    const handler = async (request, sale) => {
      if (request.url.endsWith('slow')) entered.open() ?? (await leave.opened)
      return obliging(request, sale)
    }
    const tab = await tabAt(
      devnet,
      (await openTabShop(devnet, { handler, config: { keeper } })).url,
    )
    await tab.fetch('/')
    const slow = tab.fetch('/slow')
    await entered.opened

    await devnet.warp(HOUR + 1)
    await eventually(async () =>
      expect(await sql('select is_open from recourse.tabs')).toEqual([{ is_open: false }]),
    )
    expect((await stateOf(devnet, tab.payment)).status).toBe('open')
    await devnet.warp(DAY / 2)
    await reaches(tab, 'held')
    leave.open()
    expect(await slow).toMatchObject({ status: 410, charged: 0n })
    expect((await stateOf(devnet, tab.payment)).tab.claim).toBe(TICK)
    expect(tab.spending.spent).toBe(TICK)
  })

  test('stops a tab whose deposit was returned by hand, and reports one that it found too late', async () => {
    const shop = await openTabShop(devnet)
    const [returned, late] = [await tabAt(devnet, shop.url), await tabAt(devnet, shop.url)]
    await late.fetch('/')
    await returnDeposit(devnet.connect(accounts.merchant).walletClient, returned.payment)
    const first = await openPaywall(devnet, { keeper })
    await eventually(() => expect(returned.fetch('/')).rejects.toMatchObject({ reason: 'closed' }))
    await first.paywall.close()

    await devnet.warp(HOUR + DAY + 1)
    const { errors } = await openPaywall(devnet, { keeper })
    await reaches(late, 'refunded')
    expect(errors).toContainEqual(
      expect.objectContaining({ paymentHash: late.payment.paymentHash, amount: '1000' }),
    )
  })

  test('warns of a claim that it cannot send, and reports its loss when the payer takes the deposit back', async () => {
    const tab = await tabAt(devnet, (await openTabShop(devnet)).url)
    const { paymentHash } = tab.payment
    await tab.fetch('/')
    const { closeBy } = (await stateOf(devnet, tab.payment)).tab
    await devnet.warp(DAY)

    const stuck = await openPaywall(devnet, { keeper, gas: { maxFeePerGas: 1n } })
    const expiresAt = formatTime(closeBy)
    await eventually(() =>
      expect(stuck.errors).toContainEqual(expect.objectContaining({ paymentHash, expiresAt })),
    )
    await stuck.paywall.close()

    await devnet.warp(HOUR + 1)
    await returnDeposit(devnet.connect(accounts.facilitator).walletClient, tab.payment)
    const { errors } = await openPaywall(devnet, { keeper })
    await eventually(() => expect(errors).toMatchObject([{ paymentHash, amount: '1000' }]))
  })
})

describe('the claim', () => {
  test('can be disputed without ETH, and the rest of the deposit is never at stake', async () => {
    const tab = await tabAt(devnet, (await openTabShop(devnet)).url)
    const { paymentInfo } = tab.payment
    for (let i = 0; i < 10; i++) await tab.fetch('/')
    const relay = relayThrough(devnet.connect(accounts.facilitator).walletClient)
    const payer = createPayerClient({ ...devnet.connect(accounts.payer), relay })
    await expect(payer.refund.request(paymentInfo)).rejects.toThrow('is not closed')

    expect(await tab.close({ settle: false })).toMatchObject({ status: 'held', claim: 10_000n })
    await payer.freeze.freeze(paymentInfo)
    await payer.refund.request(paymentInfo)
    await payer.evidence.submit(paymentInfo, 'bafkreievidence')
    const arbiter = createArbiterClient({
      ...devnet.connect(accounts.arbiter),
      operatorAddress: operators.tab,
    })
    expect((await arbiter.refund.get(paymentInfo)).amount).toBe(10_000n)
    await arbiter.payment.refundInEscrow(paymentInfo, 4000n)

    expect([await spent(devnet), await earned()]).toEqual([6000n, 6000n])
    expect((await stateOf(devnet, tab.payment)).status).toBe('split')
  })

  test('is lost if the merchant vanishes: a relay then returns the deposit, and not before', async () => {
    const relayUrl = `${(await openFacilitator(devnet, devnet.connect(accounts.merchant))).url}/relay`
    const shop = await openTabShop(devnet)
    let isUp = true
    const url = await serveFetch((request) =>
      isUp ? forward(request, shop.url) : new Response(null, { status: 502 }),
    )
    const tab = await tabAt(devnet, url, { relayUrl, retrySeconds: 0 })
    await tab.fetch('/')
    isUp = false

    await expect(tab.close()).rejects.toThrow('is still open')
    const data = encodeFunctionData({
      abi: tabOperatorAbi,
      functionName: 'returnDeposit',
      args: [tab.payment.paymentInfo],
    })
    await expect(relayAt(relayUrl)({ to: operators.tab, data })).rejects.toThrow(
      'cannot be returned until',
    )
    await devnet.warp(HOUR + DAY + 1)
    expect(await tab.close()).toMatchObject({ status: 'refunded' })
    expect(await spent(devnet)).toBe(0n)
  })
})
