import { describe, expect, test } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { eventually, sql } from '../../support/runtime.js'
import { openSale, PRICE, signExact } from '../../support/schemes.js'
import { openShop, signFor } from '../../support/shop.js'
import { headersOf, stockPayload } from '../../support/stock.js'
import { openTabShop, refusalOf, tabAt } from '../../support/tabs.js'
import { deployContract } from '../../support/wallets.js'

const devnet = await useDevnet()
const sent = () => devnet.publicClient.getTransactionCount(devnet.accounts.merchant)

describe("a route's `validate`", () => {
  const validate = ({ url }) => !url.endsWith('/bad') || 'Name a city.'

  test.each(['escrow', 'tab', 'exact', 'granted'])(
    'refuses a request with no gas spent (%s)',
    async (kind) => {
      const { url, present, cost, sales } = await openSale(devnet, kind, { route: { validate } })
      const before = await sent()

      const response = await present(`${url}/bad`)

      expect([response.status, await response.json()]).toEqual([
        400,
        { error: 'invalid_request', message: 'Name a city.' },
      ])
      expect([await sent(), sales, await cost()]).toEqual([before, [], 0n])
    },
  )

  test.each(['escrow', 'tab', 'exact'])(
    'cannot refuse the retry of what it let through (%s)',
    async (kind) => {
      let isSoldOut = false
      const route = {
        validate: () => !isSoldOut || { status: 409, error: 'sold_out', message: 'None is left.' },
      }
      const { url, present, cost } = await openSale(devnet, kind, { route })
      await present()

      isSoldOut = true

      expect(await refusalOf(await fetch(url))).toEqual([409, 'sold_out'])
      expect([(await present()).status, await cost()]).toEqual([200, PRICE])
    },
  )

  test('that returns something else refuses, and the log says why', async () => {
    const { url, errors } = await openShop(devnet, {
      route: { validate: () => ({ status: 200, message: '' }) },
    })

    expect(await refusalOf(await fetch(url))).toEqual([500, 'pricing_failed'])
    expect(errors[0].error).toContain('`validate`')
  })
})

describe('sales that earn nothing', () => {
  const REFUSED = [402, 'too_many_unearned_sales']
  const open = (unearnedSalesPerHour) => openTabShop(devnet, { config: { unearnedSalesPerHour } })
  const newPayer = () => devnet.createAccount({ usdc: '5' })
  const buy = async (url, account, status = 200) =>
    (await signFor(devnet, url, account)).present(`${url}/?status=${status}`)
  const counted = (table, count) =>
    eventually(async () => expect(await sql(`select from recourse.${table}`)).toHaveLength(count))
  const age = (interval) =>
    sql(`update recourse.unearned_sales set created_at = created_at - interval '${interval}'`)

  test('stop a payer at their limit, on every instance, for an hour, and nobody else', async () => {
    const { url } = await open({ perPayer: 2 })
    const [pest, other] = [await newPayer(), await newPayer()]
    for (const _try of [1, 2]) expect((await buy(url, pest, 404)).status).toBe(404)
    await counted('unearned_sales', 2)
    await age('2 minutes')
    const before = await sent()

    expect(await refusalOf(await buy(url, pest))).toEqual(REFUSED)
    expect(await refusalOf(await buy((await open({ perPayer: 2 })).url, pest))).toEqual(REFUSED)
    expect(await sent()).toBe(before)
    expect((await buy(url, other)).status).toBe(200)
    await age('1 hour')
    expect((await buy((await open({ perPayer: 2 })).url, pest)).status).toBe(200)
  })

  test('of many payers stop new ones, and not one who has bought before', async () => {
    const { url, errors } = await open({ total: 2 })
    const regular = await newPayer()
    await buy(url, regular)
    await buy(url, await newPayer(), 500)
    await tabAt(devnet, url, devnet.connect(await newPayer()))
    await counted('buyers', 1)

    expect(await refusalOf(await buy(url, await newPayer()))).toEqual(REFUSED)
    await expect(tabAt(devnet, url)).rejects.toMatchObject({ reason: REFUSED[1] })
    expect((await buy(url, regular)).status).toBe(200)
    expect(errors).toMatchObject([{ message: expect.stringContaining('unearnedSalesPerHour') }])
  })

  test("leave one who has bought before a try each minute, so that the merchant's outage does not shut them out", async () => {
    const { url } = await open({ perPayer: 1 })
    const regular = await newPayer()
    await buy(url, regular)
    await buy(url, regular, 500)
    expect(await refusalOf(await buy(url, regular))).toEqual(REFUSED)

    await age('1 minute')

    await eventually(async () => expect((await buy(url, regular)).status).toBe(200))
  })

  test('do not include a tab that has bought something, or a failure on it', async () => {
    const tab = await tabAt(devnet, (await open({ perPayer: 1 })).url)
    await counted('unearned_sales', 1)

    const statuses = [(await tab.fetch('/?status=500')).status, (await tab.fetch('/')).status]

    expect(statuses).toEqual([500, 200])
    await counted('unearned_sales', 0)
  })

  const signers = {
    escrow: async (url, account) => (await signFor(devnet, url, account)).present,
    async exact(url, account) {
      const headers = await signExact(devnet, url, account)
      return () => fetch(url, { headers })
    },
  }

  test.each(['escrow', 'exact'])(
    'include a payment that burns its gas in the block, which is sent twice at most (%s)',
    async (kind) => {
      const config = { unearnedSalesPerHour: { perPayer: 2 } }
      const { url } = await openShop(devnet, { config, route: { exact: true } })
      const burner = {
        ...devnet.accounts.payer,
        address: await deployContract(devnet, 'BurnsWhenMined'),
      }
      await devnet.fund(burner.address, { usdc: '1' })
      const sign = () => signers[kind](url, burner)
      const [first, second, third] = [await sign(), await sign(), await sign()]
      const before = await sent()

      for (const present of [first, first, first, second])
        expect((await present()).status).toBe(503)

      expect(await refusalOf(await third())).toEqual(REFUSED)
      expect(await sent()).toBe(before + 3)
    },
  )

  test('hold back payments that were presented unfunded before the limit was reached', async () => {
    const { url } = await open({ perPayer: 1 })
    const pest = await devnet.createAccount({ usdc: '0' })
    const early = [await signFor(devnet, url, pest), await signFor(devnet, url, pest)]
    const [first, second] = early.map(
      ({ present }) =>
        () =>
          present(`${url}/?status=404`),
    )
    expect([(await first()).status, (await second()).status]).toEqual([402, 402])
    await devnet.fund(pest.address, { usdc: '1' })
    expect((await first()).status).toBe(404)
    await counted('unearned_sales', 1)
    const before = await sent()

    expect(await refusalOf(await second())).toEqual([503, 'settlement_pending'])
    expect(await sent()).toBe(before)
  })

  test("do not include a payment that only names a payer's address", async () => {
    const { url } = await open({ perPayer: 1 })
    const victim = await newPayer()
    const forged = await stockPayload(
      devnet,
      { ...devnet.accounts.arbiter, address: victim.address },
      url,
    )

    expect((await fetch(url, { headers: headersOf(forged) })).status).toBe(402)
    expect((await buy(url, victim)).status).toBe(200)
  })
})
