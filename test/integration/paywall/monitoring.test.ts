import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  authorize,
  deployMarketplaceOperator,
  deployTabOperator,
  setDelegate,
} from '@recourse/core'
import { startKeeper } from '@recourse/merchant/server'
import { formatEther, parseEther } from 'viem'
import { describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { DAY, HOUR, useDevnet } from '../../support/chain.js'
import { ROOT } from '../../support/cli.js'
import { connectThrough, nodeOf } from '../../support/faults.js'
import { forward, rpcError, serveFetch } from '../../support/http.js'
import { becomesReady, checkOf, seriesOf } from '../../support/monitoring.js'
import { closeAfterTest, eventually, sql, testRuntime } from '../../support/runtime.js'
import {
  openFacilitator,
  openPaywall,
  openShop,
  payingFetch,
  signFor,
  stateOf,
} from '../../support/shop.js'
import { openTabShop, TICK, tabAt } from '../../support/tabs.js'

const devnet = await useDevnet()
const { accounts, operators } = devnet
const node = nodeOf(devnet)
const owner = devnet.connect(accounts.merchant).walletClient
const keeper = { intervalSeconds: 0.05 }

const buy = async (url) => (await payingFetch(devnet)(url)).payment
const metricsOf = async (server) => seriesOf(await server.metrics())
const metricsBecome = (server, expected) =>
  eventually(async () => expect(await metricsOf(server)).toMatchObject(expected))
const becomes = (payment, status) =>
  eventually(async () => expect((await stateOf(devnet, payment)).status).toBe(status))
const failuresOf = async (server) =>
  (await server.health()).checks.flatMap(({ name, ok }) => (ok ? [] : name))
const logged = (errors, pattern) =>
  eventually(() => {
    const line = errors.find(({ message }) => pattern.test(message))
    expect(line).toBeDefined()
    return line
  })

async function openKeeper(config = {}) {
  const { runtime, errors } = await testRuntime()
  const own = { ...devnet.connect(accounts.merchant), operatorAddress: operators.marketplace }
  const started = await startKeeper({ ...own, ...keeper, runtime, ...config })
  return { ...closeAfterTest(started), errors }
}

/** A key that the merchant has made its delegate on these operators. */
async function delegateOn(...operatorAddresses) {
  const hot = await devnet.createAccount({ eth: '1' })
  for (const operatorAddress of operatorAddresses)
    await setDelegate(owner, { operatorAddress, delegate: hot.address, allowed: true })
  return { hot, config: { ...devnet.connect(hot), receiver: accounts.merchant.address } }
}

describe("a paywall's health", () => {
  test('is ready, with every check, once it has started', async () => {
    const { paywall } = await openPaywall(devnet, { keeper })
    const names = ['database', 'rpc', 'gas', 'delegate', 'tab delegate', 'facilitator']

    expect(await becomesReady(paywall)).toEqual({
      ready: true,
      checks: [...names, 'other operators', 'keeper', 'follower'].map((name) => ({
        name,
        ok: true,
      })),
    })
  })

  test('warns while the key can still sell, and fails with an error when it has no ETH', async () => {
    const { runtime, logs } = await testRuntime()
    const errors = []
    const logger = { ...runtime.logger, error: (_fields, message) => errors.push(message) }
    await node.setBalance({ ...accounts.merchant, value: parseEther('0.02') })
    const { paywall, url } = await openShop(devnet, {
      config: { keeper, runtime: { ...runtime, logger } },
    })

    await logged(logs, /running low on ETH/)
    expect(checkOf(await becomesReady(paywall), 'gas').warning).toMatch(/Top it up to/)
    expect([(await payingFetch(devnet)(url)).status, errors]).toEqual([200, []])

    await node.setBalance({ ...accounts.merchant, value: 0n })
    const health = await paywall.health()
    expect([health.ready, checkOf(health, 'gas').message]).toEqual([
      false,
      `${accounts.merchant.address} has too little ETH to pay for gas.`,
    ])
    expect(errors).toContain('The key cannot pay for gas, so nothing can be sent')
  })

  test('names the command that mends a missing tab delegate, which matters once a route offers tabs', async () => {
    const { hot, config } = await delegateOn(operators.marketplace)
    const { paywall } = await openPaywall(devnet, { ...config, keeper })
    const command = `recourse operator delegate ${hot.address} --operator ${operators.marketplace}`
    expect(checkOf(await becomesReady(paywall), 'tab delegate').warning).toContain(command)

    paywall.protect({ price: '$0.01', tab: true }, () => new Response())
    expect(checkOf(await paywall.health(), 'tab delegate').message).toContain(command)

    const change = (operatorAddress, allowed) =>
      setDelegate(owner, { operatorAddress, delegate: hot.address, allowed })
    await change(operators.tab, true)
    await becomesReady(paywall)
    await change(operators.marketplace, false)
    expect(checkOf(await paywall.health(), 'delegate').message).toContain(command)
  })

  test('follows a keeper in another process: absent, well, without gas, and dead', async () => {
    const { paywall } = await openPaywall(devnet)
    expect(checkOf(await paywall.health(), 'keeper').message).toMatch(/No keeper is running/)

    const { hot, config } = await delegateOn(operators.marketplace)
    const other = await openKeeper({ ...config, leaseSeconds: 600 })
    await becomesReady(paywall)
    expect(await metricsOf(paywall)).toMatchObject({ recourse_follower_lag_blocks: 0 })

    await node.setBalance({ ...hot, value: 0n })
    expect(await failuresOf(other)).toEqual(['gas'])
    await eventually(async () =>
      expect(checkOf(await paywall.health(), 'keeper').message).toMatch(/too little ETH/),
    )

    await sql("update recourse.keepers set alive_until = now() - interval '1 second'")
    expect(await failuresOf(paywall)).toEqual(['keeper', 'follower'])
  })

  test('fails with its facilitator, whether that has no ETH or is gone', async () => {
    const { url } = await openFacilitator(devnet)
    let isGone = false
    const facilitator = await serveFetch((request) =>
      isGone ? new Response('', { status: 502 }) : forward(request, url),
    )
    const { paywall } = await openPaywall(devnet, { keeper, facilitator })
    const message = async () => checkOf(await paywall.health(), 'facilitator').message
    await becomesReady(paywall)

    await node.setBalance({ ...accounts.facilitator, value: 0n })
    expect(await message()).toMatch(/is not ready/)
    isGone = true
    expect(await message()).toBe('The facilitator cannot be reached.')
  })

  test('says that the RPC or the database is down without naming it, and the metrics are still served', async () => {
    const down = { rpc: false, database: false }
    const connection = await connectThrough(devnet, accounts.merchant, (call) =>
      down.rpc ? rpcError(call, -32000, 'no route to rpc.internal') : undefined,
    )
    const { runtime } = await testRuntime()
    const executeSql = (...args) =>
      down.database ? Promise.reject(new Error('db.internal')) : runtime.executeSql(...args)
    const config = { ...connection, keeper, runtime: { ...runtime, executeSql } }
    const { paywall } = await openPaywall(devnet, config)
    await becomesReady(paywall)

    Object.assign(down, { rpc: true, database: true })
    await eventually(async () =>
      expect(await failuresOf(paywall)).toEqual(['database', 'rpc', 'gas']),
    )
    expect(JSON.stringify(await paywall.health())).not.toMatch(/internal|127\.0/)
    expect(await paywall.metrics()).toMatch(/^recourse_gas_balance_ether nan$/im)
    expect(await metricsOf(paywall)).toMatchObject({ 'recourse_health_status{check="rpc"}': 2 })
  })
})

describe("a paywall's metrics", () => {
  test('count its sales, its gas and what it has in escrow, until that is collected', async () => {
    const before = await node.getBalance(accounts.merchant)
    const { url, paywall } = await openTabShop(devnet, { config: { keeper } })
    const single = payingFetch(devnet)
    for (const query of ['', '?use=400', '?status=500']) await (await single(url + query)).text()
    const tab = await tabAt(devnet, url)
    for (const path of ['/', '/', '/?status=500']) await (await tab.fetch(path)).text()

    await metricsBecome(paywall, {
      'recourse_sales_total{scheme="escrow",outcome="served"}': 2,
      'recourse_sales_total{scheme="escrow",outcome="failed"}': 1,
      'recourse_sales_total{scheme="tab",outcome="served"}': 2,
      'recourse_sales_total{scheme="tab",outcome="failed"}': 1,
      'recourse_sales_total{scheme="exact",outcome="served"}': 0,
      'recourse_charged_tokens_total{scheme="escrow"}': 0.0014,
      recourse_held_tokens: 0.0034,
      recourse_at_risk_tokens: 0,
    })

    await tab.close()
    await devnet.warp(2 * DAY)
    await metricsBecome(paywall, { recourse_open_sales: 0, recourse_held_tokens: 0 })
    expect(await devnet.balanceOf(accounts.merchant.address)).toBe(3400n)
    const left = await node.getBalance(accounts.merchant)
    expect(await metricsOf(paywall)).toMatchObject({
      recourse_gas_balance_ether: Number(formatEther(left)),
      recourse_gas_spent_ether_total: Number(formatEther(before - left)),
    })
  })

  test('show money at risk when no keeper comes, and when the keeper cannot collect it', async () => {
    const { url, paywall } = await openShop(devnet)
    const payment = await buy(url)
    await devnet.setBlocked(accounts.merchant.address, true)
    await devnet.warp(DAY + 2 * HOUR)
    const age = 'recourse_queue_age_seconds{queue="sales"}'

    const neglected = await metricsOf(paywall)
    expect(neglected.recourse_at_risk_tokens).toBe(0.01)
    expect(neglected[age]).toBeGreaterThan(HOUR)

    await openKeeper()
    await metricsBecome(paywall, { [age]: 0, recourse_at_risk_tokens: 0.01 })

    await devnet.setBlocked(accounts.merchant.address, false)
    await devnet.warp(60)
    await becomes(payment, 'released')
    await metricsBecome(paywall, { recourse_at_risk_tokens: 0 })
  })

  test('show how long a webhook has been refused', async () => {
    const url = await serveFetch(() => new Response(null, { status: 500 }))
    const webhook = { url, secret: `whsec_${btoa('x'.repeat(24))}`, retryDelaySeconds: 600 }
    const shop = await openShop(devnet, { config: { keeper: { ...keeper, webhook } } })
    await buy(shop.url)
    const ageNow = async () =>
      (await metricsOf(shop.paywall))['recourse_queue_age_seconds{queue="webhook"}']

    await eventually(async () => {
      await sql("update recourse_jobs.job set created_on = now() - interval '1 hour'")
      expect(await ageNow()).toBeGreaterThanOrEqual(HOUR)
    })
  })

  test('have every series that an alert rule names', async () => {
    const { paywall } = await openPaywall(devnet, { keeper })
    const served = Object.keys(await metricsOf(paywall))
    const { groups } = parse(readFileSync(join(ROOT, 'packages/merchant/alerts.yml'), 'utf8'))
    const selectors = groups
      .flatMap(({ rules }) => rules)
      .flatMap(({ expr }) => [...expr.matchAll(/(recourse_\w+)(?:\{(.*?)\})?/g)])

    expect(selectors.length).toBeGreaterThan(10)
    for (const [selector, name, label = ''] of selectors) {
      const isNamed = (series) =>
        series.split('{')[0] === name && series.includes(label.replace('!=', '='))
      expect(served.some(isNamed), selector).toBe(true)
    }
  })
})

describe('a merchant that has moved to a new operator', () => {
  async function deployNew() {
    const terms = { arbiter: accounts.arbiter.address, escrowPeriodSeconds: 2 * DAY }
    const { operatorAddress } = await deployMarketplaceOperator(owner, terms)
    await deployTabOperator(owner, terms)
    return operatorAddress
  }

  test('collects its payments and its tabs on the old one, and leaves a hold that it does not know', async () => {
    const old = await openTabShop(devnet)
    const payment = await buy(old.url)
    const unknown = await signFor(devnet, old.url)
    await authorize(owner, unknown.authorization)
    const tab = await tabAt(devnet, old.url)
    await tab.fetch('/')
    await old.paywall.close()

    await openPaywall(devnet, {
      operatorAddress: await deployNew(),
      keeper: { ...keeper, tabIdleSeconds: 0.1, unknownHolds: 'refund' },
    })
    await eventually(async () => expect((await stateOf(devnet, tab.payment)).tab.claim).toBe(TICK))
    await devnet.warp(2 * DAY)

    await becomes(payment, 'released')
    await eventually(async () =>
      expect(await devnet.balanceOf(accounts.merchant.address)).toBe(2n * TICK),
    )
    await eventually(async () =>
      expect(await sql('select state from recourse.sales where due_at > 0')).toEqual([
        { state: 'unknown' },
      ]),
    )
    expect((await stateOf(devnet, unknown)).status).toBe('releasable')
  })

  test('is told if its key has no authority on the old one, where it still releases', async () => {
    const payment = await buy((await openShop(devnet)).url)
    const operatorAddress = await deployNew()
    const { hot, config } = await delegateOn(operatorAddress)
    const moved = await openKeeper({ ...config, operatorAddress })
    const command = `recourse operator delegate ${hot.address} --operator ${operators.marketplace}`

    expect((await logged(moved.errors, /no authority/)).reason).toContain(command)
    expect(checkOf(await becomesReady(moved), 'other operators').warning).toContain(command)
    await devnet.warp(2 * DAY)
    await becomes(payment, 'released')
  })

  test('leaves the old one to its own keeper, until that stops', async () => {
    const payment = await buy((await openShop(devnet)).url)
    const sleepy = await openKeeper({ intervalSeconds: 3600, leaseSeconds: 600 })
    const operatorAddress = await deployNew()
    await becomesReady(await openKeeper({ operatorAddress }))
    const followers = () =>
      sql('select own[1] from recourse.keepers where $1 = any(followed)', [operators.marketplace])
    expect(await followers()).toEqual([{ own: operators.marketplace }])

    await sleepy.close()
    await devnet.warp(2 * DAY)
    await becomes(payment, 'released')
    await eventually(async () => expect(await followers()).toEqual([{ own: operatorAddress }]))
  })
})
