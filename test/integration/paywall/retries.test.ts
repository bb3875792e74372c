import { PaymentUnconfirmedError } from '@recourse/client'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { forward, serveFetch, serveNode } from '../../support/http.js'
import {
  openFacilitator,
  openShop,
  payingFetch,
  signFor,
  spent,
  stateOf,
} from '../../support/shop.js'

const devnet = await useDevnet()

/** A proxy that passes each request on. `fault` may then spoil the answer to the nth paid one, and return true. */
async function serveFlaky(shopUrl, fault) {
  const credentials = []
  const url = await serveNode(async (req, res) => {
    const credential = req.headers['payment-signature']
    const response = await fetch(shopUrl + req.url, {
      headers: credential ? { 'PAYMENT-SIGNATURE': credential } : {},
    })
    const body = Buffer.from(await response.arrayBuffer())
    const head = () => res.writeHead(response.status, Object.fromEntries(response.headers))
    if (!credential || !fault(credentials.push(credential), res, head)) head().end(body)
  })
  return { url, credentials }
}

describe('after funding, the payer sends the same credential again when', () => {
  test.each([
    ['the connection drops', (res) => res.destroy()],
    ['it drops in mid-body', (res, head) => head().write('{', () => res.destroy())],
    ['a gateway answers 502', (res) => res.writeHead(502).end()],
  ])('%s', async (_name, spoil) => {
    const shop = await openShop(devnet)
    const { url, credentials } = await serveFlaky(
      shop.url,
      (n, res, head) => n <= 2 && [spoil(res, head)],
    )
    const response = await payingFetch(devnet)(url)

    expect([await response.json(), response.receipt?.status]).toEqual([{ sky: 'clear' }, 200])
    expect(credentials).toEqual(Array(3).fill(credentials[0]))
    expect([shop.sales.length, await spent(devnet)]).toEqual([1, 10_000n])
  })
})

describe('the payer asks for a refund', () => {
  const drop = (res) => res.destroy()

  test.each([
    ['if the merchant stays dead', {}, (_n, res) => drop(res), 1],
    [
      'if the response was lost and is not kept',
      { maxStoredBytes: 1 },
      (n, res) => n === 1 && drop(res),
      60,
    ],
  ])('%s', async (_name, config, fault, retrySeconds) => {
    const relayUrl = `${(await openFacilitator(devnet)).url}/relay`
    const shop = await openShop(devnet, { config: { ...config, relayUrl } })
    const { url, credentials } = await serveFlaky(shop.url, fault)
    const error = await payingFetch(devnet, { retrySeconds })(url).catch((error) => error)

    expect(error).toBeInstanceOf(PaymentUnconfirmedError)
    expect([error.refundRequested, new Set(credentials).size]).toEqual([true, 1])
    expect(await stateOf(devnet, error.payment)).toMatchObject({
      status: 'disputed',
      request: { amount: 10_000n },
    })
  })

  test('itself, as the error tells it to, when there is no relay', async () => {
    const { url } = await serveFlaky((await openShop(devnet)).url, (_n, res) => drop(res))

    await expect(payingFetch(devnet, { retrySeconds: 0 })(url)).rejects.toMatchObject({
      refundRequested: false,
      details: expect.stringMatching(
        /^Ask for a refund if it is held.*too little ETH.*use a relay/,
      ),
    })
  })
})

test.each([402, 410, 503])(
  "a handler's own %i reaches the caller with its receipt, and nothing is sent again",
  async (status) => {
    const shop = await openShop(devnet, { handler: () => new Response('gone', { status }) })
    const { url, credentials } = await serveFlaky(shop.url, () => false)
    const response = await payingFetch(devnet)(url)

    expect([response.status, await response.text(), credentials.length]).toEqual([
      status,
      'gone',
      1,
    ])
    expect(response.receipt).toMatchObject({ status, paymentHash: response.payment.paymentHash })
  },
)

test('a body that was changed on the way comes with no receipt', async () => {
  const shop = await openShop(devnet, { handler: () => new Response('real') })
  const { url } = await serveFlaky(shop.url, (_n, _res, head) => head().end('fake'))
  const response = await payingFetch(devnet)(url)

  expect([await response.text(), response.receipt]).toEqual(['fake', undefined])
})

describe("a payer's clock", () => {
  function skew(seconds) {
    const real = Date.now
    const spy = vi.spyOn(Date, 'now').mockImplementation(() => real() + seconds * 1000)
    onTestFinished(() => spy.mockRestore())
    return () => spy.mockRestore()
  }

  test.each([
    [30, 200, /clear/],
    [-30, 200, /clear/],
    [300, 402, /clock may be ahead/],
    [-300, 402, /clock may be behind/],
  ])('that is %i s off gets a stock client %i', async (seconds, status, text) => {
    const { url } = await openShop(devnet)
    const restore = skew(seconds)
    const { present } = await signFor(devnet, url)
    restore()
    const response = await present()

    expect([response.status, await response.text()]).toEqual([status, expect.stringMatching(text)])
  })

  test.each([300, -300])(
    "that is %i s off does not matter to ours, which signs by the chain's",
    async (seconds) => {
      const { url } = await openShop(devnet)
      const restore = skew(seconds)
      expect((await payingFetch(devnet)(url).finally(restore)).status).toBe(200)
    },
  )
})

test('behind a proxy, the public URL is advertised, and receipts name the path that the payer asked for', async () => {
  let shop
  const proxy = await serveFetch((request) =>
    forward(new Request(request.url.replace('/api', ''), { headers: request.headers }), shop.url),
  )
  shop = await openShop(devnet, { config: { publicUrl: 'https://shop.example/api/' } })

  expect((await (await fetch(`${proxy}/api/weather?a=1`)).json()).resource.url).toBe(
    'https://shop.example/api/weather?a=1',
  )
  expect((await payingFetch(devnet)(`${proxy}/api/weather?a=1`)).receipt).toMatchObject({
    status: 200,
  })
})
