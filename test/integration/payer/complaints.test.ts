import { createPayerClient, createWallet, openTab } from '@recourse/client'
import { serializeReceipt } from '@recourse/core'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { cidOf } from '../../../packages/arbiter/src/store/content.js'
import { openArbiter } from '../../support/arbiter.js'
import { useDevnet } from '../../support/chain.js'
import { forward, serveFetch, serveNode } from '../../support/http.js'
import { openFacilitator, openShop, spent, stateOf } from '../../support/shop.js'
import { TICK } from '../../support/tabs.js'

const devnet = await useDevnet()
const { accounts } = devnet
const forecast = z.object({ sky: z.string() })

const walletOf = (config = {}) => createWallet({ ...devnet.connect(accounts.payer), ...config })

function handler(request) {
  const query = new URL(request.url).searchParams
  const status = Number(query.get('status') ?? 200)
  return new Response(query.get('body') ?? '{"sky":"clear"}', { status })
}

async function openJunkShop({ route = {}, config = {} } = {}) {
  const relayUrl = `${(await openFacilitator(devnet)).url}/relay`
  return openShop(devnet, { handler, route, config: { relayUrl, ...config } })
}

test('a response that fails its schema is disputed without ETH, with the receipt and the body as evidence', async () => {
  const arbiter = await openArbiter(devnet)
  const { url } = await openJunkShop({ config: { arbiterUrl: arbiter.url } })

  const response = await walletOf().fetch(`${url}/?body={"sky":7}`, { expect: forecast })

  const { payment, receipt, complaint } = response
  expect(await response.json()).toEqual({ sky: 7 })
  expect(complaint).toEqual({
    refund: 'requested',
    reason: expect.stringMatching(/does not fit the schema: "sky: .*expected string/),
    detail: 'It is held, and a refund has been asked for.',
  })
  expect(await stateOf(devnet, payment)).toMatchObject({
    status: 'disputed',
    request: { amount: 10_000n },
  })

  const cid = await cidOf(new TextEncoder().encode(serializeReceipt(receipt)))
  const entries = await createPayerClient(devnet).evidence.getBatch(payment.paymentInfo)
  expect(entries).toMatchObject([{ cid }])

  const api = arbiter.as(accounts.arbiter)
  const { timeline } = await api.getCase(payment.paymentHash)
  expect(timeline).toContainEqual(expect.objectContaining({ text: complaint.reason }))
  const files = timeline.filter(({ file }) => file?.name)
  expect(files).toMatchObject([
    { file: { cid }, receipt: { valid: true } },
    { file: { name: 'response' } },
  ])
  expect(
    Buffer.from(await api.getEvidence(payment.paymentHash, files[1].file.cid)).toString(),
  ).toBe('{"sky":7}')
})

test('each kind of check passes a good response untouched, and disputes a bad one', async () => {
  const { url } = await openJunkShop()
  const wallet = walletOf()
  const checks = [
    forecast,
    async (response) => (await response.text()).includes('clear'),
    async (response) => void forecast.parse(await response.json()),
  ]
  for (const check of checks) {
    const good = await wallet.fetch(url, { expect: check })
    expect([await good.json(), good.complaint]).toEqual([{ sky: 'clear' }, undefined])
    expect((await stateOf(devnet, good.payment)).status).toBe('held')

    const bad = await wallet.fetch(`${url}/?body=<html>`, { expect: check })
    expect([await bad.text(), bad.complaint.refund]).toEqual(['<html>', 'requested'])
    expect((await stateOf(devnet, bad.payment)).status).toBe('disputed')
  }
  await expect(wallet.fetch(url, { expect: { sky: 'string' } })).rejects.toThrow(
    /must be a Standard Schema/,
  )
})

test('a complaint says so when there is nothing to ask for, or no way to', async () => {
  const wallet = walletOf()
  const complain = async (url) => (await wallet.fetch(url, { expect: forecast })).complaint

  const { url } = await openJunkShop()
  expect(await complain(`${url}/?status=500`)).toMatchObject({
    refund: 'returned',
    reason: 'The status is 500.',
  })
  expect(await spent(devnet)).toBe(0n)

  const unrelayed = await openShop(devnet, { handler })
  expect(await complain(`${unrelayed.url}/?body=junk`)).toMatchObject({
    refund: 'failed',
    detail: expect.stringMatching(/too little ETH/),
  })

  const delivery = await openJunkShop({ config: { operatorAddress: devnet.operators.delivery } })
  expect(await complain(`${delivery.url}/?body=junk`)).toMatchObject({
    refund: 'impossible',
    detail: expect.stringMatching(/arbiter judges this delivery unasked/),
  })
})

test('a stream that never ends fails its check', async () => {
  const relayUrl = `${(await openFacilitator(devnet)).url}/relay`
  const headers = { 'Content-Type': 'text/event-stream' }
  const start = (controller) => controller.enqueue(new TextEncoder().encode('data: 1\n\n'))
  const { url } = await openShop(devnet, {
    config: { relayUrl },
    handler: () => new Response(new ReadableStream({ start }), { headers }),
  })

  const { complaint } = await walletOf({ timeoutSeconds: 2 }).fetch(url, { expect: () => true })

  expect(complaint).toMatchObject({
    refund: 'requested',
    reason: expect.stringMatching(/could not be read/),
  })
})

describe('a merchant that works against the refund', () => {
  const richConnection = async () =>
    devnet.connect(await devnet.createAccount({ usdc: '1', eth: '1' }))

  /** Makes a real merchant's offers, with `extra` changed. `answer` gets each paid request, and a way to pass it on. */
  async function serveFront({
    extra = {},
    answer = (res, pass) => pass().then(() => res.end('junk')),
  }) {
    const shop = await openJunkShop()
    const required = JSON.parse(atob((await fetch(shop.url)).headers.get('PAYMENT-REQUIRED')))
    Object.assign(required.accepts[0].extra, extra)
    const honest = (await fetch(shop.url)).headers.get('PAYMENT-REQUIRED')
    return serveNode((req, res) => {
      const header = req.headers['payment-signature']
      if (!header)
        return res.writeHead(402, { 'PAYMENT-REQUIRED': btoa(JSON.stringify(required)) }).end()
      const credential = JSON.parse(atob(header))
      for (const key of Object.keys(extra))
        credential.accepted.extra[key] = JSON.parse(atob(honest)).accepts[0].extra[key]
      const headers = { 'PAYMENT-SIGNATURE': btoa(JSON.stringify(credential)) }
      return answer(res, () => fetch(shop.url, { headers }))
    })
  }

  test.each([
    ['refuses', (url) => url],
    ['has a password in its URL', (url) => url.replace('//', '//a:b@')],
  ])("by a relay that %s is disputed with the wallet's own ETH", async (_, spoil) => {
    const relayUrl = spoil(
      await serveFetch(() => Response.json({ error: 'forbidden', message: 'No.' })),
    )
    const url = await serveFront({ extra: { relayUrl } })

    const wallet = walletOf(await richConnection())
    const { complaint, payment } = await wallet.fetch(url, { expect: forecast })

    expect(complaint.refund).toBe('requested')
    expect((await stateOf(devnet, payment)).status).toBe('disputed')
  })

  test.each([
    [999, 'OK'],
    [200, Buffer.from('晴').toString('latin1')],
  ])('by a status line that no Response can have is disputed: %i', async (status, text) => {
    const answer = (res, pass) =>
      pass().then(() => res.writeHead(status, text).end(Buffer.from('junk')))
    const response = await walletOf().fetch(await serveFront({ answer }), { expect: forecast })

    expect([response.status, response.complaint.refund]).toEqual([status, 'requested'])
  })

  test('by an error whose body never ends does not hold up the caller', async () => {
    const answer = (res, pass) => pass().then(() => res.writeHead(410).write('{'))
    const wallet = walletOf({ timeoutSeconds: 1, retrySeconds: 0 })

    await expect(wallet.fetch(await serveFront({ answer }))).rejects.toMatchObject({
      name: 'PaymentUnconfirmedError',
    })
  }, 15_000)

  test("by an arbiter's service that never answers does not hold up the caller", async () => {
    const url = await serveFront({ extra: { arbiterUrl: await serveNode(() => {}) } })

    const { complaint } = await walletOf({ timeoutSeconds: 1 }).fetch(url, { expect: forecast })

    expect(complaint.detail).toMatch(/has been asked for. The arbiter's service was not told/)
  }, 15_000)

  test('by taking the money only after the complaint can still be disputed', async () => {
    let take
    const answer = (res, pass) => {
      take = pass
      res.end('junk')
    }
    const wallet = walletOf()
    const { complaint, payment } = await wallet.fetch(await serveFront({ answer }), {
      expect: forecast,
    })
    expect(complaint).toMatchObject({
      refund: 'failed',
      detail: expect.stringMatching(/can be until/),
    })

    await take()
    expect(await wallet.requestRefund(payment.paymentHash, complaint)).toMatchObject({
      refund: 'requested',
    })
  })

  test('by claiming on a tab for junk that it reported no charge for is disputed at the close', async () => {
    const shop = await openShop(devnet, { handler, route: { price: '$0.001', tab: true } })
    const url = await serveFetch(async (request) => {
      const response = await forward(request, shop.url)
      return response.status === 200 ? new Response('junk') : response
    })
    const tab = await openTab({ ...(await richConnection()), url, budget: '0.10' })

    expect((await tab.fetch('/', { expect: forecast })).complaint).toMatchObject({
      refund: 'returned',
    })
    expect(await tab.close()).toMatchObject({ status: 'disputed', claim: TICK })
  })
})

describe('on a tab', () => {
  const route = { price: '$0.001', tab: true }

  test('junk closes it, and only the junk is asked back', async () => {
    const { url } = await openJunkShop({ route })
    const tab = await openTab({ ...devnet.connect(accounts.payer), url, budget: '1.00' })
    const buy = (path) => tab.fetch(path, { expect: forecast })

    expect((await buy('/?status=500')).complaint).toMatchObject({ refund: 'returned' })
    const responses = await Promise.all(['/', '/?body=a', '/', '/?body=b'].map(buy))

    expect(responses.map(({ complaint }) => complaint?.refund)).toEqual([
      undefined,
      'requested',
      undefined,
      'requested',
    ])
    expect(await tab.close()).toMatchObject({ status: 'disputed', claim: 4n * TICK })
    expect((await stateOf(devnet, tab.payment)).request.amount).toBe(2n * TICK)
    await expect(buy('/')).rejects.toMatchObject({ name: 'TabEndedError' })
  })

  test('a wallet goes on with another', async () => {
    const { url } = await openJunkShop({ route })
    const wallet = walletOf({ tabs: { budget: '0.10' } })

    const bad = await wallet.fetch(`${url}/?body=a`, { expect: forecast })
    const good = await wallet.fetch(url, { expect: forecast })

    expect([bad.complaint.refund, good.complaint]).toEqual(['requested', undefined])
    expect(await wallet.getHistory()).toMatchObject([
      { paymentHash: good.payment.paymentHash, status: 'open', spent: '0.10' },
      { paymentHash: bad.payment.paymentHash, status: 'disputed', spent: '0.001' },
    ])
  })
})

test("a wallet disputes or confirms its own payments by their hash, and nobody else's", async () => {
  const { url } = await openJunkShop()
  const wallet = walletOf()
  const [first, second] = [(await wallet.fetch(url)).payment, (await wallet.fetch(url)).payment]

  const ask = () => wallet.requestRefund(first.paymentHash, { reason: 'Stale', amount: '0.004' })
  expect(await ask()).toMatchObject({ refund: 'requested' })
  expect(await ask()).toEqual({
    refund: 'requested',
    detail: 'A refund has been asked for before.',
  })
  expect((await stateOf(devnet, first)).request.amount).toBe(4000n)

  const stranger = walletOf(devnet.connect(accounts.arbiter))
  await expect(stranger.confirmDelivery(second.paymentHash)).rejects.toThrow(/was not made by/)
  await walletOf({ relayUrl: second.relayUrl }).confirmDelivery(second.paymentHash)
  expect((await stateOf(devnet, second)).status).toBe('released')
})
