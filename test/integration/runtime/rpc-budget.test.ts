import { setTimeout as sleep } from 'node:timers/promises'
import { createArbiterApp, startArbiter } from '@recourse/arbiter/server'
import { createPayerClient } from '@recourse/client'
import { connect, relayThrough, setDelegate } from '@recourse/core'
import { createOracleApp, startOracle } from '@recourse/oracle'
import { numberToHex } from 'viem'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { openArbiter } from '../../support/arbiter.js'
import { DAY, useDevnet } from '../../support/chain.js'
import { nodeOf } from '../../support/faults.js'
import { rpcResult, serveRpcProxy } from '../../support/http.js'
import { becomesReady, noEngine } from '../../support/monitoring.js'
import { closeAfterTest, eventually, sql, testRuntime } from '../../support/runtime.js'
import { openFacilitator, openShop, payingFetch } from '../../support/shop.js'

const network = 'base-sepolia'
const devnet = await useDevnet({ network })
const { accounts, deployment, operators } = devnet
const node = nodeOf(devnet)
const TICK_MS = 2000
/** The sender's own calls are on a timer that is not sped up here, so they come on top of these. */
const BUDGET = { idle: 10, busy: 34 }

afterEach(() => void vi.restoreAllMocks())

/** Clients whose calls are recorded. Only the sender asks for a nonce unprompted. */
async function counted({ privateKey }, intercept = () => undefined) {
  const calls = []
  const rpcUrl = await serveRpcProxy(devnet.rpcUrl, (call, pass) => {
    if (call.method !== 'eth_getTransactionCount') calls.push(call)
    return intercept(call, pass)
  })
  return { calls, connection: connect({ network, privateKey, rpcUrl, deployment }) }
}

/** Cuts the servers' rests short, and returns a function that moves their clock and the chain's on, a block at a time. */
function speedUp() {
  const [realNow, realTimeout] = [Date.now, globalThis.setTimeout]
  let ahead = 0
  vi.spyOn(Date, 'now').mockImplementation(() => realNow() + ahead)
  vi.spyOn(globalThis, 'setTimeout').mockImplementation((run, ms, ...args) =>
    realTimeout(run, ms === TICK_MS ? 25 : ms, ...args),
  )

  return async (seconds, eachBlock = async () => {}) => {
    for (const end = Date.now() + seconds * 1000; Date.now() < end; await sleep(10)) {
      ahead += TICK_MS
      await devnet.warp(TICK_MS / 1000)
      await eachBlock()
    }
  }
}

/** Calls a minute over four minutes, while health and metrics are polled every ten seconds. */
async function rateOf(calls, pass, poll) {
  calls.length = 0
  for (let polls = 0; polls < 24; polls++) await Promise.all([poll(), pass(10)])
  return calls.length / 4
}

const pollApp = (app) => () => Promise.all(['/health', '/metrics'].map((at) => app.request(at)))
const indexed = async () => (await sql('select type from recourse.events')).map(({ type }) => type)
const payer = () =>
  createPayerClient({
    ...devnet.connect(accounts.payer),
    relay: relayThrough(devnet.connect(accounts.facilitator).walletClient),
  })

/** Passes time until `isDone`, and returns how many seconds that took. Each block waits for the servers to see it. */
async function secondsUntil(pass, isDone) {
  let seconds = 0
  for (; !(await isDone()) && seconds < 120; seconds += 2) await pass(1, () => sleep(150))
  return seconds
}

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
  const { calls, connection } = await counted(hot)
  const pass = speedUp()
  await pass(70)
  const config = { ...connection, receiver: accounts.merchant.address, keeper: undefined }
  const { paywall, url } = await openShop(devnet, { config })
  const poll = () => Promise.all([paywall.health(), paywall.metrics()])
  await becomesReady(paywall)

  expect(await rateOf(calls, pass, poll)).toSatisfy((rate) => rate > 4 && rate <= BUDGET.idle)

  const buy = async () => (await payingFetch(devnet)(url)).payment
  const [disputed, kept] = [await buy(), await buy()]
  expect(await rateOf(calls, pass, poll)).toSatisfy((rate) => rate > 10 && rate <= BUDGET.busy)
  expect((await paywall.health()).ready).toBe(true)

  await payer().refund.request(disputed.paymentInfo)
  const isSeen = async () => (await indexed()).includes('request.opened')
  expect(await secondsUntil(pass, isSeen)).toBeLessThan(40)

  await devnet.warp(DAY)
  const isReleased = async () =>
    (await payer().payment.getState(kept.paymentInfo)).status === 'released'
  expect(await secondsUntil(pass, isReleased)).toBeLessThan(60)
})

describe('when idle', () => {
  const start = async (startServer, config) =>
    closeAfterTest(await startServer({ runtime: (await testRuntime()).runtime, ...config }))

  test('a facilitator, an arbiter and an oracle keep to the same budget', async () => {
    const pass = speedUp()
    await pass(70)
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
    await pass(30, poll)

    for (const { calls } of rpcs) calls.length = 0
    await pass(240, poll)
    for (const { calls } of rpcs)
      expect(calls.length / 4).toSatisfy((rate) => rate > 4 && rate <= BUDGET.idle)
    for (const app of apps)
      expect(await (await app.request('/health')).json()).toMatchObject({ ready: true })
  })

  test('an arbiter looks at once for a case that a party is waiting for', async () => {
    const { payment } = await payingFetch(devnet)((await openShop(devnet)).url)
    await payer().refund.request(payment.paymentInfo)
    const pass = speedUp()
    const arbiter = await openArbiter(devnet, { intervalSeconds: undefined, confirmations: 1 })
    await eventually(async () => expect(await indexed()).toEqual(['payment.held']))
    const api = arbiter.as(accounts.payer)

    const isOpen = () => api.getCase(payment.paymentHash).then(Boolean, () => false)
    expect(await secondsUntil(pass, isOpen)).toBeLessThan(26)
  })
})

describe('a block is believed', () => {
  /** Shows the chain's blocks as this far apart. */
  const every = (milliseconds) => async (call, pass) => {
    if (call.method !== 'eth_getBlockByNumber' || call.params[0] === 'pending') return undefined
    const { result } = await (await pass(call)).json()
    const timestamp = numberToHex(1_800_000_000 + Math.floor((result.number * milliseconds) / 1000))
    return rpcResult(call, { ...result, timestamp })
  }

  test.each([
    ['after 3 more at 2 s', 2000, undefined, 3, 3],
    ['after about 30 more at 200 ms', 200, undefined, 27, 32],
    ['after as many as `confirmations` says', 200, 2, 2, 2],
  ])('%s, by the follower and the keeper', async (_name, blockMs, confirmations, least, most) => {
    await node.mine({ blocks: 40 })
    const { connection } = await counted(accounts.merchant, every(blockMs))
    const keeper = { intervalSeconds: 0.02, confirmations }
    const handler = () => new Response(null, { status: 500 })
    await payingFetch(devnet)(
      (await openShop(devnet, { handler, config: { ...connection, keeper } })).url,
    )
    const isRefundIndexed = async () => (await indexed()).includes('payment.refunded_in_escrow')
    const isClosed = async () =>
      (await sql('select from recourse.sales where due_at is null')).length > 0

    await node.mine({ blocks: least - 1 })
    await sql('update recourse.sales set due_at = 0, lease_until = null')
    await eventually(async () =>
      expect(await sql('select from recourse.sales where due_at > 0')).toHaveLength(1),
    )
    expect([await isRefundIndexed(), await isClosed()]).toEqual([false, false])

    await node.mine({ blocks: most - least + 1 })
    await eventually(async () =>
      expect([await isRefundIndexed(), await isClosed()]).toEqual([true, true]),
    )
  })
})
