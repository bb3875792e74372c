import { setTimeout as sleep } from 'node:timers/promises'
import { createArbiterApp, startArbiter } from '@recourse/arbiter/server'
import { createPayerClient } from '@recourse/client'
import { authCaptureEscrowAbi, connect, relayThrough, setDelegate } from '@recourse/core'
import { createOracleApp, startOracle } from '@recourse/oracle'
import { numberToHex } from 'viem'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { openArbiter } from '../../support/arbiter.js'
import { DAY, useDevnet } from '../../support/chain.js'
import { nodeOf } from '../../support/faults.js'
import { rpcResult, serveRpcProxy } from '../../support/http.js'
import { becomesReady, noEngine } from '../../support/monitoring.js'
import { closeAfterTest, eventually, sql, testRuntime } from '../../support/runtime.js'
import { openFacilitator, openPaywall, openShop, payingFetch } from '../../support/shop.js'

const network = 'base-sepolia'
const devnet = await useDevnet({ network })
const { accounts, deployment, operators } = devnet
const node = nodeOf(devnet)
const TICK_MS = 2000
/** The sender's own calls come on top of these. */
const BUDGET = { idle: 10, busy: 34 }

afterEach(() => void vi.restoreAllMocks())

/** Clients whose calls are recorded. Only the sender asks for a nonce. */
async function counted({ privateKey }, intercept = () => undefined) {
  const calls = []
  const rpcUrl = await serveRpcProxy(devnet.rpcUrl, (call, pass) => {
    if (call.method !== 'eth_getTransactionCount') calls.push(call)
    return intercept(call, pass)
  })
  return { calls, connection: connect({ network, privateKey, rpcUrl, deployment }) }
}

/**
 * Stops the servers' clock and cuts their rests short. Returns a function that moves that clock and the chain's on, by
 * a block every `step` seconds.
 */
function takeOverTime() {
  const realTimeout = globalThis.setTimeout
  let now = Date.now()
  vi.spyOn(Date, 'now').mockImplementation(() => now)
  vi.spyOn(globalThis, 'setTimeout').mockImplementation((run, ms, ...args) =>
    realTimeout(run, ms === TICK_MS ? 40 : ms, ...args),
  )

  return async (seconds, step = 2) => {
    for (let passed = 0; passed < seconds; passed += step) {
      await devnet.warp(step)
      now += step * 1000
      await sleep(20)
    }
  }
}

/** Each RPC's calls a minute over four minutes, while health and metrics are polled every ten seconds. */
async function ratesOf(rpcs, pass, poll) {
  for (const { calls } of rpcs) calls.length = 0
  for (let polls = 0; polls < 24; polls++) await Promise.all([poll(), pass(10, 5)])
  return rpcs.map(({ calls }) => calls.length / 4)
}

/** The lower bound shows that the server was at work. */
function expectWithin(rates, least, most) {
  expect(Math.min(...rates)).toBeGreaterThan(least)
  expect(Math.max(...rates)).toBeLessThanOrEqual(most)
}

const pollApp = (app) => () => Promise.all(['/health', '/metrics'].map((at) => app.request(at)))
const indexed = async () => (await sql('select type from recourse.events')).map(({ type }) => type)
const payer = () =>
  createPayerClient({
    ...devnet.connect(accounts.payer),
    relay: relayThrough(devnet.connect(accounts.facilitator).walletClient),
  })

test('a paywall keeps to its budget, idle and with payments waiting, and still sees a dispute and collects', async () => {
  const hot = await devnet.createAccount({ eth: '1' })
  for (const operatorAddress of [operators.marketplace, operators.tab]) {
    const { walletClient } = devnet.connect(accounts.merchant)
    await setDelegate(walletClient, {
      operatorAddress,
      deployment,
      delegate: hot.address,
      allowed: true,
    })
  }
  const rpc = await counted(hot)
  const pass = takeOverTime()
  const config = { ...rpc.connection, receiver: accounts.merchant.address, keeper: undefined }
  const { paywall, url } = await openShop(devnet, { config })
  const poll = () => Promise.all([paywall.health(), paywall.metrics()])
  // The search for its operators' blocks is made once, and is not part of the budget.
  await eventually(async () => {
    await pass(10, 5)
    const read =
      "select from recourse.cursors where name like 'follower%' and checkpoints::text <> '[]'"
    expect(await sql(read)).toHaveLength(1)
  })

  expectWithin(await ratesOf([rpc], pass, poll), 2, BUDGET.idle)

  const buy = async () => (await payingFetch(devnet)(url)).payment
  const [disputed, kept] = [await buy(), await buy()]
  expectWithin(await ratesOf([rpc], pass, poll), 2, BUDGET.busy)

  await payer().refund.request(disputed.paymentInfo)
  await pass(22)
  await eventually(async () => expect(await indexed()).toContain('request.opened'))

  await devnet.warp(DAY)
  await pass(16)
  await eventually(async () =>
    expect((await payer().payment.getState(kept.paymentInfo)).status).toBe('released'),
  )
})

describe('when idle', () => {
  const start = async (startServer, config) =>
    closeAfterTest(await startServer({ runtime: (await testRuntime()).runtime, ...config }))

  test('a facilitator, an arbiter and an oracle keep to the same budget', async () => {
    const pass = takeOverTime()
    const rpcs = await Promise.all(
      [accounts.facilitator, accounts.arbiter, accounts.sponsor].map((account) => counted(account)),
    )
    const [facilitator, arbiter, oracle] = rpcs.map(({ connection }) => connection)
    const apps = [
      (await openFacilitator(devnet, { ...facilitator, index: true })).app,
      createArbiterApp(await start(startArbiter, arbiter), { publicUrl: 'http://localhost' }),
      createOracleApp(await start(startOracle, { ...oracle, engine: noEngine })),
    ]
    const poll = () => Promise.all(apps.map((app) => pollApp(app)()))
    await Promise.all([poll(), pass(40, 5)])

    expectWithin(await ratesOf(rpcs, pass, poll), 2, BUDGET.idle)
    for (const app of apps)
      await eventually(async () => expect((await app.request('/health')).status).toBe(200))
  })

  test('an arbiter looks at once for a case that a party is waiting for', async () => {
    const { payment } = await payingFetch(devnet)((await openShop(devnet)).url)
    takeOverTime()
    const arbiter = await openArbiter(devnet, { intervalSeconds: undefined, confirmations: 0 })
    await eventually(async () => expect(await indexed()).toEqual(['payment.held']))
    await payer().refund.request(payment.paymentInfo)

    const api = arbiter.as(accounts.payer)
    const opened = await eventually(() => api.getCase(payment.paymentHash))
    expect(opened.paymentHash).toBe(payment.paymentHash)
  })
})

describe('a block is believed', () => {
  /** Shows the chain's blocks as this far apart, and none after `head()`. */
  const every = (milliseconds, head) => async (call, pass) => {
    const [tag] = call.params ?? []
    if (call.method !== 'eth_getBlockByNumber' || tag === 'pending') return undefined
    const params = [tag === 'latest' ? numberToHex(head()) : tag, false]
    const { result } = await (await pass({ ...call, params })).json()
    const timestamp = numberToHex(1_800_000_000 + Math.floor((result.number * milliseconds) / 1000))
    return rpcResult(call, { ...result, timestamp })
  }

  test.each([
    ['after 3 more at 2 s', 2000, undefined, 3, 3],
    ['after about 30 more at 200 ms', 200, undefined, 27, 32],
    ['after as many as `confirmations` says', 200, 2, 2, 2],
  ])('%s, by the follower and the keeper', async (_name, blockMs, confirmations, least, most) => {
    const handler = () => new Response(null, { status: 500 })
    await payingFetch(devnet)((await openShop(devnet, { handler })).url)
    const voided = { abi: authCaptureEscrowAbi, eventName: 'PaymentVoided', fromBlock: 0n }
    const [refund] = await node.getContractEvents(voided)
    await node.mine({ blocks: most })
    await sql('update recourse.sales set due_at = 0, lease_until = null')

    let depth = least - 1
    const head = () => Number(refund.blockNumber) + depth
    const { connection } = await counted(accounts.merchant, every(blockMs, head))
    const keeper = { intervalSeconds: 0.02, confirmations }
    await becomesReady((await openPaywall(devnet, { ...connection, keeper })).paywall)
    const isRefundIndexed = async () => (await indexed()).includes('payment.refunded_in_escrow')
    const isClosed = async () =>
      (await sql('select from recourse.sales where due_at is null')).length > 0

    await eventually(async () =>
      expect(await sql('select from recourse.sales where due_at > 0')).toHaveLength(1),
    )
    expect([await isRefundIndexed(), await isClosed()]).toEqual([false, false])

    depth = most
    await eventually(async () =>
      expect([await isRefundIndexed(), await isClosed()]).toEqual([true, true]),
    )
  })
})
