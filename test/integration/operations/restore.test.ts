import { execFile } from 'node:child_process'
import { realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { createPayerClient } from '@recourse/client'
import { deployMarketplaceOperator, relayThrough, setDelegate } from '@recourse/core'
import { createPaywall, markServed, reconcileRestore } from '@recourse/merchant/server'
import { openRuntime } from '@recourse/runtime'
import { expect, test } from 'vitest'
import { DAY, USDC, useDevnet } from '../../support/chain.js'
import { scratchDir } from '../../support/cli.js'
import { impatient, pauseMining } from '../../support/faults.js'
import { forward, gate, serveFetch } from '../../support/http.js'
import { commandsOn } from '../../support/operations.js'
import { startPostgres } from '../../support/postgres.js'
import { requireProgram } from '../../support/programs.js'
import { closeAfterTest, eventually, sql, testRuntime } from '../../support/runtime.js'
import { PRICE, signExact } from '../../support/schemes.js'
import {
  openFacilitator,
  openShop,
  payingFetch,
  signFor,
  spent,
  stateOf,
} from '../../support/shop.js'
import { obliging, rawTabAt, refusalOf, tabAt } from '../../support/tabs.js'

const devnet = await useDevnet()
const { accounts } = devnet
const operatorAddress = devnet.operators.marketplace
const keeper = { intervalSeconds: 0.05 }
const earned = () => devnet.balanceOf(accounts.merchant.address)
const becomes = (payment, state) =>
  eventually(async () => expect(await stateOf(devnet, payment)).toMatchObject(state))
const hashOf = async (payment) => (await stateOf(devnet, payment)).paymentHash
const outcomesOf = ({ payments }) =>
  Object.fromEntries(
    payments.map(({ paymentHash, outcome, amount }) => [paymentHash, [outcome, BigInt(amount)]]),
  )

/** A shop at one URL, which can be stopped, and started again on any database. */
async function openRestartableShop() {
  const shop = { runs: 0, logged: [], slow: gate(), stop: async () => {}, serve: undefined }
  const url = await serveFetch((request) => shop.serve(request))
  const log = (_fields, message) => shop.logged.push(message)
  closeAfterTest({ close: () => shop.stop() })

  async function start(databaseUrl) {
    const runtime = await openRuntime({ databaseUrl, logger: { info() {}, warn() {}, error: log } })
    const config = { operatorAddress, runtime, keeper, gas: impatient, leaseSeconds: 5 }
    const paywall = await createPaywall({ ...devnet.connect(accounts.merchant), ...config })
    shop.serve = paywall.protect(
      { price: '$0.01', tab: true, exact: true },
      async (request, sale) => {
        shop.runs++
        if (request.url.endsWith('/slow')) await shop.slow.opened
        return obliging(request, sale)
      },
    )
    shop.stop = async () => {
      shop.stop = async () => {}
      await paywall.close()
      await runtime.close()
    }
  }
  return Object.assign(shop, { url, start })
}

test('after a backup is restored and reconciled, no payment buys twice, each loss is reported, and selling goes on', async (context) => {
  const programs = dirname(realpathSync(requireProgram(context, 'postgres')))
  const postgres = (name, ...args) => promisify(execFile)(join(programs, name), args)
  const firstUrl = await startPostgres(context)
  const DATABASE_URL = firstUrl.replace(/postgres$/, 'restored')
  const backup = join(scratchDir(), 'shop.dump')
  const shop = await openRestartableShop()
  const { url } = shop
  const buy = async (path = '') => {
    const payment = await signFor(devnet, url)
    await (await payment.present(url + path)).text()
    return payment
  }
  await shop.start(firstUrl)

  // Before the backup, and under way as it is taken.
  const early = await buy()
  const openTab = await rawTabAt(devnet, url)
  await openTab.present(openTab.sign(1, PRICE))
  const [serving, funding] = [await signFor(devnet, url), await signFor(devnet, url)]
  const underWay = [
    serving.present(`${url}/slow`),
    openTab.present(openTab.sign(2, 2n * PRICE), `${url}/slow`),
  ]
  await eventually(() => expect(shop.runs).toBe(4))
  const mining = await pauseMining(devnet)
  underWay.push(funding.present())
  await mining.pooled()
  await postgres('pg_dump', '--format=custom', `--file=${backup}`, firstUrl)
  await mining.resume()
  shop.slow.open()
  expect((await Promise.all(underWay)).map(({ status }) => status)).toEqual([200, 200, 200])

  // After it.
  const [later, usedLess, failed] = [await buy(), await buy('?use=4000'), await buy('?status=500')]
  const laterVoucher = await openTab.sign(3, 3n * PRICE)
  await openTab.present(laterVoucher)
  const deposits = []
  const laterTab = await rawTabAt(devnet, url, {
    fetch: (request) => deposits.push(request.clone()) && fetch(request),
  })
  await laterTab.present(laterTab.sign(1, PRICE))
  const closedTab = await tabAt(devnet, url)
  await (await closedTab.fetch('/')).text()
  await closedTab.close({ settle: false })
  const final = { headers: await signExact(devnet, url) }
  expect((await fetch(url, final)).status).toBe(200)

  // The runbook.
  await shop.stop()
  await postgres('createdb', `--maintenance-db=${firstUrl}`, 'restored')
  await postgres('pg_restore', '--no-owner', `--dbname=${DATABASE_URL}`, backup)
  const cli = commandsOn(devnet, operatorAddress, {
    DATABASE_URL,
    PRIVATE_KEY: accounts.merchant.privateKey,
  })
  const text = await cli.run('restore', 'reconcile')
  const report = await cli.json('restore', 'reconcile')

  expect(outcomesOf(report)).toEqual({
    [await hashOf(serving)]: ['in_doubt', PRICE],
    [await hashOf(funding)]: ['in_doubt', PRICE],
    [await hashOf(later)]: ['in_doubt', PRICE],
    [await hashOf(usedLess)]: ['kept', 4000n],
    [await hashOf(failed)]: ['returned', PRICE],
    [openTab.payment.paymentHash]: ['tab_cut', USDC - PRICE],
    [laterTab.payment.paymentHash]: ['tab_lost', USDC],
    [closedTab.payment.paymentHash]: ['kept', PRICE],
  })
  for (const { paymentHash, outcome } of report.payments)
    expect(text.stdout.includes(paymentHash), outcome).toBe(outcome !== 'kept')
  expect(text.stdout).toContain('recourse restore served')

  await shop.start(DATABASE_URL)
  shop.runs = 0
  const again = [
    await serving.present(`${url}/slow`),
    await funding.present(),
    await later.present(),
    await usedLess.present(`${url}?use=4000`),
    await failed.present(`${url}?status=500`),
  ]
  for (const response of again)
    expect(await refusalOf(response)).toEqual([409, 'payment_already_used'])
  const refused = [
    await openTab.present(laterVoucher),
    await fetch(deposits.at(-1)),
    await laterTab.present(laterTab.sign(1, PRICE)),
    await fetch(url, final),
  ]
  expect(refused.map(({ status }) => status)).toEqual([402, 402, 402, 402])
  expect((await early.present()).status).toBe(200)
  expect(shop.runs).toBe(0)

  const fresh = await payingFetch(devnet)(url)
  const freshTab = await tabAt(devnet, url)
  await (await freshTab.fetch('/')).text()
  expect([fresh.status, (await freshTab.close()).claim]).toEqual([200, PRICE])
  await becomes(openTab.payment, { tab: { claim: PRICE } })
  await becomes(laterTab.payment, { status: 'refunded' })

  const served = await cli.run(
    'restore',
    'served',
    await hashOf(serving),
    await hashOf(later),
    await hashOf(failed),
  )
  expect(served).toMatchObject({ code: 1, stdout: expect.stringContaining('Marked as served: 2.') })
  expect(served.stderr).toContain(`${await hashOf(failed)} is not in doubt`)

  // The wait is kept by the database's clock too, which a warp does not move.
  await postgres('psql', DATABASE_URL, '-c', 'update recourse.sales set lease_until = null')
  await devnet.warp(DAY + 300)
  await becomes(funding, { status: 'refunded' })
  // Early, serving, later, fresh and the final one; three tabs' claims; and what was used of a price.
  const total = 8n * PRICE + 4000n
  await eventually(async () =>
    expect([await earned(), await spent(devnet)]).toEqual([total, total]),
  )
  expect(shop.logged).toEqual([])
})

async function configOf(account = accounts.merchant, more = {}) {
  return {
    ...devnet.connect(account),
    operatorAddress,
    runtime: (await testRuntime()).runtime,
    ...more,
  }
}
const lose = ({ paymentHash }) => sql('delete from recourse.sales where id = $1', [paymentHash])

test('a payment that was presented and never funded is no loss, and its payer can still use it', async () => {
  const { url: origin } = await openFacilitator(devnet)
  let isDown = true
  const facilitator = await serveFetch((request) =>
    isDown && request.method === 'POST'
      ? new Response('', { status: 503 })
      : forward(request, origin),
  )
  const { url, sales } = await openShop(devnet, { config: { facilitator } })
  const payment = await signFor(devnet, url)
  expect((await payment.present()).status).toBe(503)
  expect(await sql('select state from recourse.sales')).toEqual([{ state: 'funding' }])

  expect((await reconcileRestore(await configOf())).payments).toEqual([])
  isDown = false
  expect([(await payment.present()).status, sales.length]).toEqual([200, 1])
})

test("it finds payments on an earlier operator and to a route's receiver, and leaves other merchants' alone", async () => {
  const seller = await devnet.createAccount({ eth: '1' })
  const stranger = await devnet.createAccount({ eth: '1' })
  const { walletClient } = devnet.connect(seller)
  await setDelegate(walletClient, {
    operatorAddress,
    delegate: accounts.merchant.address,
    allowed: true,
  })
  const next = await deployMarketplaceOperator(walletClient, {
    arbiter: accounts.arbiter.address,
    escrowPeriodSeconds: 600,
  })
  const buy = async (options) =>
    (await payingFetch(devnet)((await openShop(devnet, options)).url)).payment
  await buy({})
  const toSeller = await buy({ route: { receiver: seller.address } })
  const toStranger = await buy({ config: devnet.connect(stranger) })
  const onOldFactory = await buy({})
  await sql('update recourse.sales set operator = $1 where id = $2', [
    seller.address,
    onOldFactory.paymentHash,
  ])
  await Promise.all([toSeller, toStranger].map(lose))

  const report = await reconcileRestore(
    await configOf(accounts.merchant, { operatorAddress: next.operatorAddress }),
  )

  expect(outcomesOf(report)).toEqual({ [toSeller.paymentHash]: ['in_doubt', PRICE] })
})

test('receivers that share a key and a database each get their own payments', async () => {
  const seller = await devnet.createAccount({ eth: '1' })
  const delegate = accounts.merchant.address
  await setDelegate(devnet.connect(seller).walletClient, {
    operatorAddress,
    delegate,
    allowed: true,
  })
  const buy = async (config) =>
    (await payingFetch(devnet)((await openShop(devnet, { config })).url)).payment
  const forSeller = { receiver: seller.address }
  await buy({})
  await buy(forSeller)
  const lost = await buy(forSeller)
  await lose(lost)

  const reports = [
    await reconcileRestore(await configOf()),
    await reconcileRestore(await configOf(accounts.merchant, forSeller)),
  ]

  expect(reports.map(outcomesOf)).toEqual([{}, { [lost.paymentHash]: ['in_doubt', PRICE] }])
})

test('a dispute does not cut the wait short, a repeat keeps what was marked, and the rest is refunded when it ends', async () => {
  const { url } = await openShop(devnet)
  const pay = async () => (await payingFetch(devnet)(url)).payment
  const [disputed, unmarked] = [await pay(), await pay()]
  await Promise.all([disputed, unmarked].map(lose))
  await expect(reconcileRestore(await configOf())).rejects.toThrow(/no sale for the receiver/)
  const config = await configOf(accounts.merchant, { since: Math.floor(Date.now() / 1000) - 600 })
  await reconcileRestore(config)
  const relay = relayThrough(devnet.connect(accounts.facilitator).walletClient)
  const payer = createPayerClient({ ...devnet.connect(accounts.payer), operatorAddress, relay })
  await payer.refund.request(disputed.paymentInfo)

  const { paywall } = await openShop(devnet, { config: { keeper } })
  await eventually(async () =>
    expect(await sql('select id from recourse.sales where due_at = 0')).toEqual([
      { id: disputed.paymentHash },
    ]),
  )
  await paywall.close()
  expect(await markServed(config, [disputed.paymentHash])).toEqual({
    marked: [disputed.paymentHash],
    refused: [],
  })
  expect(outcomesOf(await reconcileRestore({ ...config, refundAfterSeconds: 0 }))).toEqual({
    [disputed.paymentHash]: ['kept', PRICE],
    [unmarked.paymentHash]: ['in_doubt', PRICE],
  })
  // As when a keeper has taken it to refund it.
  await sql("update recourse.sales set lease_until = now() + interval '1 minute'")
  expect((await markServed(config, [unmarked.paymentHash])).refused).toEqual([unmarked.paymentHash])
  await sql('update recourse.sales set lease_until = null')

  await openShop(devnet, { config: { keeper } })
  await becomes(unmarked, { status: 'refunded' })
  expect(await stateOf(devnet, disputed)).toMatchObject({
    status: 'disputed',
    amounts: { conceded: 0n },
  })
})

test('the command refuses to guess the database, or a time zone', async () => {
  const cli = commandsOn(devnet, operatorAddress, { PRIVATE_KEY: accounts.merchant.privateKey })

  expect((await cli.run('restore', 'reconcile')).stderr).toMatch(
    /No database is named.*DATABASE_URL/,
  )
  expect((await cli.run('restore', 'reconcile', '--since=2026-01-04T09:00:00')).stderr).toMatch(
    /with its zone/,
  )
})
