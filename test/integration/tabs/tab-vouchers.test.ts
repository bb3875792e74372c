import {
  computePaymentInfoHash,
  deployMarketplaceOperator,
  getTerms,
  parsePaymentInfo,
  tabOperatorAbi,
} from '@recourse/core'
import { createMerchantClient } from '@recourse/merchant'
import { getAbiItem, toFunctionSelector } from 'viem'
import { describe, expect, test } from 'vitest'
import { merchantTables } from '../../../packages/merchant/src/store/tables.js'
import { DAY, HOUR, USDC, useDevnet } from '../../support/chain.js'
import { connectThrough } from '../../support/faults.js'
import { forward, gate, rpcResult, serveFetch } from '../../support/http.js'
import { eventually, sql, testRuntime } from '../../support/runtime.js'
import { openFacilitator, openPaywall, spent, stateOf } from '../../support/shop.js'
import { obliging, openTabShop, rawTabAt, refusalOf, TICK, tabAt } from '../../support/tabs.js'

const devnet = await useDevnet()
const { accounts, operators } = devnet
const earned = () => devnet.balanceOf(accounts.merchant.address)

describe('a voucher', () => {
  test('is taken in any order, as long as the highest total covers what is owed', async () => {
    const tab = await rawTabAt(devnet, (await openTabShop(devnet)).url)
    for (const number of [3, 1, 2])
      expect((await tab.present(tab.sign(number, BigInt(number) * TICK))).status).toBe(200)

    expect(await refusalOf(await tab.present(tab.sign(4, 3999n)))).toEqual([
      402,
      'invalid_tab_total',
    ])
    expect(await refusalOf(await tab.present(tab.sign(4, USDC + 1n)))).toEqual([
      402,
      'invalid_tab_total',
    ])
    expect(await sql('select total::int, sequence::int from recourse.tabs')).toEqual([
      { total: 3000, sequence: 3 },
    ])
  })

  test('buys one request, at two instances at once and after a restart or the close', async () => {
    const shops = [await openTabShop(devnet), await openTabShop(devnet)]
    const tab = await rawTabAt(devnet, shops[0].url)
    const voucher = tab.sign(1, 10n * TICK)
    const bodies = await Promise.all(
      Array.from({ length: 10 }, async (_, i) =>
        (await tab.present(voucher, shops[i % 2].url)).text(),
      ),
    )
    expect(new Set(bodies).size).toBe(1)

    await tab.close({ settle: false })
    shops.push(await openTabShop(devnet, { route: { price: '$0.002' } }))
    expect(await (await tab.present(voucher, shops[2].url)).text()).toBe(bodies[0])
    expect(await refusalOf(await tab.present(voucher, `${shops[1].url}/other`))).toEqual([
      409,
      'payment_already_used',
    ])
    expect(await refusalOf(await tab.present(tab.sign(2, 20n * TICK)))).toEqual([
      402,
      'invalid_tab_closed',
    ])
    expect(shops.flatMap(({ sales }) => sales)).toHaveLength(1)
    expect((await stateOf(devnet, tab.payment)).tab.claim).toBe(TICK)
  })

  test('gets the same headers, body and receipt again, until the stored response has expired', async () => {
    const note = "it's \\'); select 1; --"
    const shop = await openTabShop(devnet, {
      route: { orderTerms: 'One tick' },
      handler: () => new Response(note, { headers: { 'X-Note': note } }),
    })
    const tab = await rawTabAt(devnet, shop.url)
    const voucher = tab.sign(1, TICK)
    async function answer() {
      const response = await tab.present(voucher)
      return [
        response.headers.get('X-Note'),
        await response.text(),
        response.headers.get('Delivery-Receipt'),
      ]
    }
    const first = await answer()
    expect(first).toEqual([note, note, expect.any(String)])

    await tab.close()
    const { db } = (await testRuntime()).runtime
    await merchantTables.prune(db)
    expect(await answer()).toEqual(first)

    await sql('update recourse.charges set body_expires_at = now()')
    await merchantTables.prune(db)
    expect(await sql('select head, body from recourse.charges')).toEqual([
      { head: null, body: null },
    ])
    expect(await refusalOf(await tab.present(voucher))).toEqual([410, 'response_not_kept'])
  })

  test('is stored before its handler runs, and a close waits for that handler', async () => {
    const [entered, leave] = [gate(), gate()]
    const handler = async (request, sale) => {
      entered.open()
      await leave.opened
      return obliging(request, sale)
    }
    const tab = await rawTabAt(devnet, (await openTabShop(devnet, { handler })).url)
    const { signature } = await tab.sign(1, TICK)
    const buying = tab.present(tab.sign(1, TICK))
    await entered.opened
    expect(await sql('select signature from recourse.tabs')).toEqual([{ signature }])

    const closing = tab.present(tab.sign(0, 0n))
    await eventually(async () =>
      expect(await sql('select is_open from recourse.tabs')).toEqual([{ is_open: false }]),
    )
    expect((await stateOf(devnet, tab.payment)).status).toBe('open')
    leave.open()
    expect([(await buying).status, (await closing).status]).toEqual([200, 204])
    expect((await stateOf(devnet, tab.payment)).tab.claim).toBe(TICK)
  })

  test('that the contract would refuse buys nothing, and closes nothing', async () => {
    const shop = await openTabShop(devnet)
    const [tab, other] = [await rawTabAt(devnet, shop.url), await rawTabAt(devnet, shop.url)]
    const good = await tab.sign(1, TICK)
    const order = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n
    const [r, s, v] = [
      good.signature.slice(0, 66),
      good.signature.slice(66, 130),
      good.signature.slice(130),
    ]
    const highS = `${r}${(order - BigInt(`0x${s}`)).toString(16)}${v === '1b' ? '1c' : '1b'}`

    for (const voucher of [
      other.sign(1, TICK),
      other.sign(0, 0n),
      { ...good, total: 2n * TICK },
      { ...good, sequence: 2n },
      { ...good, signature: highS },
      { ...good, signature: `${r}${s}${v === '1b' ? '00' : '01'}` },
      { ...good, signature: `0x${'00'.repeat(64)}1b` },
    ])
      expect(await refusalOf(await tab.present(voucher))).toEqual([402, 'invalid_tab_signature'])
    expect(await refusalOf(await tab.present({ ...good, total: -1n }))).toEqual([
      400,
      'invalid_payload',
    ])
    expect(
      await refusalOf(await tab.present(good, shop.url, { tab: `0x${'11'.repeat(32)}` })),
    ).toEqual([402, 'invalid_tab_closed'])
    expect(shop.sales).toEqual([])
    expect((await tab.present(good)).status).toBe(200)
  })

  test('buys nothing on a route that pays someone else, or offers no tab', async () => {
    const partner = await devnet.createAccount({ eth: '1' })
    const owner = createMerchantClient({
      ...devnet.connect(partner),
      operatorAddress: operators.marketplace,
    })
    await owner.operator.setDelegate(accounts.merchant.address, true)
    const theirs = await openTabShop(devnet, { route: { receiver: partner.address } })
    const plain = await openTabShop(devnet, { route: { tab: false } })
    const tab = await rawTabAt(devnet, (await openTabShop(devnet)).url)

    for (const { url } of [theirs, plain])
      expect(await refusalOf(await tab.present(tab.sign(1, TICK), url))).toEqual([
        402,
        'invalid_tab_price',
      ])
    // The key could not close a tab for that receiver, so it takes no deposit.
    await expect(tabAt(devnet, theirs.url)).rejects.toMatchObject({ reason: 'invalid_tab_deposit' })
    expect(await spent(devnet)).toBe(USDC)
  })
})

test('a settlement that passes its simulation and fails in the block is sent once, and the tab is then closed without it', async () => {
  const selector = toFunctionSelector(getAbiItem({ abi: tabOperatorAbi, name: 'settleTab' }))
  const config = await connectThrough(devnet, accounts.merchant, (call) => {
    if (!call.params?.[0]?.data?.startsWith(selector)) return undefined
    return rpcResult(call, call.method === 'eth_call' ? '0x' : '0x40000')
  })
  const tab = await rawTabAt(devnet, (await openTabShop(devnet, { config })).url)
  await tab.present(tab.sign(1, TICK))
  const sent = () => devnet.publicClient.getTransactionCount(accounts.merchant)
  const before = await sent()

  const settlement = { limit: `${TICK}`, salt: '1', deadline: 2 ** 40, signature: '0x' }
  const statuses = []
  for (let i = 0; i < 3; i++)
    statuses.push((await tab.present(tab.sign(0, 0n), undefined, { settlement })).status)

  expect(statuses).toEqual([503, 204, 204])
  expect(await sent()).toBe(before + 2)
  expect(await stateOf(devnet, tab.payment)).toMatchObject({ status: 'held', tab: { claim: TICK } })
})

describe('a deposit', () => {
  test.each([
    ['another receiver', (info) => ({ ...info, receiver: accounts.payer.address })],
    [
      'an earlier expiry',
      (info) => ({ ...info, authorizationExpiry: info.authorizationExpiry - DAY }),
    ],
    ['less than one request', (info) => ({ ...info, maxAmount: '1' })],
    ['a salt that is no tab', (info) => ({ ...info, salt: `${2n ** 256n - 1n}` })],
  ])('with %s is refused before it is funded', async (_, change) => {
    const shop = await openTabShop(devnet)
    const url = await serveFetch((request) => {
      const header = request.headers.get('PAYMENT-SIGNATURE')
      if (header) {
        const message = JSON.parse(atob(header))
        message.payload.deposit.paymentInfo = change(message.payload.deposit.paymentInfo)
        message.payload.tab = computePaymentInfoHash(
          parsePaymentInfo(message.payload.deposit.paymentInfo),
          devnet.deployment,
        )
        request.headers.set('PAYMENT-SIGNATURE', btoa(JSON.stringify(message)))
      }
      return forward(request, shop.url)
    })
    await expect(tabAt(devnet, url)).rejects.toMatchObject({ reason: 'invalid_tab_deposit' })
    expect(await spent(devnet)).toBe(0n)
  })

  test('is funded by a facilitator elsewhere, on an operator that the paywall deploys', async () => {
    const { walletClient } = devnet.connect(accounts.facilitator)
    const terms = {
      arbiter: accounts.arbiter.address,
      escrowPeriodSeconds: HOUR,
      arbiterFeeBps: 100,
    }
    const { operatorAddress } = await deployMarketplaceOperator(walletClient, terms)
    const facilitator = (await openFacilitator(devnet)).url
    const tab = await tabAt(
      devnet,
      (await openTabShop(devnet, { config: { operatorAddress, facilitator } })).url,
    )
    await tab.fetch('/')
    await tab.close()

    expect(await getTerms(devnet.publicClient, tab.payment.terms)).toMatchObject({
      ...terms,
      kind: 'tab',
    })
    expect(await earned()).toBe(990n)
  })

  test('is not asked for by a paywall that could not close the tab', async () => {
    const hot = await devnet.createAccount({ eth: '1' })
    const owner = createMerchantClient({
      ...devnet.connect(accounts.merchant),
      operatorAddress: operators.marketplace,
    })
    await owner.operator.setDelegate(hot.address, true)
    const shop = await openTabShop(devnet, {
      config: { ...devnet.connect(hot), receiver: accounts.merchant.address },
    })

    await expect(tabAt(devnet, shop.url)).rejects.toThrow('The route offers no tab')
    expect(shop.errors[0].error).toContain('nor its delegate')
    await expect(openPaywall(devnet, { operatorAddress: operators.tab })).rejects.toThrow(
      'takes only tabs',
    )
    await expect(
      openTabShop(devnet, { config: { operatorAddress: operators.delivery } }),
    ).rejects.toThrow('marketplace operator')
  })
})
