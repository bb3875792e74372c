import { createPayerClient, createWallet, openTab } from '@recourse/client'
import { serializeReceipt } from '@recourse/core'
import { cidOf } from '@recourse/runtime/internal'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { openArbiter } from '../support/arbiter.js'
import { useDevnet } from '../support/chain.js'
import { openFacilitator, openShop, spent, stateOf } from '../support/shop.js'
import { TICK } from '../support/tabs.js'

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
