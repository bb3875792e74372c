import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { authCaptureEscrowAbi } from '@recourse/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { DAY, useDevnet } from '../../support/chain.js'
import { MAIN, ROOT, scratchDir } from '../../support/cli.js'
import { startCluster } from '../../support/cluster.js'
import { startPostgres } from '../../support/postgres.js'
import { eventually, seedDataDir } from '../../support/runtime.js'
import { payingFetch } from '../../support/shop.js'

const SEED = Number(process.env.CRASH_SEED ?? 402)
const PAYERS = 10
const PRICE = 10_000n
const TIMEOUT_MS = 600_000

const devnet = await useDevnet()
const { accounts } = devnet

/** The orders, and for every so many of them which process dies and when. The system decides what it is doing then. */
function planOf(payments, kills) {
  const fraction = fc.noBias(fc.integer({ min: 0, max: 999 })).map((n) => n / 1000)
  const draw = (count, offset) =>
    fc.sample(fc.tuple(fraction, fraction, fraction), { seed: SEED + offset, numRuns: count })
  const orders = draw(payments, 0).map(([luck, time]) => ({
    status: luck < 0.1 ? 500 : 200,
    delay: Math.floor(time * 150),
  }))
  for (const [index, [place, choice, time]] of draw(kills, 1).entries())
    orders[Math.floor(((index + place) * (payments - PAYERS)) / kills)].kill = {
      role: index,
      choice,
      afterMs: time * 200,
    }
  return orders
}

/** Pays for every order, and returns the body that each payment bought, if it bought one. */
async function shop(url, orders, clusters) {
  const bought = new Map()
  const payers = []
  for (let i = 0; i < PAYERS; i++) payers.push(await devnet.createAccount({ usdc: '100' }))

  await Promise.all(
    payers.map(async (account) => {
      const pay = payingFetch(devnet, { ...devnet.connect(account), retrySeconds: 100 })
      for (let order = orders.shift(); order; order = orders.shift()) {
        const { status, delay, kill } = order
        const killing =
          kill &&
          sleep(kill.afterMs).then(() => clusters[kill.role % clusters.length].kill(kill.choice))
        // Until a server is up to make the challenge, nothing is signed.
        let response
        while (!response?.payment) {
          if (response) await sleep(200)
          response = await pay(`${url}/?status=${status}&delay=${delay}`).catch((error) =>
            error.payment ? error : Promise.reject(error),
          )
        }
        bought.set(
          response.payment.paymentHash,
          response.ok && response.receipt ? await response.text() : undefined,
        )
        await killing
      }
    }),
  )
  return { bought, payers }
}

async function hashesOf(eventName) {
  const query = {
    address: devnet.deployment.escrow,
    abi: authCaptureEscrowAbi,
    eventName,
    fromBlock: 0n,
  }
  return (await devnet.publicClient.getContractEvents(query))
    .map(({ args }) => args.paymentInfoHash)
    .sort()
}

async function runAndAudit({ payments, kills, storage, merchants, facilitators }) {
  const env = { ...storage, RPC_URL: devnet.rpcUrl }
  const RUNS = join(scratchDir(), 'runs')
  const facilitator =
    facilitators &&
    (await startCluster(facilitators, [MAIN, 'facilitator', '--port=0', '--json'], {
      ...env,
      PRIVATE_KEY: accounts.facilitator.privateKey,
    }))
  const merchant = await startCluster(merchants, [join(ROOT, 'test/support/merchant-process.js')], {
    ...env,
    RUNS,
    PRIVATE_KEY: accounts.merchant.privateKey,
    OPERATOR: devnet.operators.marketplace,
    ...(facilitator && { FACILITATOR: facilitator.url }),
  })
  const clusters = facilitator ? [merchant, facilitator] : [merchant]

  const { bought, payers } = await shop(merchant.url, planOf(payments, kills), clusters)
  await merchant.ready()
  await devnet.warp(DAY + 1000)

  // On chain, every debit ends once: released if its payer has the response, and refunded if not.
  const debited = await hashesOf('PaymentAuthorized')
  const delivered = [...bought.keys()].filter((hash) => bought.get(hash)).sort()
  const repaid = debited.filter((hash) => !bought.get(hash))
  await eventually(async () => {
    expect(await hashesOf('PaymentCaptured')).toEqual(delivered)
    expect(await hashesOf('PaymentVoided')).toEqual(repaid)
  })
  const earned = PRICE * BigInt(delivered.length)
  const left = await Promise.all(payers.map(({ address }) => devnet.balanceOf(address)))
  expect(left.reduce((a, b) => a + b)).toBe(BigInt(PAYERS) * 100_000_000n - earned)
  expect(await devnet.balanceOf(accounts.merchant.address)).toBe(earned)
  expect(bought.size).toBe(payments)
  expect(delivered.length).toBeGreaterThan(payments / 2)

  // No handler ran twice, and what a payer got is what it made.
  const runs = readFileSync(RUNS, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(' '))
  const made = new Map(runs)
  expect(made.size).toBe(runs.length)
  expect(delivered.map((hash) => bought.get(hash))).toEqual(delivered.map((hash) => made.get(hash)))

  // The database agrees. PGlite serves one process, so a merchant is asked for it.
  const read = async (query) =>
    (await fetch(`${merchant.url}/sql`, { method: 'POST', body: query })).json()
  const indexed = async (type) =>
    (await read(`select payment_hash from recourse.events where type = '${type}' order by 1`)).map(
      (row) => row.payment_hash,
    )
  const books = await eventually(async () => {
    const sales = await read('select id, state, kept::int, due_at from recourse.sales order by id')
    expect(
      sales.map(({ id, state, kept, due_at }) => [id, state === 'served', kept, due_at]),
    ).toEqual(
      debited.map((hash) =>
        bought.get(hash) ? [hash, true, 10_000, null] : [hash, false, 0, null],
      ),
    )
    expect(await indexed('payment.held')).toEqual(debited)
    expect(await indexed('payment.released')).toEqual(delivered)
    expect(await indexed('payment.refunded_in_escrow')).toEqual(repaid)
    return sales
  })
  expect(clusters.flatMap(({ crashes }) => crashes)).toEqual([])

  const count = (state) => books.filter((sale) => sale.state === state).length
  console.log(
    `${debited.length} debits, ${kills} kills: ${count('served')} served, ${count('failed')} failed, ${count('abandoned')} cut off`,
  )
}

test('500 payments through two merchants and two facilitators that are killed at random are each served or repaid', {
  timeout: TIMEOUT_MS,
}, async (context) => {
  const storage = { DATABASE_URL: await startPostgres(context) }
  await runAndAudit({ payments: 500, kills: 16, storage, merchants: 2, facilitators: 2 })
})

test('so are 80 through one process on PGlite', { timeout: TIMEOUT_MS }, async () => {
  const storage = { DATA_DIR: seedDataDir(scratchDir()) }
  await runAndAudit({ payments: 80, kills: 2, storage, merchants: 1 })
})
