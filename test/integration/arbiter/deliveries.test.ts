import { createHash } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import { matchesHash } from '@recourse/arbiter/server'
import { deployDeliveryProtectionOperator, setDelegate } from '@recourse/core'
import { submissionTypedData } from '@recourse/core/internal/arbitration'
import { forwardToArbiter } from '@recourse/merchant'
import { HTTPFacilitatorClient, x402ResourceServer } from '@x402/core/server'
import { AuthCaptureEvmScheme } from '@x402/evm/auth-capture/server'
import { wrapFetchWithPayment } from '@x402/fetch'
import { paymentMiddleware } from '@x402/hono'
import { Hono } from 'hono'
import { privateKeyToAccount } from 'viem/accounts'
import { describe, expect, test } from 'vitest'
import { openArbiter } from '../../support/arbiter.js'
import { HOUR, useDevnet } from '../../support/chain.js'
import { nodeOf } from '../../support/faults.js'
import { gate, serveFetch } from '../../support/http.js'
import { eventually, sql } from '../../support/runtime.js'
import {
  openFacilitator,
  openShop,
  payingFetch,
  signFor,
  spent,
  stateOf,
} from '../../support/shop.js'
import { challengeOf, NETWORK, stockClient } from '../../support/stock.js'

const devnet = await useDevnet()
const { accounts } = devnet
const operatorAddress = devnet.operators.delivery
const BINARY = Uint8Array.from({ length: 70_000 }, (_, index) => index % 256)
const isBinary = matchesHash(`0x${createHash('sha256').update(BINARY).digest('hex')}`)

const earned = () => devnet.balanceOf(accounts.merchant.address)
const buy = async (url) => (await payingFetch(devnet)(url)).payment
const becomes = (payment, status) =>
  eventually(async () => expect((await stateOf(devnet, payment)).status).toBe(status))
const shopFor = ({ url: arbiterUrl }, { config, ...shop } = {}) =>
  openShop(devnet, { config: { operatorAddress, arbiterUrl, ...config }, ...shop })

test('a body that passes is paid for, one that fails is refunded, and the payer alone can fetch what was judged', async () => {
  const arbiter = await openArbiter(devnet, { evaluateDelivery: isBinary })
  const handler = (request) => new Response(request.url.endsWith('/good') ? BINARY : 'junk')
  const { url } = await shopFor(arbiter, { handler })
  const [good, bad] = [await buy(`${url}/good`), await buy(`${url}/bad`)]

  await becomes(good, 'released')
  await becomes(bad, 'refunded')
  expect([good.arbiterUrl, await earned(), await spent(devnet)]).toEqual([
    arbiter.url,
    10_000n,
    10_000n,
  ])
  const payer = arbiter.as(accounts.payer)
  expect(await payer.getDelivery(good.paymentHash)).toEqual(BINARY)
  await eventually(async () =>
    expect((await payer.getPayment(bad.paymentHash)).verdict).toEqual({
      pass: false,
      reason: expect.stringMatching(/SHA-256 is 0x/),
    }),
  )
  await expect(
    arbiter.as(accounts.facilitator).getDelivery(good.paymentHash),
  ).rejects.toMatchObject({ status: 404 })
})

test('deliveries that pass together are released together, and each is judged once by two instances', async () => {
  const { open, opened } = gate()
  const judged = []
  async function evaluateDelivery({ paymentHash }) {
    if (judged.push(paymentHash) === 6) open()
    await opened
    return { pass: true, reason: 'Fine.' }
  }
  await openArbiter(devnet, { evaluateDelivery, leaseSeconds: 30 })
  const { url } = await shopFor(await openArbiter(devnet, { evaluateDelivery, leaseSeconds: 30 }))
  const before = await nodeOf(devnet).getTransactionCount(accounts.arbiter)
  for (let i = 0; i < 6; i++) await buy(url)

  await eventually(async () => expect(await earned()).toBe(60_000n))
  expect([judged.length, new Set(judged).size]).toEqual([6, 6])
  expect((await nodeOf(devnet).getTransactionCount(accounts.arbiter)) - before).toBeLessThan(6)
})

test('a forward outlives an arbiter that is down and a paywall that restarts, and the response does not wait for it', async () => {
  const arbiter = await openArbiter(devnet)
  await arbiter.stop()
  const failures = []
  const config = {
    forward: forwardToArbiter(arbiter.url, { onError: (error) => failures.push(error.message) }),
  }
  const { url, paywall } = await shopFor(arbiter, { config })
  const payment = await buy(url)
  await eventually(() => expect(failures[0]).toMatch(/answered 502/))
  await paywall.close()

  await arbiter.start()
  await shopFor(arbiter, { config })
  await becomes(payment, 'released')
})

test("an arbiter's answer that never ends is read only so far", async () => {
  const endless = () => new ReadableStream({ pull: (to) => to.enqueue(new Uint8Array(16_384)) })
  const url = await serveFetch(() => new Response(endless(), { status: 502 }))
  const failures = []
  const forward = forwardToArbiter(url, { onError: (error) => failures.push(error.message) })
  await buy((await shopFor({ url }, { config: { forward } })).url)

  await eventually(() => expect(failures[0]).toMatch(/answered 502/))
})

test('what a handler did not use is conceded before the arbiter pays', async () => {
  const handler = (_request, sale) => {
    sale.use('0.004')
    return new Response('rows')
  }
  await becomes(await buy((await shopFor(await openArbiter(devnet), { handler })).url), 'split')
  expect(await earned()).toBe(4000n)
})

test('a payer cannot make a good delivery fail by compression, a range or a NUL', async () => {
  const arbiter = await openArbiter(devnet, { evaluateDelivery: isBinary })
  const handler = () => new Response(gzipSync(BINARY), { headers: { 'Content-Encoding': 'gzip' } })
  const { url } = await shopFor(arbiter, { handler })
  const signed = await signFor(devnet, url)
  signed.payload.payload.extra = '\0'

  expect((await signed.present(url, { headers: { Range: 'bytes=0-69998' } })).status).toBe(400)
  expect((await signed.present(`${url}/%00`)).status).toBe(200)
  await becomes(signed, 'released')
})

describe('an evaluator that', () => {
  test.each([
    ['throws', () => Promise.reject(new Error('down'))],
    ['hangs', () => gate().opened],
    ['answers nonsense', () => ({ pass: 'yes' })],
  ])('%s gives no verdict, and is asked again', async (_name, fault) => {
    let calls = 0
    const evaluateDelivery = () => (++calls < 3 ? fault() : { pass: true, reason: 'Fine.' })
    const arbiter = await openArbiter(devnet, { evaluateDelivery, evaluatorTimeoutSeconds: 0.2 })

    await becomes(await buy((await shopFor(arbiter)).url), 'released')
    expect(calls).toBe(3)
  })

  test("never answers leaves the payer repaid at the period's end, as does a merchant who never submits", async () => {
    const arbiter = await openArbiter(devnet, {
      evaluateDelivery: () => Promise.reject(new Error('down')),
    })
    const unjudged = await buy((await shopFor(arbiter)).url)
    const unsent = await buy((await shopFor({})).url)
    await eventually(() => expect(arbiter.errors).not.toEqual([]))
    expect(await spent(devnet)).toBe(20_000n)

    await devnet.warp(HOUR + 200)
    for (const payment of [unjudged, unsent]) await becomes(payment, 'refunded')
  })
})

describe('a submission', () => {
  /** What a paywall would have posted. */
  async function capture(config = {}) {
    const posted = gate()
    const url = await serveFetch(async (request) =>
      Response.json(posted.open(await request.json()) ?? {}),
    )
    const payment = await buy((await shopFor({ url }, { config })).url)
    return { ...payment, submission: await posted.opened }
  }
  async function post({ url }, submission) {
    const response = await fetch(`${url}/verify`, {
      method: 'POST',
      body: JSON.stringify(submission),
    })
    return [response.status, (await response.json()).message]
  }
  async function signedBy({ address, privateKey }, submission) {
    const typed = submissionTypedData(
      submission.receipt,
      submission.context,
      devnet.chainId,
      operatorAddress,
    )
    return {
      ...submission,
      signer: address,
      signature: await privateKeyToAccount(privateKey).signTypedData(typed),
    }
  }

  test('that anyone but the merchant has made or changed is refused, and the real one counts once', async () => {
    const { submission, ...payment } = await capture()
    const arbiter = await openArbiter(devnet)
    const relabelled = {
      ...submission,
      context: { ...submission.context, contentType: 'text/plain' },
    }
    const cases = [
      [{ ...submission, responseBody: btoa('junk') }, 403, /another body/],
      [
        { ...submission, receipt: { ...submission.receipt, status: 500 } },
        403,
        /signature is not that of/,
      ],
      [relabelled, 403, /signature is not that of/],
      [await signedBy(accounts.payer, relabelled), 403, /neither the merchant nor its delegate/],
      [{ ...submission, responseBody: 'A'.repeat(8_000_000) }, 413, /body is over/],
      [
        { ...submission, paymentPayload: { ...submission.paymentPayload, payload: {} } },
        400,
        /payload/,
      ],
    ]
    for (const [body, status, cause] of cases)
      expect(await post(arbiter, body)).toEqual([status, expect.stringMatching(cause)])
    expect((await stateOf(devnet, payment)).status).toBe('held')

    await post(arbiter, submission)
    await becomes(payment, 'released')
    expect(await post(arbiter, submission)).toEqual([200, undefined])
    expect(await sql(`select 1 from recourse.audit where entry like '%"verdict"%'`)).toHaveLength(1)
  })

  test("from the merchant's delegate is taken", async () => {
    const delegate = await devnet.createAccount()
    await setDelegate(devnet.connect(accounts.merchant).walletClient, {
      operatorAddress,
      delegate: delegate.address,
      allowed: true,
    })
    const { submission, ...payment } = await capture()

    await post(await openArbiter(devnet), await signedBy(delegate, submission))
    await becomes(payment, 'released')
  })

  test("for another arbiter's operator, or a payment whose period is over, is refused", async () => {
    const { walletClient } = devnet.connect(accounts.facilitator)
    const other = await deployDeliveryProtectionOperator(walletClient, {
      arbiter: accounts.facilitator.address,
    })
    const [foreign, late] = [
      await capture({ operatorAddress: other.operatorAddress }),
      await capture(),
    ]
    await devnet.warp(HOUR + 200)
    const arbiter = await openArbiter(devnet)

    expect(await post(arbiter, foreign.submission)).toEqual([
      400,
      expect.stringMatching(/that this arbiter serves/),
    ])
    expect(await post(arbiter, late.submission)).toEqual([
      409,
      expect.stringMatching(/nothing to judge/),
    ])
  })
})

test("as a hook on upstream's own resource server, it gets a binary body judged", async () => {
  const arbiter = await openArbiter(devnet, { evaluateDelivery: isBinary })
  const signer = privateKeyToAccount(accounts.merchant.privateKey)
  const failures = []
  const server = new x402ResourceServer(
    new HTTPFacilitatorClient({ url: (await openFacilitator(devnet)).url }),
  )
    .register(NETWORK, new AuthCaptureEvmScheme({ receiverAuthorizerSigner: signer }))
    .onAfterSettle(
      forwardToArbiter(arbiter.url, { signer, onError: (error) => failures.push(error) }),
    )

  const { scheme, network, payTo, asset, amount, extra, maxTimeoutSeconds } = (
    await challengeOf((await shopFor({})).url)
  ).accepts[0]
  const accepts = { scheme, network, payTo, maxTimeoutSeconds, extra, price: { asset, amount } }
  const app = new Hono()
    .use(paymentMiddleware({ 'GET /file': { accepts } }, server))
    .get('/file', (c) => c.body(BINARY))
  const response = await wrapFetchWithPayment(
    fetch,
    stockClient(devnet, accounts.payer),
  )(`${await serveFetch(app.fetch)}/file`)

  expect(response.status).toBe(200)
  await eventually(async () => expect([failures, await earned()]).toEqual([[], 10_000n]))
})
