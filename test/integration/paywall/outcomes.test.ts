// One rule decides how a sale ends, whatever pays for it.
import { describe, expect, test, vi } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { gate } from '../../support/http.js'
import { testRuntime } from '../../support/runtime.js'
import { openSale, PRICE } from '../../support/schemes.js'
import { openPaywall, openShop, payingFetch, spent } from '../../support/shop.js'
import { refusalOf } from '../../support/tabs.js'

const devnet = await useDevnet()
const PAID = ['escrow', 'tab', 'exact']
const ALL = [...PAID, 'granted']

const stating = (length, body) => new Response(body, { headers: { 'Content-Length': `${length}` } })

/** Sends "one", and then what `next` resolves to. */
function events(next, headers = {}) {
  async function* chunks() {
    yield Buffer.from('one')
    yield Buffer.from(await next)
  }
  return new Response(ReadableStream.from(chunks()), {
    headers: { 'Content-Type': 'text/event-stream', ...headers },
  })
}

describe('a body that differs from its Content-Length', () => {
  test.each(ALL)('is a failure if it is short, and is not charged (%s)', async (kind) => {
    const { present, cost, errors } = await openSale(devnet, kind, {
      handler: () => stating(10, 'short'),
    })

    for (const _try of [1, 2])
      expect(await refusalOf(await present())).toEqual([500, 'handler_failed'])
    expect(errors[0].error).toBe('The body ended after 5 of the 10 bytes in its Content-Length.')
    expect(await cost()).toBe(0n)
  })

  test('is short if there is none, unless the status has none', async () => {
    const handler = ({ url }) =>
      new Response(null, { status: Number(url.slice(-3)), headers: { 'Content-Length': '10' } })
    const { url } = await openShop(devnet, { handler })

    expect((await payingFetch(devnet)(`${url}/200`)).status).toBe(500)
    expect((await payingFetch(devnet)(`${url}/304`)).status).toBe(304)
    expect(await spent(devnet)).toBe(PRICE)
  })

  test.each([
    ['escrow', 7],
    ['escrow', 5],
    ['tab', 7],
  ])('breaks a stream, which is not charged (%s, stating %i of 6 bytes)', async (kind, length) => {
    const { open, opened } = gate()
    const { present, cost } = await openSale(devnet, kind, {
      config: { maxStoredBytes: 4 },
      handler: () => events(opened, { 'Content-Length': `${length}` }),
    })
    const response = await present()
    open('two')
    await response.text().catch(() => {})

    expect(await refusalOf(await present())).toEqual([410, 'payment_refunded'])
    expect(await cost()).toBe(0n)
  })

  test('is sent whole if it is longer, as its receipt names it', async () => {
    const { url } = await openShop(devnet, { handler: () => stating('Tromsø'.length, 'Tromsø') })
    const response = await payingFetch(devnet)(url)

    expect([await response.text(), response.receipt?.status]).toEqual(['Tromsø', 200])
  })
})

test('a HEAD request gets the challenge, and uses no free request', async () => {
  const { paywall } = await openPaywall(devnet)
  const grant = paywall.freeTier({ name: 'trial', buyer: () => 'ann', perBuyer: 1, total: 1 })
  const { url, sales } = await openShop(devnet, { route: { grant } })

  const head = await fetch(url, { method: 'HEAD' })

  expect([head.status, head.headers.has('PAYMENT-REQUIRED'), sales]).toEqual([402, true, []])
  expect([(await fetch(url)).status, (await fetch(url)).status]).toEqual([200, 402])
})

describe("a handler's abort signal", () => {
  const config = { handlerTimeoutSeconds: 0.3 }

  test.each(ALL)('fires when the handler times out (%s)', async (kind) => {
    const { present, cost, sales } = await openSale(devnet, kind, {
      config,
      handler: () => gate().opened,
    })

    expect(await refusalOf(await present())).toEqual([504, 'handler_timeout'])
    expect([sales[0].signal.aborted, await cost()]).toEqual([true, 0n])
  })

  test.each(['escrow', 'tab', 'granted'])('fires when its stream goes quiet (%s)', async (kind) => {
    const { present, cost, sales } = await openSale(devnet, kind, {
      config,
      handler: () => events(gate().opened),
    })

    await (await present()).text().catch(() => {})

    expect([sales[0].signal.aborted, await cost()]).toEqual([true, 0n])
  })

  test('fires when the payer leaves a stream, in time for the handler to charge what it sent', async () => {
    function handler(_request, sale) {
      sale.signal.addEventListener('abort', () => sale.use(3n))
      return events(gate().opened)
    }
    const { present, cost, errors } = await openSale(devnet, 'tab', { handler })
    const reader = (await present()).body.getReader()

    await reader.read()
    await reader.cancel()

    expect([await cost(), errors]).toEqual([3n, []])
  })

  test.each(ALL)('stays quiet after a whole response (%s)', async (kind) => {
    const { present, sales } = await openSale(devnet, kind)

    expect((await present()).status).toBe(200)
    expect(sales[0].signal.aborted).toBe(false)
  })
})

test("a price function that hangs has the handler's timeout", async () => {
  const { url, errors } = await openShop(devnet, {
    config: { handlerTimeoutSeconds: 0.1 },
    route: { price: () => gate().opened },
  })

  expect(await refusalOf(await fetch(url))).toEqual([500, 'pricing_failed'])
  expect(errors[0].error).toContain('did not answer within 0.1 s')
})

test("what a free request's handler throws goes to the framework", async () => {
  const { paywall } = await openPaywall(devnet)
  const redirect = new Error('redirect')
  const handle = paywall.protect({ price: '$0.01', grant: () => true }, () =>
    Promise.reject(redirect),
  )

  await expect(handle(new Request('http://shop.example/'))).rejects.toBe(redirect)
})

test('a bug in the server is logged as its own, with a stack, and the same payment then buys the request', async () => {
  const { present, cost, sales, errors } = await openSale(devnet, 'escrow')
  const { db } = (await testRuntime()).runtime
  const insert = vi.spyOn(db, 'insert').mockImplementationOnce(() => undefined.values)

  const failed = await present()
  insert.mockRestore()

  expect(await refusalOf(failed)).toEqual([503, 'internal_error'])
  expect(errors).toMatchObject([{ message: 'A request failed on a bug in this server' }])
  expect(errors[0].stack.join('\n')).toMatch(/merchant/)
  expect([(await present()).status, sales.length, await cost()]).toEqual([200, 1, PRICE])
})

test.each(['escrow', 'tab'])(
  '`use` after the response is logged, and changes nothing (%s)',
  async (kind) => {
    const { present, cost, sales, errors } = await openSale(devnet, kind)
    await present()

    sales[0].use(0n)
    sales[0].use('more than the price')

    const logged = {
      paymentHash: sales[0].paymentHash,
      message: expect.stringContaining('after the response ended'),
    }
    expect(errors).toMatchObject([logged, logged])
    expect(await cost()).toBe(PRICE)
  },
)

test.each(PAID)('a retry gets its response after the price has changed (%s)', async (kind) => {
  let price = '$0.01'
  const { present, cost, sales } = await openSale(devnet, kind, {
    route: { price: () => price },
    handler: () => new Response(crypto.randomUUID()),
  })
  const first = await (await present()).text()

  price = '$0.02'

  expect(await (await present()).text()).toBe(first)
  expect([sales.length, await cost()]).toEqual([1, PRICE])
})
