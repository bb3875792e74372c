import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { parsePaymentInfo } from '@recourse/core'
import { expect, onTestFinished } from 'vitest'
import { DAY, HOUR, USDC } from '../chain.js'
import { ROOT, scratchDir } from '../cli.js'
import { startCluster } from '../cluster.js'
import { eventually } from '../runtime.js'
import { stateOf } from '../shop.js'
import { TICK, tabAt } from '../tabs.js'
import { draw, planFaults } from './faults.js'

const PAYERS = 4
const CONCURRENCY = 6
const FUNDS = 20n * USDC
/** The payer that dies has more orders than it lives to make. */
const DOOMED_ORDERS = 200
const DOOMED_ANSWERS = 60

const sum = (amounts) => amounts.reduce((a, b) => a + b, 0)
const costOf = ({ status, use }) => (status < 400 ? use : 0)

/** What each request asks of the handler, and whether its first answer is dropped. */
const queriesOf = (count) =>
  draw(count, 0).map(([luck, time, share], order) => ({
    order,
    status: luck < 0.1 ? 500 : 200,
    delay: Math.floor(time * 80),
    use: luck < 0.4 ? 1 + Math.floor(share * 999) : Number(TICK),
    drop: share < 0.05,
  }))

/** A network that loses some answers once, so that their vouchers are sent again. */
function lossyFetch() {
  const dropped = new Set()
  return async (request) => {
    const response = await fetch(request)
    if (!request.url.includes('drop=true') || dropped.has(request.url)) return response
    dropped.add(request.url)
    await response.arrayBuffer()
    throw new Error('The connection was reset.')
  }
}

/** Opens a tab, and takes orders from the shared queue until there are none. */
async function shopOnTab(devnet, cluster, account, queue, causeFaults) {
  const options = {
    ...devnet.connect(account),
    budget: `${FUNDS / USDC}`,
    retrySeconds: 100,
    fetch: lossyFetch(),
  }
  const tab = await tabAt(devnet, cluster.url, options)
  const answers = []

  async function buy() {
    for (let query = queue.shift(); query; query = queue.shift()) {
      const faults = causeFaults(query.order)
      const response = await tab.fetch(`/?${new URLSearchParams(query)}`)
      const { status, charged } = response
      const body = await response.text()
      answers.push({ order: query.order, status, charged: Number(charged), body })
      await faults
    }
  }
  const shopping = () => Promise.all(Array.from({ length: CONCURRENCY }, buy))
  return { account, tab, payment: tab.payment, answers, shopping }
}

/** A payer in a process of its own. It resolves once its tab is open, and is killed after so many answers. */
async function startDoomedPayer(devnet, cluster, account, queries) {
  const child = spawn(process.execPath, [join(ROOT, 'test/support/tab-payer-process.js')], {
    stdio: ['ignore', 'pipe', 'inherit'],
    env: {
      RPC_URL: devnet.rpcUrl,
      PRIVATE_KEY: account.privateKey,
      MERCHANT: cluster.url,
      ORDERS: JSON.stringify(queries),
      CONCURRENCY: `${CONCURRENCY}`,
    },
  })
  const closed = once(child, 'close')
  onTestFinished(() => child.kill('SIGKILL'))

  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]()
  const { paymentHash, paymentInfo } = JSON.parse((await lines.next()).value)
  const answers = []
  async function listen() {
    for await (const line of lines)
      if (answers.push(JSON.parse(line)) === DOOMED_ANSWERS) child.kill('SIGKILL')
    return closed
  }
  const ended = listen()
  const shopping = () => expect(ended).resolves.toEqual([null, 'SIGKILL'])
  const payment = { paymentHash, paymentInfo: parsePaymentInfo(paymentInfo) }
  return { account, payment, answers, shopping }
}

/** Moves the chain's clock on until every tab has this status. A keeper looks at an open tab every two minutes. */
const allReach = (devnet, payers, status) =>
  eventually(async () => {
    await devnet.warp(10)
    for (const { payment } of payers) expect((await stateOf(devnet, payment)).status).toBe(status)
  })

/** Buys on tabs from two merchants that fail as the plan says, with one payer who is killed, and checks each claim to the unit. */
export async function runTabs(devnet, plan) {
  const { orders, database } = plan
  const { accounts } = devnet
  const RUNS = join(scratchDir(), 'runs')
  const cluster = await startCluster(2, [join(ROOT, 'test/support/merchant-process.js')], {
    ...database.env,
    RPC_URL: devnet.rpcUrl,
    PRIVATE_KEY: accounts.merchant.privateKey,
    OPERATOR: devnet.operators.marketplace,
    TABS: 'true',
    RUNS,
  })
  const queries = queriesOf(orders + DOOMED_ORDERS)
  const causeFaults = planFaults(plan, [cluster], database)
  const queue = queries.slice(0, orders)
  const wallets = []
  for (let i = 0; i <= PAYERS; i++)
    wallets.push(await devnet.createAccount({ usdc: `${FUNDS / USDC}` }))

  const payers = await Promise.all([
    startDoomedPayer(devnet, cluster, wallets[0], queries.slice(orders)),
    ...wallets.slice(1).map((account) => shopOnTab(devnet, cluster, account, queue, causeFaults)),
  ])
  const [doomed, ...living] = payers
  await Promise.all(payers.map(({ shopping }) => shopping()))

  // Half of the living close their tabs, and a merchant dies at that too. The others leave it to the keeper.
  const closers = living.slice(0, PAYERS / 2)
  const left = payers.filter((payer) => !closers.includes(payer))
  await Promise.all([
    ...closers.map(({ tab }) => tab.close()),
    sleep(50).then(() => cluster.kill(0)),
  ])
  await devnet.warp(HOUR)
  await allReach(devnet, left, 'held')
  await devnet.warp(DAY)
  await allReach(devnet, payers, 'released')
  // Every node has caught up after a warp.
  await devnet.warp(1)

  // No handler ran twice, for a voucher or for an order.
  const runs = readFileSync(RUNS, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(' '))
    .map(([voucher, body, order]) => ({ voucher, body, order: Number(order) }))
  const byVoucher = new Map(runs.map((run) => [run.voucher, run]))
  const byOrder = new Map(runs.map((run) => [run.order, run]))
  expect([byVoucher.size, byOrder.size]).toEqual([runs.length, runs.length])

  // Each answer is what its handler made, at what it used, or says that the request was cut off and is free.
  const answers = payers.flatMap(({ answers }) => answers)
  const cutOff = answers.filter(({ status }) => status === 410)
  for (const answer of answers) {
    const { order } = answer
    const { status } = queries[order]
    expect(answer).toEqual(
      cutOff.includes(answer)
        ? { order, status: 410, charged: 0, body: expect.stringContaining('payment_refunded') }
        : { order, status, charged: costOf(queries[order]), body: byOrder.get(order)?.body },
    )
  }
  expect(sum(living.map(({ answers }) => answers.length))).toBe(orders)
  expect(cutOff.length).toBeGreaterThan(0)
  expect(cutOff.length).toBeLessThan(answers.length / 2)

  // The dead payer also owes for the requests that were served as it died.
  const query = `select tab || '/' || sequence as voucher from recourse.charges where charged > 0 and tab = '${doomed.payment.paymentHash}'`
  const rows = await (await fetch(`${cluster.url}/sql`, { method: 'POST', body: query })).json()
  const unseen = rows
    .map(({ voucher }) => byVoucher.get(voucher).order)
    .filter((order) => !doomed.answers.some((answer) => answer.order === order))
  expect(unseen.length).toBeLessThanOrEqual(CONCURRENCY)

  // On chain each claim is just that, and the rest of each deposit is back.
  const claims = []
  for (const payer of payers) {
    const owed =
      sum(payer.answers.map(({ charged }) => charged)) +
      (payer === doomed ? sum(unseen.map((order) => costOf(queries[order]))) : 0)
    expect((await stateOf(devnet, payer.payment)).tab.claim).toBe(BigInt(owed))
    expect(await devnet.balanceOf(payer.account.address)).toBe(FUNDS - BigInt(owed))
    if (payer.tab) expect(payer.tab.spending.spent).toBe(BigInt(owed))
    claims.push(owed)
  }
  expect(await devnet.balanceOf(accounts.merchant.address)).toBe(BigInt(sum(claims)))
  expect(cluster.crashes).toEqual([])

  console.log(
    `${answers.length} answers on ${payers.length} tabs, ${plan.kills + 1} merchants killed, ${plan.cuts} cuts, ${plan.silences} silences: ${cutOff.length} cut off, ${unseen.length} served to the dead payer`,
  )
}
