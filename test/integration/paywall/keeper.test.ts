import { createArbiterClient } from '@recourse/arbiter'
import { createPayerClient } from '@recourse/client'
import { authorize, parsePaymentInfo, relayThrough, release } from '@recourse/core'
import { startKeeper } from '@recourse/merchant/server'
import { Webhook } from 'standardwebhooks'
import { parseEther } from 'viem'
import { describe, expect, test } from 'vitest'
import { DAY, HOUR, useDevnet } from '../../support/chain.js'
import { nodeOf, pauseMining } from '../../support/faults.js'
import { gate, serveFetch } from '../../support/http.js'
import { closeAfterTest, eventually, sql, testRuntime } from '../../support/runtime.js'
import {
  openFacilitator,
  openShop,
  payingFetch,
  signFor,
  spent,
  stateOf,
} from '../../support/shop.js'

const devnet = await useDevnet()
const { accounts } = devnet
const node = nodeOf(devnet)
const operatorAddress = devnet.operators.marketplace
const stranger = devnet.connect(accounts.facilitator).walletClient
const payer = createPayerClient({
  ...devnet.connect(accounts.payer),
  relay: relayThrough(stranger),
})
const secret = `whsec_${btoa('thirty-two bytes of secret text.')}`

const sent = () => node.getTransactionCount(accounts.merchant)
const buy = async (url) => (await payingFetch(devnet)(url)).payment
const becomes = (payment, status) =>
  eventually(async () => expect((await stateOf(devnet, payment)).status).toBe(status))
const rowsAre = (rows) =>
  eventually(async () =>
    expect(
      await sql(
        'select state, kept::int from recourse.sales where due_at is null order by created_at',
      ),
    ).toEqual(rows),
  )

/** Resolves once the keeper has looked at `count` sales since the chain's clock last moved, and left them for later. */
const leftForLater = (count = 1) =>
  eventually(async () => {
    const { timestamp } = await node.getBlock()
    const waiting = await sql(
      'select 1 from recourse.sales where due_at > $1 and lease_until is null',
      [`${timestamp}`],
    )
    expect(waiting).toHaveLength(count)
  })

async function openKeeper(options = {}) {
  const { runtime, errors } = await testRuntime()
  const config = {
    ...devnet.connect(accounts.merchant),
    operatorAddress,
    runtime,
    intervalSeconds: 0.05,
    leaseSeconds: 5,
  }
  return { errors, keeper: closeAfterTest(await startKeeper({ ...config, ...options })) }
}

/** An endpoint that checks each webhook with the specification's own library. */
async function openEndpoint(statusFor = (_attempt) => 204) {
  const received = []
  const attempts = []
  const url = await serveFetch(async (request) => {
    const event = new Webhook(secret).verify(
      await request.text(),
      Object.fromEntries(request.headers),
    )
    const status = statusFor(attempts.push(request.headers.get('webhook-id')))
    if (status === 204) received.push(event)
    return new Response(null, { status })
  })
  const hears = (type) =>
    eventually(
      () =>
        received.find((event) => event.type === type) ?? Promise.reject(new Error(`No ${type}.`)),
    )
  return { webhook: { url, secret, retryDelaySeconds: 1 }, received, attempts, hears }
}

test('it releases due payments in one transaction, less what a handler did not use', async () => {
  const handler = (request, sale) => {
    if (request.url.endsWith('/less')) sale.use('0.004')
    return new Response()
  }
  const { url } = await openShop(devnet, { handler })
  for (const path of ['/', '/less', '/']) await buy(url + path)
  await devnet.warp(DAY + 200)
  const before = await sent()
  await openKeeper()

  await rowsAre([10_000, 4000, 10_000].map((kept) => ({ state: 'served', kept })))
  expect([await devnet.balanceOf(accounts.merchant.address), await spent(devnet)]).toEqual([
    24_000n,
    24_000n,
  ])
  expect(await sent()).toBe(before + 1)
})

describe('it refunds', () => {
  test('a payment whose server died in the handler, and the late response does not leave', async () => {
    const { open, opened } = gate()
    const handler = () => opened.then(() => new Response('late'))
    const { url, sales, paywall } = await openShop(devnet, { handler, config: { leaseSeconds: 1 } })
    const signed = await signFor(devnet, url)
    const response = signed.present()
    await eventually(() => expect(sales).toHaveLength(1))
    await paywall.close()
    await openKeeper()

    await rowsAre([{ state: 'abandoned', kept: 0 }])
    open()
    expect([(await response).status, (await (await response).json()).error]).toEqual([
      410,
      'payment_refunded',
    ])
    expect(await spent(devnet)).toBe(0n)
  })

  test('no payment whose handler is only slow', async () => {
    const handler = async () => {
      const leaseOf = async () =>
        (await sql('select lease_until from recourse.sales'))[0].lease_until
      const first = await leaseOf()
      await eventually(async () => expect((await leaseOf()) - first).toBeGreaterThan(3000))
      return new Response()
    }
    const { url } = await openShop(devnet, {
      handler,
      config: { leaseSeconds: 3, keeper: { intervalSeconds: 0.05 } },
    })

    expect([(await payingFetch(devnet)(url)).status, await spent(devnet)]).toEqual([200, 10_000n])
  })

  test('a payment that landed after its payer had left, and forgets one that never did', async () => {
    const { url, paywall } = await openShop(devnet)
    paywall.x402.onBeforeSettle(async () => ({ abort: true, reason: 'busy' }))
    const [landed, lost] = [await signFor(devnet, url), await signFor(devnet, url)]
    for (const { present } of [landed, lost]) await present()
    await authorize(stranger, landed.authorization)
    await openKeeper()
    await devnet.warp(800)

    await becomes(landed, 'refunded')
    await eventually(async () =>
      expect(await sql('select state from recourse.sales')).toEqual([{ state: 'abandoned' }]),
    )
  })

  /** A failed request whose refund the paywall could not send. */
  async function owedRefund() {
    await node.setBalance({ ...accounts.merchant, value: 0n })
    const config = { facilitator: (await openFacilitator(devnet)).url, leaseSeconds: 1 }
    const { url } = await openShop(devnet, {
      config,
      handler: () => new Response(null, { status: 500 }),
    })
    const payment = await buy(url)
    await node.setBalance({ ...accounts.merchant, value: parseEther('1') })
    expect(await spent(devnet)).toBe(10_000n)
    return payment
  }

  test('a failed request that the paywall could not, though its period is over', async () => {
    const payment = await owedRefund()
    await devnet.warp(DAY + 200)
    await openKeeper()
    await becomes(payment, 'refunded')
  })

  test('nothing that someone has released meanwhile, and says that it is owed', async () => {
    const { paymentInfo, paymentHash } = await owedRefund()
    await devnet.warp(DAY + 200)
    await release(stranger, { paymentInfo })
    const { webhook, hears } = await openEndpoint()
    await openKeeper({ webhook })

    expect((await hears('payment.refund_owed')).data).toMatchObject({
      paymentHash,
      amount: '10000',
    })
  })
})

test.each([
  ['refund', 'refunded'],
  ['release', 'released'],
  ['leave', 'releasable'],
])('a hold that no paywall has seen, under `%s`, is %s', async (unknownHolds, status) => {
  const signed = await signFor(devnet, (await openShop(devnet)).url)
  await authorize(stranger, signed.authorization)
  await devnet.warp(DAY + 200)
  await openKeeper({ unknownHolds })
  if (unknownHolds === 'leave') await leftForLater()

  await becomes(signed, status)
  await devnet.warp(30 * DAY)
  await rowsAre([{ state: 'unknown', kept: unknownHolds === 'release' ? 10_000 : 0 }])
})

test('it waits out a dispute, releases after a denial, and resolves when the arbiter is silent', async () => {
  const { url } = await openShop(devnet)
  const [denied, ignored] = [await buy(url), await buy(url)]
  for (const { paymentInfo } of [denied, ignored]) await payer.refund.request(paymentInfo)
  await devnet.warp(DAY + 200)
  await openKeeper()
  await leftForLater(2)

  await createArbiterClient({ ...devnet.connect(accounts.arbiter), operatorAddress }).refund.deny(
    denied.paymentInfo,
  )
  await becomes(denied, 'released')
  const { status, deadlines, now } = await stateOf(devnet, ignored)
  expect(status).toBe('disputed')
  await devnet.warp(deadlines.ruling - now)
  await becomes(ignored, 'refunded')
})

test('it warns days ahead of a payment that it cannot collect, spends no gas on it, and collects when it can', async () => {
  const payment = await buy((await openShop(devnet)).url)
  await devnet.setBlocked(accounts.merchant.address, true)
  await devnet.warp(DAY + 2 * HOUR)
  const before = await sent()
  const { webhook, hears } = await openEndpoint()
  const { errors } = await openKeeper({ webhook })

  expect((await hears('payment.at_risk')).data.paymentHash).toBe(payment.paymentHash)
  const { expiresAt } = errors.find(({ message }) => message.includes('uncollected'))
  expect(Date.parse(expiresAt) / 1000 - (await stateOf(devnet, payment)).now).toBeGreaterThan(
    7 * DAY,
  )
  expect(await sent()).toBe(before)

  await devnet.setBlocked(accounts.merchant.address, false)
  await devnet.warp(60)
  await becomes(payment, 'released')
})

test('it queues no second release behind one that is stuck, and closes a sale only once that is confirmed', async () => {
  await buy((await openShop(devnet)).url)
  await devnet.warp(DAY + 200)
  const mining = await pauseMining(devnet)
  await openKeeper({ gas: { timeoutSeconds: 0.2 }, confirmations: 2 })
  await mining.pooled()
  await leftForLater()
  await sql('update recourse.sales set due_at = 0')
  await leftForLater()
  expect(await mining.pool()).toHaveLength(1)

  await mining.resume()
  await devnet.warp(60)
  await leftForLater()
  await devnet.warp(60)
  await rowsAre([{ state: 'served', kept: 10_000 }])
})

test("it leaves another merchant's sales on the same database alone", async () => {
  const other = await devnet.createAccount({ eth: '1' })
  const theirs = await buy((await openShop(devnet, { config: devnet.connect(other) })).url)
  const ours = await buy((await openShop(devnet)).url)
  await devnet.warp(DAY + 200)
  await openKeeper({ unknownHolds: 'release' })

  await becomes(ours, 'released')
  expect((await stateOf(devnet, theirs)).status).toBe('releasable')
})

test('each event is a signed webhook, retried under one id and through a restart, and sent once by two keepers', async () => {
  const { webhook, received, attempts } = await openEndpoint((attempt) =>
    attempt === 1 ? 500 : 204,
  )
  const { paymentInfo, paymentHash } = await buy((await openShop(devnet)).url)
  const { keeper } = await openKeeper({ webhook })
  await eventually(() => expect(attempts).not.toEqual([]))
  await keeper.close()
  await openKeeper({ webhook })
  await openKeeper({ webhook })
  await payer.refund.request(paymentInfo, 4000n)

  await eventually(() => expect(received).toHaveLength(2))
  expect(received.map(({ type, data }) => [type, data.amount, data.paymentHash]).sort()).toEqual([
    ['payment.held', '10000', paymentHash],
    ['request.opened', '4000', paymentHash],
  ])
  expect(parsePaymentInfo(received[0].data.paymentInfo)).toEqual(paymentInfo)
  expect([attempts.length, new Set(attempts).size]).toEqual([3, 2])
})

test.each([
  [{ url: 'http://127.0.0.1/', secret: 'hunter2' }, /secret: must be whsec_/],
  [{ url: 'http://ann:hunter2@127.0.0.1/', secret }, /must not hold a user name or password/],
])('a wrong webhook setting is named, and not quoted: %#', async (webhook, cause) => {
  const { message } = await openKeeper({ webhook }).catch((error) => error)
  expect(message).toMatch(cause)
  expect(message).not.toContain('hunter2')
})
