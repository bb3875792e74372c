import { computePaymentInfoHash } from '@recourse/core'
import { describe, expect, test } from 'vitest'
import { setUpParties, useDevnet } from '../../support/chain.js'
import { connectThrough, impatient, nodeOf } from '../../support/faults.js'
import { gate, rpcError, rpcResult } from '../../support/http.js'
import { eventually, sql } from '../../support/runtime.js'
import { openFacilitator, openShop, signFor, spent } from '../../support/shop.js'

const devnet = await useDevnet()
const node = nodeOf(devnet)
const follow = { index: true, intervalSeconds: 0.02 }
const hashOf = (paymentInfo) => computePaymentInfoHash(paymentInfo, devnet.deployment)
const indexed = async () =>
  (
    await sql('select type, payment_hash from recourse.events order by block_number, log_index')
  ).map(Object.values)
const indexIs = (expected) => eventually(async () => expect(await indexed()).toEqual(expected))

async function followThrough(intercept, options = {}) {
  const connection = await connectThrough(devnet, devnet.accounts.facilitator, intercept)
  return openFacilitator(devnet, { ...connection, ...follow, ...options })
}

/** Makes some history, `gap` blocks apart, and returns the events that it should leave in the index. */
async function makeHistory(gap) {
  const { pay, payer, arbiter } = await setUpParties(devnet)
  const expected = []
  for (let i = 0; i < 3; i++) {
    const paymentInfo = await pay()
    await node.mine({ blocks: gap })
    await payer.refund.request(paymentInfo)
    await arbiter.refund.deny(paymentInfo)
    for (const type of ['payment.held', 'request.opened', 'request.denied'])
      expected.push([type, hashOf(paymentInfo)])
  }
  return expected
}

describe('every event is indexed once, through an RPC that', () => {
  const widthOf = ({ method, params }) =>
    method === 'eth_getLogs' ? Number(params[0].toBlock) - Number(params[0].fromBlock) + 1 : 0
  const capAt =
    (cap, message = () => `limited to ${cap} blocks`) =>
    (call) =>
      widthOf(call) > cap ? rpcError(call, -32005, message(call)) : undefined
  const sameRange = ({ params: [{ fromBlock, toBlock }] }) =>
    `try this range: [${fromBlock}, ${toBlock}]`
  let calls = 0

  test.each([
    ['caps ranges at 5 blocks', capAt(5), 7],
    ['caps ranges at 10 blocks', capAt(10), 13],
    ['suggests the range that it has refused', capAt(20, sameRange), 13],
    [
      'limits its rate',
      () => (++calls % 3 === 0 ? new Response('', { status: 429 }) : undefined),
      7,
    ],
  ])('%s', async (_name, intercept, gap) => {
    const expected = await makeHistory(gap)
    await followThrough(intercept)
    await indexIs(expected)
  })
})

test('a long pass that fails is repeated in short ones', async () => {
  let paused: Promise<void> | undefined
  let unreadable = Number.POSITIVE_INFINITY
  let reads = 0
  await followThrough(async (call) => {
    await paused
    if (call.method !== 'eth_getLogs') return undefined
    reads++
    return Number(call.params[0].toBlock) >= unreadable ? rpcError(call, -32602, 'no') : undefined
  })
  // Each quick pass at the head makes the next one longer.
  await eventually(async () => {
    await node.mine({ blocks: 1 })
    expect(reads).toBeGreaterThan(20)
  })
  const outage = gate()
  paused = outage.opened
  const expected = await makeHistory(1)
  await node.mine({ blocks: 300 })
  unreadable = Number(await node.getBlockNumber({ cacheTime: 0 }))
  outage.open()

  await indexIs(expected)
})

/** Every other call of each method goes to a node that is two blocks behind. */
function lagging() {
  const turns = {}
  return async (call, pass) => {
    const { method, params } = call
    turns[method] = !turns[method]
    if (!turns[method]) return undefined

    const head = Number(await node.getBlockNumber()) - 2
    const tag = `0x${head.toString(16)}`
    const real = async (changed = params) =>
      (await (await pass({ ...call, params: changed })).json()).result
    if (method === 'eth_blockNumber') return rpcResult(call, tag)
    if (method === 'eth_getBlockByNumber' && Number(params[0]) > head) return rpcResult(call, null)
    if (method === 'eth_getLogs')
      return rpcResult(
        call,
        (await real()).filter((log) => Number(log.blockNumber) <= head),
      )
    if (method === 'eth_getTransactionReceipt') {
      const receipt = await real()
      return rpcResult(call, Number(receipt?.blockNumber) <= head ? receipt : null)
    }
    if (method === 'eth_call' || method === 'eth_getTransactionCount')
      return Response.json(await (await pass({ ...call, params: [params[0], tag] })).json())
  }
}

describe('an RPC that is two blocks behind every other time', () => {
  test('hides no event', async () => {
    await node.mine({ blocks: 2 })
    await followThrough(lagging())
    const expected = await makeHistory(1)
    await node.mine({ blocks: 2 })
    await indexIs(expected)
  })

  test('fails no payment', async () => {
    await node.mine({ blocks: 2 })
    const connection = await connectThrough(devnet, devnet.accounts.merchant, lagging())
    const { url, sales } = await openShop(devnet, { config: { ...connection, gas: impatient } })

    for (let i = 0; i < 6; i++)
      expect((await (await signFor(devnet, url)).present()).status).toBe(200)
    expect([sales.length, await spent(devnet)]).toEqual([6, 60_000n])
  })
})

test('a reorganisation of three blocks undoes their events, and those that replace them are seen once', async () => {
  const { pay, sign, payer, stranger } = await setUpParties(devnet)
  const { url } = await openFacilitator(devnet, follow)
  const kept = await pay()
  const moved = await sign()
  const fork = await node.snapshot()
  const orphan = await pay()
  await stranger.payment.authorize(moved)
  await payer.payment.release(kept)
  await eventually(async () => expect(await indexed()).toHaveLength(4))

  await node.revert({ id: fork })
  await payer.freeze.freeze(kept)
  await node.mine({ blocks: 2 })
  await stranger.payment.authorize(moved)

  await indexIs([
    ['payment.held', hashOf(kept)],
    ['payment.frozen', hashOf(kept)],
    ['payment.held', hashOf(moved.paymentInfo)],
  ])
  expect((await fetch(`${url}/payments/${hashOf(orphan)}`)).status).toBe(404)
})

test('it waits for confirmations, and after a restart goes on from its cursor', async () => {
  const { pay } = await setUpParties(devnet)
  const first = await openFacilitator(devnet, { ...follow, confirmations: 3 })
  await node.mine({ blocks: 40, interval: 2 })
  const paymentInfo = await pay()
  const block = Number(await node.getBlockNumber())
  await node.mine({ blocks: 2 })
  await eventually(async () =>
    expect(await sql('select position::int from recourse.cursors')).toEqual([
      { position: block - 1 },
    ]),
  )
  expect(await indexed()).toEqual([])
  await first.facilitator.close()

  const starts = []
  await followThrough(
    ({ method, params }) =>
      void (method === 'eth_getLogs' && starts.push(Number(params[0].fromBlock))),
  )
  await indexIs([['payment.held', hashOf(paymentInfo)]])
  expect(Math.min(...starts)).toBeGreaterThan(block - 10)
})
