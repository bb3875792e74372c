import { createArbiterClient } from '@recourse/arbiter'
import { computePaymentInfoHash, NotFoundError, RequestStatus } from '@recourse/core'
import { createPublicClient, http, keccak256, numberToHex } from 'viem'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { setUpParties, USDC, useDevnet } from '../../support/chain.js'
import { rpcError, serveRpcProxy } from '../../support/http.js'

const devnet = await useDevnet()
const hashOf = (info) => computePaymentInfoHash(info, devnet.deployment)

/** In parts, since one call for many blocks can outlast the client's timeout. */
async function mine(blocks) {
  for (let left = blocks; left > 0; left -= 50)
    await devnet.publicClient.request({
      method: 'anvil_mine',
      params: [numberToHex(Math.min(left, 50))],
    })
}

async function readAll(list, options) {
  const items = []
  let cursor
  do {
    const page = await list({ ...options, cursor })
    expect(page.items.length).toBeLessThanOrEqual(options.limit)
    items.push(...page.items)
    cursor = page.cursor
  } while (cursor)
  return items
}

async function clientBehind(intercept, operatorAddress) {
  const transport = http(await serveRpcProxy(devnet.rpcUrl, intercept))
  return createArbiterClient({
    publicClient: createPublicClient({ chain: devnet.publicClient.chain, transport }),
    operatorAddress,
  })
}

const widthOf = ({ method, params }) =>
  method === 'eth_getLogs' ? Number(params[0].toBlock) - Number(params[0].fromBlock) + 1 : 0

describe.each([
  ['logs', {}],
  ['the recorder', { recorder: devnet.deployment.paymentIndexRecorder }],
])('payments listed from %s', (_source, terms) => {
  test('come once each and newest first, even if more arrive between pages', async () => {
    const { sign, pay, payer, merchant, arbiter } = await setUpParties(devnet, { terms })
    const batch = [await sign(USDC), await sign(USDC), await sign(USDC)]
    await merchant.payment.authorizeMany(batch)
    const infos = [
      ...batch.map(({ paymentInfo }) => paymentInfo),
      await pay(USDC),
      await pay(USDC),
    ].reverse()

    const first = await payer.query.getPayerPayments({ limit: 3 })
    const late = await pay(USDC)
    const second = await payer.query.getPayerPayments({ limit: 3, cursor: first.cursor })

    expect([...first.items, ...second.items].map(({ paymentInfo }) => paymentInfo)).toEqual(infos)
    expect(second.cursor).toBeUndefined()
    const received = await readAll(merchant.query.getReceiverPayments, { limit: 2 })
    expect(received.map(({ paymentHash }) => paymentHash)).toEqual([late, ...infos].map(hashOf))
    expect(await arbiter.query.getPayerPayments()).toEqual({ items: [] })
  })
})

test('a hash is enough to recover a payment, and an unknown or malformed one is named', async () => {
  const { pay, payer } = await setUpParties(devnet)
  const info = await pay()

  expect((await payer.query.getPayment(hashOf(info))).paymentInfo).toEqual(info)
  await expect(payer.query.getPayment(keccak256('0x'))).rejects.toThrow(NotFoundError)
  await expect(payer.query.getPayment('0x12')).rejects.toThrow(/payment hash: must be 32 bytes/)
  await expect(payer.refund.getByKey(keccak256('0x'))).rejects.toThrow(NotFoundError)
  await expect(payer.query.getPayerPayments({ limit: 1001 })).rejects.toThrow(/limit/)
  await expect(payer.query.getPayerPayments({ cursor: 'next' })).rejects.toThrow(/cursor/)
})

test('requests are listed once each, by party and by status', async () => {
  const { pay, payer, merchant, arbiter, stranger } = await setUpParties(devnet)
  const [reopened, denied, pending] = [await pay(), await pay(), await pay()]
  for (const info of [reopened, denied, pending]) await payer.refund.request(info, USDC)
  await payer.refund.cancel(reopened)
  await payer.refund.request(reopened, 2n * USDC)
  await arbiter.refund.deny(denied)
  const keys = async (list, options = {}) =>
    (await readAll(list, { limit: 1, ...options })).map(({ key }) => key)

  const all = [pending, denied, reopened].map(hashOf)
  expect(await keys(arbiter.refund.getOperatorRequests)).toEqual(all)
  expect(await keys(payer.refund.getPayerRequests)).toEqual(all)
  expect(await keys(merchant.refund.getReceiverRequests, { status: RequestStatus.Denied })).toEqual(
    [hashOf(denied)],
  )
  expect(await keys(stranger.refund.getReceiverRequests)).toEqual([])

  const { items } = await arbiter.refund.getPending()
  expect(items.map(({ amount }) => amount)).toEqual([USDC, 2n * USDC])
  expect((await arbiter.refund.batchApprove(items)).map(({ ok }) => ok)).toEqual([true, true])
  expect(await arbiter.refund.getPending()).toEqual({ items: [] })
})

describe('through an RPC that limits log queries', () => {
  const capAt = (cap) => (call) =>
    widthOf(call) > cap
      ? rpcError(call, -32005, `eth_getLogs is limited to ${cap} blocks`)
      : undefined
  const suggestSame = (call) =>
    widthOf(call) > 10
      ? rpcError(
          call,
          -32602,
          `Try with this block range [${call.params[0].fromBlock}, ${call.params[0].toBlock}]`,
        )
      : undefined
  const rateLimit = () => {
    let calls = 0
    return (call) =>
      widthOf(call) && ++calls % 5 === 1
        ? new Response('slow down', { status: 429 })
        : capAt(50)(call)
  }

  test.each([
    ['to 5 blocks', capAt(5), 13],
    ['to 10 blocks', capAt(10), 13],
    ['to 2,000 blocks', capAt(2000), 700],
    ['and suggests the range that it refused', suggestSame, 13],
    ['by rate', rateLimit(), 13],
  ])(
    '%s, every payment, request and piece of evidence is found once',
    async (_limit, intercept, gap) => {
      const { pay, payer, accounts, operatorAddress } = await setUpParties(devnet)
      const infos = []
      while (infos.length < 3) {
        infos.unshift(await pay())
        await payer.refund.request(infos[0])
        await payer.evidence.submit(infos[0], `cid-${infos.length}`)
        await mine(gap)
      }
      let refusals = 0
      const counting = (call) => {
        const refusal = intercept(call)
        if (refusal) refusals++
        return refusal
      }
      const limited = await clientBehind(counting, operatorAddress)

      const payments = await readAll(limited.query.getPayerPayments, {
        payer: accounts.payer.address,
        limit: 2,
      })
      expect(payments.map(({ paymentInfo }) => paymentInfo)).toEqual(infos)
      expect(
        (await readAll(limited.refund.getPending, { limit: 2 })).map(
          ({ paymentInfo }) => paymentInfo,
        ),
      ).toEqual(infos)
      expect((await limited.evidence.getBatch(infos[2])).map(({ cid }) => cid)).toEqual(['cid-1'])
      expect(refusals).toBeGreaterThan(0)
    },
  )

  test('one that refuses even a single block gives its own error', async () => {
    const limited = await clientBehind(capAt(0), devnet.operators.marketplace)
    await expect(limited.refund.getPending()).rejects.toThrow(/limited to 0 blocks/)
  })
})

test('watches deliver each event once and in order, through an outage and a throwing callback', async () => {
  const { pay, payer, arbiter, operatorAddress } = await setUpParties(devnet)
  let down = false
  const { watch } = await clientBehind(
    (call) => (down || widthOf(call) > 2 ? rpcError(call, -32000, 'no') : undefined),
    operatorAddress,
  )
  const seen = { payments: [], requests: [], events: [], errors: [] }
  const fromBlock = (await devnet.publicClient.getBlock()).number + 1n
  const options = { fromBlock, pollingInterval: 20, onError: (error) => seen.errors.push(error) }
  const stops = [
    watch.payments(({ paymentInfo }) => seen.payments.push(paymentInfo), options),
    watch.requests(({ key }) => seen.requests.push(key), options),
    watch.events(({ eventName }) => {
      seen.events.push(eventName)
      throw new Error('from the callback')
    }, options),
  ]
  onTestFinished(() => {
    for (const stop of stops) stop()
  })

  const first = await pay()
  down = true
  const second = await pay()
  await payer.refund.request(second)
  await arbiter.refund.deny(second)
  await vi.waitUntil(() => seen.errors.some(({ details }) => details === 'no'), 30_000)
  down = false

  await vi.waitUntil(
    () => seen.events.length >= 4 && seen.payments.length >= 2 && seen.requests.length >= 1,
    30_000,
  )
  expect(seen.events).toEqual([
    'PaymentOpened',
    'PaymentOpened',
    'RefundRequested',
    'RequestStatusChanged',
  ])
  expect(seen.payments).toEqual([first, second])
  expect(seen.requests).toEqual([hashOf(second)])
})
