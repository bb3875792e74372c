import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { authCaptureEscrowAbi } from '@recourse/core'
import { expect } from 'vitest'
import { DAY } from '../chain.js'
import { MAIN, ROOT, scratchDir } from '../cli.js'
import { startCluster } from '../cluster.js'
import { eventually, seedDataDir } from '../runtime.js'
import { payingFetch } from '../shop.js'
import { draw, planFaults } from './faults.js'

const PRICE = 10_000n
const BLOCKS_PER_PAGE = 100n

/** Pays for every order, and returns the body that each payment bought, if it bought one. */
async function shop(devnet, url, { orders: count, payers: payerCount }, causeFaults) {
  const orders = draw(count, 0).map(([luck, time], order) => ({
    order,
    status: luck < 0.1 ? 500 : 200,
    delay: Math.floor(time * 150),
  }))
  const bought = new Map()
  const payers = []
  for (let i = 0; i < payerCount; i++) payers.push(await devnet.createAccount({ usdc: '100' }))

  await Promise.all(
    payers.map(async (account) => {
      const pay = payingFetch(devnet, { ...devnet.connect(account), retrySeconds: 100 })
      for (let order = orders.shift(); order; order = orders.shift()) {
        const { status, delay } = order
        const faults = causeFaults(order.order)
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
        await faults
      }
    }),
  )
  return { bought, payers }
}

/** In pages, since the soak's logs are more than viem takes in one answer. */
async function hashesOf({ publicClient, deployment }, eventName) {
  const query = { address: deployment.escrow, abi: authCaptureEscrowAbi, eventName }
  const head = await publicClient.getBlockNumber({ cacheTime: 0 })
  const hashes = []
  for (let fromBlock = 0n; fromBlock <= head; fromBlock += BLOCKS_PER_PAGE) {
    const last = fromBlock + BLOCKS_PER_PAGE - 1n
    const toBlock = last < head ? last : head
    const events = await publicClient.getContractEvents({ ...query, fromBlock, toBlock })
    hashes.push(...events.map(({ args }) => args.paymentInfoHash))
  }
  return hashes.sort()
}

/** Makes single payments through servers that fail as the plan says, and checks that each is served or repaid, once. */
export async function runPayments(devnet, plan) {
  const { orders, database, merchants, facilitators, auditMs } = plan
  const { accounts } = devnet
  const storage = database ? database.env : { DATA_DIR: seedDataDir(scratchDir()) }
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

  const { bought, payers } = await shop(
    devnet,
    merchant.url,
    plan,
    planFaults(plan, clusters, database),
  )
  await merchant.ready()
  await devnet.warp(DAY + 1000)

  // On chain, every debit ends once: released if its payer has the response, and refunded if not.
  const delivered = [...bought.keys()].filter((hash) => bought.get(hash)).sort()
  const earned = PRICE * BigInt(delivered.length)
  const [debited, repaid] = await eventually(async () => {
    expect(await devnet.balanceOf(accounts.merchant.address)).toBe(earned)
    const debited = await hashesOf(devnet, 'PaymentAuthorized')
    const repaid = debited.filter((hash) => !bought.get(hash))
    expect(await hashesOf(devnet, 'PaymentCaptured')).toEqual(delivered)
    expect(await hashesOf(devnet, 'PaymentVoided')).toEqual(repaid)
    const left = await Promise.all(payers.map(({ address }) => devnet.balanceOf(address)))
    expect(left.reduce((a, b) => a + b)).toBe(BigInt(payers.length) * 100_000_000n - earned)
    return [debited, repaid]
  }, auditMs)
  expect(bought.size).toBe(orders)
  expect(delivered.length).toBeGreaterThan(orders / 2)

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
  }, auditMs)
  expect(clusters.flatMap(({ crashes }) => crashes)).toEqual([])

  const count = (state) => books.filter((sale) => sale.state === state).length
  console.log(
    `${debited.length} debits, ${plan.kills} kills, ${plan.cuts ?? 0} cuts, ${plan.silences ?? 0} silences: ${count('served')} served, ${count('failed')} failed, ${count('abandoned')} cut off`,
  )
}
