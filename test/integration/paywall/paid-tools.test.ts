import { createWallet, Ledger } from '@recourse/client'
import { createPaidToolClient } from '@recourse/client/mcp'
import { verifyReceipt } from '@recourse/core'
import { paidTool } from '@recourse/merchant/mcp'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { z as z3 } from 'zod/v3'
import { useDevnet } from '../../support/chain.js'
import { openFacilitator, openPaywall, spent, stateOf } from '../../support/shop.js'
import { NETWORK, stockClient } from '../../support/stock.js'
import { connectTo, serveTools } from '../../support/tools.js'

const devnet = await useDevnet()
const { accounts } = devnet
const PRICE = 10_000n
const oslo = { name: 'weather', arguments: { city: 'Oslo' } }
const outputSchema = { sky: z.string() }

const earned = () => devnet.balanceOf(accounts.merchant.address)
const statusOf = async (payment) => (await stateOf(devnet, payment)).status
const saying = (text) => ({ content: [{ type: 'text', text }] })
const forecast = (data = { sky: 'clear' }) => ({ ...saying('Clear'), structuredContent: data })
const errorIn = (result) => JSON.parse(result.content[0].text).error
const paying = (client, config = {}) =>
  createPaidToolClient(client, { ...devnet.connect(accounts.payer), ...config })
const withPayment = (params, payment) => ({ ...params, _meta: { 'x402/payment': payment } })

/** One paid tool over Streamable HTTP, which records its runs. */
async function openTool({ tool = {}, config = {}, handler = (_args, _sale) => forecast() } = {}) {
  const { paywall, errors } = await openPaywall(devnet, config)
  const [runs, serverErrors] = [[], []]
  const inputSchema = { city: z.string().trim(), days: z.int().default(1) }
  const weather = paidTool(
    paywall,
    { name: 'weather', price: '$0.01', inputSchema, outputSchema, ...tool },
    (args, sale) => {
      runs.push(args)
      return handler(args, sale)
    },
  )
  const url = await serveTools([weather], (error) => serverErrors.push(error.message))
  return { url, client: await connectTo(url), runs, errors, serverErrors, paywall }
}

/** A payment from upstream's client, which knows only the wire format. */
async function stockPayment(client, params = oslo) {
  const { structuredContent } = await client.callTool(params)
  return stockClient(devnet, accounts.payer).createPaymentPayload(structuredContent)
}

describe('a paid tool', () => {
  test('runs once its price is in escrow, with a receipt for the arguments as they were sent', async () => {
    let statusInTool
    const { url, client, runs } = await openTool({
      config: { publicUrl: 'https://shop.example/api' },
      async handler(_args, sale) {
        statusInTool = await statusOf(sale)
        return { ...forecast(), _meta: { source: 'météo' } }
      },
    })
    const call = { name: 'weather', arguments: { stray: 1, city: ' Tromsø ' } }
    const { result, payment, receipt } = await paying(client, { url }).callTool(call)

    expect(result).toMatchObject({ ...forecast(), _meta: { source: 'météo' } })
    expect(result._meta['x402/payment-response']).toMatchObject({ success: true })
    expect([runs, statusInTool]).toEqual([[{ city: 'Tromsø', days: 1 }], 'held'])
    expect([await spent(devnet), await statusOf(payment)]).toEqual([PRICE, 'held'])
    await verifyReceipt(devnet.publicClient, {
      receipt,
      paymentInfo: payment.paymentInfo,
      status: 200,
      request: {
        method: 'POST',
        url: 'mcp://tool/weather',
        body: '{"arguments":{"city":" Tromsø ","stray":1},"name":"weather"}',
      },
      body: '{"_meta":{"source":"météo"},"content":[{"text":"Clear","type":"text"}],"structuredContent":{"sky":"clear"}}',
    })
  })

  test('is refunded for each way to fail', async () => {
    const failures = {
      throws: () => Promise.reject(new Error('secret')),
      isError: () => ({ ...saying('No such city'), isError: true, structuredContent: { code: 7 } }),
      wrongType: () => forecast({ sky: 7 }),
      unknownKey: () => forecast({ sky: 'clear', wind: 3 }),
      unstructured: () => saying('Clear'),
      notAResult: () => ({ ...forecast(), content: 'Clear' }),
      notJson: () => ({ ...forecast(), _meta: { size: 1n } }),
    }
    const { client } = await openTool({ handler: ({ city }) => failures[city]() })
    const payer = paying(client)

    for (const city of Object.keys(failures)) {
      const { result, payment, receipt } = await payer.callTool({ ...oslo, arguments: { city } })
      expect([city, result.isError, receipt.status]).toEqual([city, true, 500])
      expect(result.content[0].text).toMatch(city === 'isError' ? 'No such city' : 'handler_failed')
      expect(result._meta['recourse/delivery'].refund).toMatch(/^0x[\da-f]{64}$/)
      expect([await statusOf(payment), await spent(devnet)]).toEqual(['refunded', 0n])
    }
  })

  test('that does not answer in time is refunded', async () => {
    const config = { handlerTimeoutSeconds: 1 }
    const { client } = await openTool({ config, handler: () => new Promise(() => {}) })
    const { result, payment } = await paying(client).callTool(oslo)

    expect([errorIn(result), await statusOf(payment)]).toEqual(['handler_timeout', 'refunded'])
  })

  test('returns a result too large to store, and does not run again for it', async () => {
    const sky = 'clear '.repeat(1000)
    const config = { maxStoredBytes: 1024 }
    const { client, runs } = await openTool({ config, handler: () => forecast({ sky }) })
    const call = withPayment(oslo, await stockPayment(client))

    expect((await client.callTool(call)).structuredContent).toEqual({ sky })
    expect(errorIn(await client.callTool(call))).toBe('response_not_kept')
    expect([runs.length, await spent(devnet)]).toEqual([1, PRICE])
  })

  test('takes `exact`, which is settled only for a success', async () => {
    const settled = []
    const { client } = await openTool({
      tool: { exact: true, onAfterSettlement: ({ sale }) => settled.push(sale.kind) },
      handler: ({ city }) => ({ ...forecast(), isError: city === 'Atlantis' }),
    })
    // This rules out the escrow, which the client would prefer.
    const payer = paying(client, { policy: { maxHoldSeconds: 1 } })

    await payer.callTool({ ...oslo, arguments: { city: 'Atlantis' } })
    expect([settled, await earned()]).toEqual([[], 0n])
    expect((await payer.callTool(oslo)).result).toMatchObject(forecast())
    expect([settled, await earned()]).toEqual([['exact'], PRICE])
  })

  test("is paid by upstream's client despite its outputSchema, replays, and serves no other call for that payment", async () => {
    const { client, runs } = await openTool({
      handler: () => forecast({ sky: `${Math.random()}` }),
    })
    const challenge = await client.callTool(oslo)
    expect(challenge.isError).toBe(true)
    expect(JSON.parse(challenge.content[0].text)).toEqual(challenge.structuredContent)
    expect(challenge.structuredContent.resource.url).toBe('mcp://tool/weather')

    const payment = await stockPayment(client)
    const call = (args) => client.callTool(withPayment({ ...oslo, arguments: args }, payment))
    const first = await call({ city: 'Oslo', days: 2 })
    expect(first._meta['x402/payment-response']).toMatchObject({ success: true, network: NETWORK })
    expect(await call({ days: 2, city: 'Oslo' })).toEqual(first)
    expect(errorIn(await call({ city: 'Rome', days: 2 }))).toBe('payment_already_used')
    expect([runs.length, await spent(devnet)]).toEqual([1, PRICE])
  })

  test('takes nothing for bad arguments or a malformed payment', async () => {
    const { client, runs } = await openTool()
    const bad = withPayment({ ...oslo, arguments: { city: 7 } }, await stockPayment(client))
    const deep = JSON.parse(`${'['.repeat(200)}${']'.repeat(200)}`)

    expect((await client.callTool(bad)).content[0].text).toMatch('Input validation error')
    expect(errorIn(await client.callTool(withPayment(oslo, 'money')))).toBe('invalid_payload')
    const nested = await client.callTool({ ...oslo, arguments: { city: 'Oslo', deep } })
    expect(nested.content[0].text).toMatch('nested more than 100 deep')
    expect([runs, await spent(devnet)]).toEqual([[], 0n])
  })

  test('lists its own schemas, of either zod, and fails at set-up if it is misconfigured', async () => {
    const { paywall } = await openPaywall(devnet)
    const tree = z.object({
      name: z.string(),
      get parts() {
        return z.array(tree)
      },
    })
    const point = z3.object({ x: z3.number() })
    const data = {
      tree: { name: 'a', parts: [{ name: 'b', parts: [] }] },
      line: { from: { x: 1 }, to: { x: 2 } },
    }
    const define = (config) =>
      paidTool(paywall, { price: '$0.01', ...config }, () => forecast(data[config.name]))
    const client = await connectTo(
      await serveTools([
        define({
          name: 'tree',
          inputSchema: { depth: z.int().describe('How deep') },
          outputSchema: tree,
        }),
        define({ name: 'line', outputSchema: { from: point, to: point } }),
      ]),
    )

    const [listed] = (await client.listTools()).tools
    expect(listed.inputSchema).toMatchObject({
      properties: { depth: { type: 'integer', description: 'How deep' } },
      required: ['depth'],
    })
    expect(listed.outputSchema.anyOf[0].required).toEqual(['name', 'parts'])
    for (const name of ['tree', 'line']) {
      const { result } = await paying(client).callTool({ name, arguments: { depth: 1 } })
      expect(result.structuredContent).toEqual(data[name])
    }
    expect(() => define({ name: 'a b' })).toThrow('tool name')
    expect(() => define({ name: 'a', price: '0' })).toThrow('The price is zero')
    expect(() => define({ name: 'a', onBeforeExecute() {} })).toThrow('onBeforeExecute')
    expect(() => define({ name: 'a', outputSchema: z.string() })).toThrow('must be a zod object')
  })

  test('is priced by its arguments, may charge less, and may be granted by a header', async () => {
    const { url, client } = await openTool({
      tool: {
        price: ({ days }) => `0.0${days}`,
        grant: (request) => request.headers.get('X-Api-Key') === 'friend',
      },
      handler(_args, sale) {
        sale.use('0.01')
        return forecast()
      },
    })
    const friend = await connectTo(url, { requestInit: { headers: { 'X-Api-Key': 'friend' } } })
    expect(await paying(friend).callTool(oslo)).toMatchObject({
      result: forecast(),
      payment: undefined,
    })

    const { payment } = await paying(client).callTool({
      ...oslo,
      arguments: { city: 'Oslo', days: 3 },
    })
    expect((await stateOf(devnet, payment)).amounts).toMatchObject({
      held: 30_000n,
      conceded: 20_000n,
    })
  })

  test('is sold on a tab, which is charged only for what succeeded', async () => {
    const { client, runs } = await openTool({
      tool: { tab: true },
      handler: ({ city }) => ({ ...forecast(), isError: city === 'Atlantis' }),
    })
    const payer = paying(client, { tabs: { budget: '1.00' } })
    const charges = []
    for (const city of ['Oslo', 'Atlantis', 'Rome']) {
      const { charged, receipt } = await payer.callTool({ ...oslo, arguments: { city } })
      charges.push([charged, receipt.status])
    }

    expect(charges).toEqual([
      [PRICE, 200],
      [0n, 500],
      [PRICE, 200],
    ])
    expect(await payer.closeTabs()).toMatchObject([{ claim: 2n * PRICE }])
    expect([runs.length, await spent(devnet), await earned()]).toEqual([3, 2n * PRICE, 2n * PRICE])
  })
})

describe('hooks', () => {
  test('run in order, and once for a payment; the last cannot spoil the result', async () => {
    const events = []
    const { client, serverErrors } = await openTool({
      tool: {
        onBeforeExecution: async ({ sale, args }) =>
          events.push(`before ${args.city} ${await statusOf(sale)}`),
        onAfterExecution: ({ result }) => events.push(`after ${result.structuredContent.sky}`),
        onAfterSettlement({ settlement }) {
          events.push(`settled ${settlement.payer}`)
          throw new Error('The books are closed')
        },
      },
      handler: () => events.push('tool') && forecast(),
    })
    const call = withPayment(oslo, await stockPayment(client))

    expect(await client.callTool(call)).toMatchObject(forecast())
    expect(await client.callTool(call)).toMatchObject(forecast())
    expect(events).toEqual([
      'before Oslo held',
      'tool',
      'after clear',
      `settled ${accounts.payer.address}`,
    ])
    expect(serverErrors).toEqual([expect.stringContaining('The books are closed')])
  })

  test('stop a call before or after it runs, and it is refunded', async () => {
    const settled = []
    const { client, runs } = await openTool({
      tool: {
        onBeforeExecution: ({ args }) => args.city !== 'Oslo',
        onAfterExecution: () => Promise.reject(new Error('Withheld')),
        onAfterSettlement: (call) => settled.push(call),
      },
    })

    for (const [city, error] of [
      ['Oslo', 'execution_blocked'],
      ['Rome', 'handler_failed'],
    ]) {
      const { result, payment } = await paying(client).callTool({ ...oslo, arguments: { city } })
      expect([errorIn(result), await statusOf(payment)]).toEqual([error, 'refunded'])
    }
    expect([runs, settled, await spent(devnet)]).toEqual([[{ city: 'Rome', days: 1 }], [], 0n])
  })
})

describe('the paying client', () => {
  test("signs nothing against its policy, whatever the server calls itself, and shares a wallet's budget", async () => {
    const { url, client, runs } = await openTool()
    const refused = (config, rule) =>
      expect(paying(client, { url, ...config }).callTool(oslo)).rejects.toMatchObject({
        rules: [rule],
      })

    await refused({ policy: { perRequest: '0.009' } }, 'perRequest')
    await refused({ policy: { allowedHosts: ['tool', 'trusted.example'] } }, 'allowedHosts')
    expect(() => paying(client, { policy: { allowedHosts: ['tool'] } })).toThrow('no `url`')
    await expect(paying(client).callTool(oslo, { expect: {} })).rejects.toThrow('`expect` must be')
    expect([runs, await spent(devnet)]).toEqual([[], 0n])

    const shared = {
      ledger: new Ledger(),
      policy: { perDay: '0.015', allowedHosts: [new URL(url).host] },
    }
    const wallet = createWallet({ ...devnet.connect(accounts.payer), ...shared })
    const { payment } = await paying(client, { url, ...shared }).callTool(oslo)
    await refused(shared, 'perDay')
    expect(await wallet.getHistory()).toMatchObject([{ paymentHash: payment.paymentHash }])
    expect(payment.url).toBe(`mcp://${new URL(url).host}/weather`)
  })

  test('sends the same payment again when an answer is lost', async () => {
    const { url, runs } = await openTool()
    const paid = []
    const client = await connectTo(url, {
      async fetch(to, init) {
        const response = await fetch(to, init)
        if (init.body?.includes('x402/payment') && paid.push(JSON.parse(init.body).params) === 1)
          throw new Error('The connection dropped')
        return response
      },
    })
    const { result, receipt } = await paying(client).callTool({ ...oslo, _meta: { trace: 'a' } })

    expect([result, receipt]).toMatchObject([forecast(), { status: 200 }])
    expect(paid).toMatchObject([{ _meta: { trace: 'a' } }, paid[0]])
    expect([runs.length, await spent(devnet)]).toEqual([1, PRICE])
  })

  test('asks for a refund, through the relay, of a result that fails `expect`', async () => {
    const relayUrl = `${(await openFacilitator(devnet)).url}/relay`
    const { client } = await openTool({ config: { relayUrl } })
    const call = (check) => paying(client).callTool(oslo, { expect: check })

    expect((await call(z.object(outputSchema))).complaint).toBeUndefined()
    expect((await call((result) => result.content.length === 1)).complaint).toBeUndefined()
    const { complaint, payment } = await call(z.object({ wind: z.number() }))
    expect(complaint).toMatchObject({
      refund: 'requested',
      reason: expect.stringContaining('wind'),
    })
    expect(await statusOf(payment)).toBe('disputed')
  })
})
