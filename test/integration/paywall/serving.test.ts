import { createHash, randomUUID } from 'node:crypto'
import { parseReceipt, verifyReceipt } from '@recourse/core'
import { zeroAddress, zeroHash } from 'viem'
import { describe, expect, test } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { gate } from '../../support/http.js'
import { eventually, sql } from '../../support/runtime.js'
import { openShop, payingFetch, signFor, spent, stateOf } from '../../support/shop.js'
import { headersOf } from '../../support/stock.js'

const devnet = await useDevnet()
const unique = () => new Response(randomUUID(), { status: 201, headers: { 'X-Order': '7' } })
const receiptOf = (response) => parseReceipt(response.headers.get('Delivery-Receipt'))
const errorOf = async (response) => [response.status, (await response.json()).error]

/** A handler that sends "one", and "two" once `opened` resolves. */
const streaming = (opened) => () => {
  async function* chunks() {
    yield Buffer.from('one')
    await opened
    yield Buffer.from('two')
  }
  return new Response(ReadableStream.from(chunks()), {
    headers: { 'Content-Type': 'text/event-stream' },
  })
}

describe('a credential that arrives again', () => {
  test('at two instances at once, and after a restart and its expiry, gets one stored response', async () => {
    const shops = [
      await openShop(devnet, { handler: unique }),
      await openShop(devnet, { handler: unique }),
    ]
    const { present } = await signFor(devnet, shops[0].url)
    const responses = await Promise.all(
      Array.from({ length: 12 }, (_, i) => present(shops[i % 2].url)),
    )
    for (const { paywall } of shops) await paywall.close()
    await devnet.warp(3600)
    shops.push(await openShop(devnet, { handler: unique, route: { price: '$0.02' } }))
    responses.push(await present(shops[2].url))

    const seen = await Promise.all(
      responses.map(async (response) => [
        response.status,
        response.headers.get('X-Order'),
        await response.text(),
        receiptOf(response),
      ]),
    )
    expect(seen).toEqual(Array(13).fill([201, '7', seen[0][2], seen[0][3]]))
    expect(shops.flatMap(({ sales }) => sales)).toHaveLength(1)
    expect(await spent(devnet)).toBe(10_000n)
  })

  test('with another path, query, method or body gets 409, and no stored content', async () => {
    const { url, sales } = await openShop(devnet, { handler: () => new Response('secret') })
    const { present } = await signFor(devnet, url)
    const post = { method: 'POST', body: 'a' }
    expect(await (await present(`${url}/a`, post)).text()).toBe('secret')

    for (const [path, init] of [
      ['/b', post],
      ['/a?x', post],
      ['/a', { ...post, method: 'PUT' }],
      ['/a', { ...post, body: 'b' }],
    ])
      expect(await errorOf(await present(url + path, init))).toEqual([409, 'payment_already_used'])
    expect(sales).toHaveLength(1)
  })

  test('rebuilt from what is public on chain gets nothing', async () => {
    const { url } = await openShop(devnet, { handler: () => new Response('secret') })
    const { present, payload } = await signFor(devnet, url)
    await present()
    const copied = { ...payload, payload: { ...payload.payload, saltNonce: undefined } }
    const unbound = {
      ...payload.accepted,
      extra: { ...payload.accepted.extra, receiverAuthorizer: zeroAddress },
    }

    for (const forged of [copied, { ...copied, accepted: unbound }])
      expect((await fetch(url, { headers: headersOf(forged) })).status).toBe(402)
  })

  test('after a failure gets that failure, and no second run', async () => {
    const { url, sales } = await openShop(devnet, {
      handler: () => new Response('no', { status: 404 }),
    })
    const { present } = await signFor(devnet, url)
    await present()
    const again = await present()

    expect([again.status, await again.text(), sales.length, await spent(devnet)]).toEqual([
      404,
      'no',
      1,
      0n,
    ])
  })

  test('when the route can no longer price it still gets its response', async () => {
    const stock = ['$0.01', '$0.01']
    const { url } = await openShop(devnet, { route: { price: () => stock.pop() } })
    const { present } = await signFor(devnet, url)

    expect([(await present()).status, (await present()).status, (await fetch(url)).status]).toEqual(
      [200, 200, 500],
    )
  })

  test.each([
    ['size', { maxStoredBytes: 10 }],
    ['age', { storeSeconds: 0 }],
  ])('past the stored %s gets 410, with the receipt', async (_name, config) => {
    const { url, sales } = await openShop(devnet, { config, handler: unique })
    const { present, paymentInfo } = await signFor(devnet, url)
    const body = await (await present()).text()
    const again = await present()
    const { error, receipt } = await again.json()

    expect([again.status, error, sales.length]).toEqual([410, 'response_not_kept', 1])
    await verifyReceipt(devnet.publicClient, { receipt: parseReceipt(receipt), paymentInfo, body })
  })
})

describe('a handler that hangs', () => {
  const config = { handlerTimeoutSeconds: 0.3 }

  test('is answered with 504, and refunded', async () => {
    const { url } = await openShop(devnet, { config, handler: () => gate().opened })
    const response = await payingFetch(devnet)(url)

    expect(await errorOf(response)).toEqual([504, 'handler_timeout'])
    expect((await stateOf(devnet, response.payment)).status).toBe('refunded')
  })

  test('in mid-stream is cut off, and refunded', async () => {
    const { url } = await openShop(devnet, { config, handler: streaming(gate().opened) })
    const signed = await signFor(devnet, url)
    await (await signed.present()).text().catch(() => {})

    expect((await stateOf(devnet, signed)).status).toBe('refunded')
    expect(await errorOf(await signed.present())).toEqual([410, 'payment_refunded'])
  })
})

test('a payer who is gone before a stream starts gets all of it on a retry', async () => {
  const hangUp = new AbortController()
  const handler = async ({ signal }) => {
    hangUp.abort()
    await eventually(() => expect(signal.aborted).toBe(true))
    return streaming()()
  }
  const { url, sales } = await openShop(devnet, { handler })
  const { present } = await signFor(devnet, url)
  await present(url, { signal: hangUp.signal }).catch(() => {})

  expect([await (await present()).text(), sales.length]).toEqual(['onetwo', 1])
})

test('a payer who hangs up on a stream is charged, even if the handler then fails', async () => {
  const handler = ({ signal }) => {
    const failure = new Promise((_, reject) =>
      signal.addEventListener('abort', () => reject(new Error('gone'))),
    )
    return streaming(failure)()
  }
  const { url } = await openShop(devnet, { handler })
  const reader = (await (await signFor(devnet, url)).present()).body.getReader()
  await reader.read()
  await reader.cancel()

  await eventually(async () =>
    expect(await sql('select state from recourse.sales')).toEqual([{ state: 'served' }]),
  )
  expect(await spent(devnet)).toBe(10_000n)
})

describe('a delivery receipt', () => {
  test('names the payment, request, status, body and terms, and fails for any other', async () => {
    const { url } = await openShop(devnet, {
      route: { orderTerms: 'Within a degree. 東京' },
      handler: unique,
    })
    const request = { method: 'POST', url: `${url}/weather?city=1`, body: 'today' }
    const response = await payingFetch(devnet)(request.url, request)
    const { receipt, payment } = response
    const body = await response.text()
    const claims = {
      receipt,
      ...payment,
      request,
      status: 201,
      body,
      orderTerms: 'Within a degree. 東京',
    }
    const verify = (changes = {}) => verifyReceipt(devnet.publicClient, { ...claims, ...changes })

    await verify()
    expect(receipt.bodyDigest).toBe(`0x${createHash('sha256').update(body).digest('hex')}`)
    const forgeries = [
      [{ paymentInfo: { ...payment.paymentInfo, salt: 1n } }, /another payment/],
      [{ request: { ...request, body: 'tomorrow' } }, /another request/],
      [{ status: 200 }, /another status/],
      [{ body: 'junk' }, /another body/],
      [{ orderTerms: 'Roughly' }, /another order/],
      [{ receipt: { ...receipt, status: 200 }, status: 200 }, /signature is not that of/],
    ]
    for (const [changes, cause] of forgeries) await expect(verify(changes)).rejects.toThrow(cause)
  })

  test('names no body at the start of a stream, and the whole of it on a retry', async () => {
    const { open, opened } = gate()
    const { url } = await openShop(devnet, { handler: streaming(opened) })
    const { present, paymentInfo } = await signFor(devnet, url)
    const live = await present()
    open()
    const body = await live.text()
    const verify = (response) =>
      verifyReceipt(devnet.publicClient, { receipt: receiptOf(response), paymentInfo, body })

    expect([body, receiptOf(live).bodyDigest]).toEqual(['onetwo', zeroHash])
    await expect(verify(live)).rejects.toThrow(/start of a stream/)
    await verify(await present())
  })
})

test('a body over the limit, or a HEAD, is not paid for', async () => {
  const { url, sales } = await openShop(devnet, { route: { maxRequestBytes: 4 } })
  const { present } = await signFor(devnet, url)

  expect(await errorOf(await present(url, { method: 'POST', body: 'fives' }))).toEqual([
    413,
    'request_too_large',
  ])
  expect((await present(url, { method: 'HEAD' })).status).toBe(402)
  expect([sales.length, await spent(devnet)]).toEqual([0, 0n])
})
