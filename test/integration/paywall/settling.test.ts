import { createPayerClient } from '@recourse/client'
import { authorize, refundInEscrow, relayThrough } from '@recourse/core'
import { decodePaymentResponseHeader } from '@x402/core/http'
import { parseGwei } from 'viem'
import { afterEach, describe, expect, test } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { connectThrough, impatient, nodeOf, pauseMining } from '../../support/faults.js'
import { forward, serveFetch } from '../../support/http.js'
import { eventually, sql } from '../../support/runtime.js'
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
const stranger = devnet.connect(accounts.arbiter).walletClient
const transactionOf = (response) =>
  decodePaymentResponseHeader(response.headers.get('PAYMENT-RESPONSE')).transaction

async function openWith(facilitatorConfig, shop = {}) {
  const { url: facilitator, errors } = await openFacilitator(devnet, {
    gas: impatient,
    ...facilitatorConfig,
  })
  return { ...(await openShop(devnet, { config: { facilitator }, ...shop })), facilitator, errors }
}

/** A shop whose facilitator answers /settle with whatever `settle` returns. It is given the real one to call. */
async function openBehind(settle) {
  const real = await openFacilitator(devnet)
  const facilitator = await serveFetch((request) =>
    request.url.endsWith('/settle')
      ? settle(() => forward(request, real.url))
      : forward(request, real.url),
  )
  return openShop(devnet, { config: { facilitator } })
}

test('a payment that outwaits the timeout, a restart and its own expiry is pending, and then served once', async () => {
  const gas = { ...impatient, timeoutSeconds: 0.3 }
  let current = await openFacilitator(devnet, { gas })
  const facilitator = await serveFetch((request) => forward(request, current.url))
  const { url, sales } = await openShop(devnet, { config: { facilitator } })
  const { present } = await signFor(devnet, url)
  const mining = await pauseMining(devnet)

  const pending = await present()
  expect([pending.status, (await pending.json()).error]).toEqual([503, 'settlement_pending'])
  await current.facilitator.close()
  current = await openFacilitator(devnet, { gas })
  expect((await present()).status).toBe(503)
  const pool = await mining.pool()
  await mining.resume()
  await devnet.warp(130)

  const served = await present()
  expect(await served.json()).toEqual({ sky: 'clear' })
  expect(pool.map(({ hash }) => hash)).toEqual([transactionOf(served)])
  expect([sales.length, await spent(devnet)]).toEqual([1, 10_000n])
})

const failed = () =>
  Response.json({ success: false, errorReason: 'failed', transaction: '', network: 'eip155:31337' })

describe('a facilitator that broadcasts, and then', () => {
  test.each([
    ['answers 504', () => new Response('timeout', { status: 504 })],
    ['says that it failed', failed],
  ])('%s, does not stop the sale', async (_name, answer) => {
    const { url, sales } = await openBehind((real) => real().then(answer))

    expect((await (await signFor(devnet, url)).present()).status).toBe(200)
    expect([sales.length, await spent(devnet)]).toEqual([1, 10_000n])
  })

  test('says that it failed before the block, causes no new challenge', async () => {
    const mining = await pauseMining(devnet)
    let isFirst = true
    const { url } = await openBehind(async (real) => {
      if (!isFirst) return real()
      isFirst = false
      real().catch(() => {})
      await mining.pooled()
      return failed()
    })
    const { present } = await signFor(devnet, url)

    expect((await present()).status).toBe(503)
    await mining.resume()
    expect([(await present()).status, await spent(devnet)]).toEqual([200, 10_000n])
  })
})

test.each([
  ['failure', failed],
  ['{}', () => Response.json({})],
  ['HTML', () => new Response('<html>Welcome</html>')],
  [
    'success',
    () =>
      Response.json({ success: true, transaction: `0x${'1'.repeat(64)}`, network: 'eip155:31337' }),
  ],
])(
  'a facilitator that does nothing and answers %s gets no paid bytes sent',
  async (_name, answer) => {
    const { url, sales } = await openBehind(answer)
    const response = await (await signFor(devnet, url)).present()

    expect([response.status, (await response.json()).error]).toEqual([503, 'settlement_pending'])
    expect([sales.length, await spent(devnet)]).toEqual([0, 0n])
  },
)

describe('a hold that someone else submitted first', () => {
  const payer = createPayerClient({
    ...devnet.connect(accounts.payer),
    relay: relayThrough(stranger),
  })
  const merchant = devnet.connect(accounts.merchant).walletClient

  async function submitted() {
    const shop = await openShop(devnet)
    const signed = await signFor(devnet, shop.url)
    await authorize(stranger, signed.authorization)
    return { ...shop, ...signed }
  }

  test('counts as funded, once', async () => {
    const { present, sales } = await submitted()

    expect([(await present()).status, (await present()).status]).toEqual([200, 200])
    expect([sales.length, await spent(devnet)]).toEqual([1, 10_000n])
  })

  test.each([
    ['old', () => devnet.warp(23 * 3600), /deadline_ordering|authorization_expired/],
    ['frozen', (info) => payer.freeze.freeze(info), /no longer whole and undisputed/],
    ['disputed', (info) => payer.refund.request(info), /no longer whole and undisputed/],
    ['released', (info) => payer.payment.release(info), /no longer whole and undisputed/],
    ['refunded', (paymentInfo) => refundInEscrow(merchant, { paymentInfo }), /no longer whole/],
  ])('is refused once it is %s', async (_name, change, cause) => {
    const { present, sales, paymentInfo } = await submitted()
    await change(paymentInfo)
    const response = await present()

    expect(await response.text()).toMatch(cause)
    expect([response.status, sales.length]).toEqual([402, 0])
  })
})

describe('the sender', () => {
  // A snapshot does not put the base fee back.
  afterEach(() => node.setNextBlockBaseFeePerGas({ baseFeePerGas: parseGwei('1') }))

  test('lands five payments though the second broadcast gets a 429 and another program uses its key', async () => {
    let sends = 0
    const connection = await connectThrough(devnet, accounts.facilitator, ({ method }) => {
      if (method === 'eth_sendRawTransaction' && ++sends === 2)
        return new Response('slow down', { status: 429 })
    })
    const { url, sales } = await openWith(connection)
    const other = devnet.connect(accounts.facilitator).walletClient

    for (let i = 0; i < 5; i++) {
      expect((await (await signFor(devnet, url)).present()).status).toBe(200)
      if (i === 2) await other.sendTransaction({ to: accounts.arbiter.address })
    }
    expect(sends).toBeGreaterThan(5)
    expect([sales.length, await spent(devnet)]).toEqual([5, 50_000n])
  })

  test('reprices when the base fee triples, within its cap, and reports the new hash', async () => {
    const setBaseFee = (gwei) => node.setNextBlockBaseFeePerGas({ baseFeePerGas: parseGwei(gwei) })
    const { url } = await openWith({ gas: { ...impatient, maxFeePerGas: parseGwei('40') } })
    const mining = await pauseMining(devnet)
    await setBaseFee('10')
    await mining.mine()
    const paying = (await signFor(devnet, url)).present()
    const [first] = await mining.pooled()

    await setBaseFee('33')
    await mining.mine()
    await eventually(async () => expect((await mining.pool())[0].hash).not.toBe(first.hash))
    await mining.resume()

    const mined = await node.getTransaction({ hash: transactionOf(await paying) })
    expect(BigInt(first.maxFeePerGas)).toBeLessThan(parseGwei('33'))
    expect(mined).toMatchObject({ nonce: Number(first.nonce), maxFeePerGas: parseGwei('40') })
    expect(await spent(devnet)).toBe(10_000n)
  })

  test.each([
    ['has no ETH', () => node.setBalance({ ...accounts.facilitator, value: 0n }), /too little ETH/],
    [
      'would pay over its cap',
      async () => {
        await node.setNextBlockBaseFeePerGas({ baseFeePerGas: parseGwei('500') })
        await node.mine({ blocks: 1 })
      },
      /over the cap of 100/,
    ],
  ])('is not ready when it %s, and the payer is not blamed', async (_name, cause, message) => {
    const { url, facilitator, sales } = await openWith({})
    await cause()
    const health = await fetch(`${facilitator}/health`)

    expect([health.status, await health.json()]).toEqual([
      503,
      {
        error: 'not_ready',
        message: expect.stringMatching(message),
        ready: false,
        checks: expect.arrayContaining([
          { name: 'gas', ok: false, message: expect.stringMatching(message) },
        ]),
      },
    ])
    expect((await (await signFor(devnet, url)).present()).status).toBe(503)
    expect([sales.length, await spent(devnet)]).toEqual([0, 0n])
  })

  test('does not take for its own a transaction that took its nonce, and sends the payment again', async () => {
    const { url } = await openWith({})
    const mining = await pauseMining(devnet)
    const paying = (await signFor(devnet, url)).present()
    const [ours] = await mining.pooled()

    const fee = parseGwei('90')
    const rival = await devnet.connect(accounts.facilitator).walletClient.sendTransaction({
      to: accounts.arbiter.address,
      nonce: Number(ours.nonce),
      maxFeePerGas: fee,
      maxPriorityFeePerGas: fee,
    })
    await mining.resume()

    const hash = transactionOf(await paying)
    expect([ours.hash, rival]).not.toContain(hash)
    expect((await node.getTransaction({ hash })).nonce).toBe(Number(ours.nonce) + 1)
    expect(await spent(devnet)).toBe(10_000n)
  })

  test('fills the nonce of a transaction that nodes will never take, so that later ones land', async () => {
    let doomed
    const connection = await connectThrough(
      devnet,
      accounts.facilitator,
      ({ id, method, params }) => {
        if (method !== 'eth_sendRawTransaction') return
        doomed ??= params[0]
        if (params[0] === doomed)
          return Response.json({
            jsonrpc: '2.0',
            id,
            error: { code: -32000, message: 'oversized data' },
          })
      },
    )
    const { url } = await openWith(connection)

    expect((await payingFetch(devnet)(url)).status).toBe(200)
    expect(
      await sql(
        'select state, data = $1 as filler from recourse.transactions order by nonce, state',
        ['0x'],
      ),
    ).toMatchObject([
      { state: 'dropped', filler: false },
      { filler: true },
      { state: 'mined', filler: false },
    ])
    expect(await spent(devnet)).toBe(10_000n)
  })

  test('forgets what a devnet has lost to a snapshot, and does not send it again', async () => {
    const { url } = await openShop(devnet)
    const restore = await devnet.snapshot()
    await payingFetch(devnet)(url)
    await restore()

    expect((await payingFetch(devnet)(url)).status).toBe(200)
    expect(await spent(devnet)).toBe(10_000n)
  })
})

describe('concurrent payments', () => {
  /** Settles payments in one turn of the event loop, so that they make one batch. */
  async function settleTogether(signed) {
    const { x402 } = (await openFacilitator(devnet)).facilitator
    await x402.verify(signed[0].payload, signed[0].payload.accepted)
    return Promise.all(signed.map(({ payload }) => x402.settle(payload, payload.accepted)))
  }
  const signMany = (url, count, account?) =>
    Promise.all(Array.from({ length: count }, () => signFor(devnet, url, account)))

  test('share a transaction, and each has its own id, receipt and refund', async () => {
    const handler = (request) =>
      new Response(null, { status: request.url.endsWith('/2') ? 500 : 200 })
    const { url } = await openShop(devnet, { handler })
    const signed = await signMany(url, 4)
    const reports = await settleTogether(signed)
    const responses = await Promise.all(
      signed.map(({ present }, index) => present(`${url}/${index}`)),
    )

    expect(reports).toEqual(
      Array(4).fill(
        expect.objectContaining({ success: true, transaction: reports[0].transaction }),
      ),
    )
    const receipts = responses.map(({ headers }) =>
      JSON.parse(atob(headers.get('Delivery-Receipt'))),
    )
    const states = await Promise.all(signed.map((payment) => stateOf(devnet, payment)))
    expect(receipts.map(({ paymentHash }) => paymentHash)).toEqual(
      states.map(({ paymentHash }) => paymentHash),
    )
    expect(states.map(({ status }) => status)).toEqual(['held', 'held', 'refunded', 'held'])
  })

  test('that a balance covers only some of cost no gas for the rest', async () => {
    const poor = await devnet.createAccount({ usdc: '0.02' })
    const signed = await signMany((await openShop(devnet)).url, 5, poor)
    const before = await node.getTransactionCount(accounts.facilitator)
    const reports = await settleTogether(signed)

    expect(reports.map(({ errorReason }) => errorReason?.slice(-20))).toEqual([
      undefined,
      undefined,
      ...Array(3).fill('insufficient_balance'),
    ])
    expect(await node.getTransactionCount(accounts.facilitator)).toBe(before + 1)
  })

  test('from 20 payers, 200 at once, are all served within three blocks', async () => {
    const { url, sales } = await openShop(devnet, { config: { gas: { timeoutSeconds: 600 } } })
    const signed = []
    for (let i = 0; i < 20; i++)
      signed.push(...(await signMany(url, 10, await devnet.createAccount({ usdc: '1' }))))
    const mining = await pauseMining(devnet)
    // Ethereum's. With anvil's 30 million, a batch may have to wait a block, and anvil then drops a smaller one behind it.
    await node.setBlockGasLimit({ gasLimit: 60_000_000n })

    const responses = Promise.all(signed.map(({ present }) => present()))
    // None may wait for another's block.
    await eventually(async () =>
      expect(
        await sql('select sum(cardinality(tags))::int as sent from recourse.transactions'),
      ).toEqual([{ sent: 200 }]),
    )
    await mining.pooled((await sql('select 1 from recourse.transactions')).length)
    await node.mine({ blocks: 3 })

    expect((await responses).map(({ status }) => status)).toEqual(Array(200).fill(200))
    expect(sales).toHaveLength(200)
  })
})
