import {
  createPayerClient,
  Ledger,
  NoAcceptableOfferError,
  PaymentRejectedError,
} from '@recourse/client'
import { deployMarketplaceOperator } from '@recourse/core'
import { encodePaymentRequiredHeader } from '@x402/core/http'
import { zeroAddress } from 'viem'
import { describe, expect, test, vi } from 'vitest'
import { DAY, useDevnet } from '../../support/chain.js'
import { forward, serveFetch } from '../../support/http.js'
import { openFacilitator, openShop, payingFetch, spent, stateOf } from '../../support/shop.js'
import { challengeOf } from '../../support/stock.js'

const devnet = await useDevnet()
const { accounts } = devnet

const challenge = (required) =>
  new Response(null, {
    status: 402,
    headers: { 'PAYMENT-REQUIRED': encodePaymentRequiredHeader(required) },
  })

/** A server that makes the offers that `edit` returns, and passes payments on to a real merchant. */
async function serveOffers(edit) {
  const shop = await openShop(devnet)
  const required = await challengeOf(shop.url)
  const accepts = await edit(required.accepts[0])
  return serveFetch(({ headers }) =>
    headers.has('PAYMENT-SIGNATURE')
      ? fetch(shop.url, { headers: { 'PAYMENT-SIGNATURE': headers.get('PAYMENT-SIGNATURE') } })
      : challenge({ ...required, accepts }),
  )
}

test('it returns the response with a payment that the payer can act on', async () => {
  const { url, sales } = await openShop(devnet, {
    config: { relayUrl: 'https://relay.example/relay' },
  })
  const response = await payingFetch(devnet)(url)

  expect(await response.json()).toEqual({ sky: 'clear' })
  expect(response.payment).toMatchObject({
    paymentHash: sales[0].paymentHash,
    terms: { kind: 'marketplace', arbiter: accounts.arbiter.address, escrowPeriodSeconds: DAY },
    relayUrl: 'https://relay.example/relay',
  })
  expect(
    (await createPayerClient(devnet).payment.getAmounts(response.payment.paymentInfo)).held,
  ).toBe(10_000n)
})

test('a free response has no payment', async () => {
  const response = await payingFetch(devnet)(await serveFetch(() => new Response('free')))
  expect([await response.text(), response.payment]).toEqual(['free', undefined])
})

describe('it refuses before signing, with the reason:', () => {
  const withExtra = (extra) => (offer) => [{ ...offer, extra: { ...offer.extra, ...extra } }]
  const onOperator = (terms) => async (offer) => {
    const { walletClient } = devnet.connect(accounts.merchant)
    const { operatorAddress } = await deployMarketplaceOperator(walletClient, {
      arbiter: accounts.arbiter.address,
      ...terms,
    })
    return withExtra({ captureAuthorizer: operatorAddress, feeRecipient: operatorAddress })(offer)
  }
  const same = (offer) => [offer]

  test.each([
    [
      'an operator that is not genuine',
      withExtra({ captureAuthorizer: devnet.deployment.escrow }),
      {},
      /not a Recourse operator/,
    ],
    [
      'a merchant who is its own arbiter',
      onOperator({ arbiter: accounts.merchant.address }),
      {},
      /arbiter is the merchant itself/,
    ],
    ['no escrow period', onOperator({ escrowPeriodSeconds: 0 }), {}, /escrow period is 0 s/],
    [
      'an open fee receiver with a 100% ceiling',
      withExtra({ feeRecipient: zeroAddress, maxFeeBps: 10_000 }),
      {},
      /0 to 10000 basis points/,
    ],
    [
      'a lock of many years',
      withExtra({ captureDeadline: 2 ** 40, refundDeadline: 2 ** 40 }),
      {},
      /maxHoldSeconds/,
    ],
    ['deadlines in the past', withExtra({ captureDeadline: 1 }), {}, /deadlines do not fit/],
    [
      'another escrow',
      withExtra({ authCaptureEscrow: accounts.merchant.address }),
      {},
      /names the escrow/,
    ],
    ['another chain', (offer) => [{ ...offer, network: 'eip155:1' }], {}, /It is for eip155:1/],
    [
      'an unknown token',
      (offer) => [{ ...offer, asset: devnet.deployment.escrow }],
      {},
      /is not one of `tokens`/,
    ],
    [
      'a final payment',
      (offer) => [{ ...offer, scheme: 'exact' }],
      { requireRefundable: true },
      /exact is not refundable, and requireRefundable is on/,
    ],
    [
      'a final payment that would get round the trusted arbiters',
      (offer) => [offer, { ...offer, scheme: 'exact' }],
      { trustedArbiters: [accounts.payer.address] },
      /not one of trustedArbiters.*requireRefundable is on/s,
    ],
    ['an unknown scheme', (offer) => [{ ...offer, scheme: 'upto' }], {}, /"upto" is not known/],
    [
      'another host',
      same,
      { allowedHosts: ['*.example.com'] },
      /127.0.0.1:\d+ is not one of allowedHosts/,
    ],
    [
      'another recipient',
      same,
      { allowedRecipients: [accounts.arbiter.address] },
      /not one of allowedRecipients/,
    ],
    [
      'another network',
      same,
      { allowedNetworks: ['base'] },
      /eip155:31337 is not one of allowedNetworks/,
    ],
    [
      'too short a period',
      same,
      { minEscrowSeconds: 2 * DAY },
      /86400 s, and minEscrowSeconds is 172800/,
    ],
    [
      'more than a day allows',
      same,
      { perDay: '0.009' },
      /takes 0.01, and 0.00 was spent.*perDay of 0.009/,
    ],
    [
      'what needs approval, with nobody to ask',
      same,
      { approveAbove: '0' },
      /approveAbove is 0.00, and there is nobody/,
    ],
    [
      'a dear offer beside a cheap one that cannot be paid',
      (offer) => [{ ...offer, amount: '1', network: 'eip155:1' }, offer],
      { perRequest: '0.001' },
      /Offer 2: The price is 0.01, and perRequest is 0.001/,
    ],
    [
      'a price over the default limit',
      (offer) => [{ ...offer, amount: '1000001' }],
      {},
      /price is 1.000001, and perRequest is 1.00/,
    ],
    [
      'a price over the balance',
      (offer) => [{ ...offer, amount: '2000000000' }],
      { perRequest: '5,000' },
      /balance is 1000.00/,
    ],
    [
      'an arbiter who is not trusted',
      same,
      { trustedArbiters: [accounts.payer.address] },
      /not one of trustedArbiters/,
    ],
    ['no offers', () => [], {}, /no x402 offer and no MPP challenge/],
  ])('%s', async (_name, edit, policy, cause) => {
    const connection = devnet.connect(accounts.payer)
    const signing = vi.spyOn(connection.walletClient.account, 'signTypedData')

    const error = await payingFetch(devnet, { ...connection, policy })(
      await serveOffers(edit),
    ).catch((error) => error)

    expect(error).toBeInstanceOf(NoAcceptableOfferError)
    expect(error.message).toMatch(cause)
    expect(signing).not.toHaveBeenCalled()
  })
})

test('it skips malformed and unpayable offers, and pays the good one', async () => {
  const url = await serveOffers((offer) => [
    null,
    { scheme: 'auth-capture' },
    { ...offer, amount: '1', network: 'eip155:1' },
    offer,
  ])

  expect((await payingFetch(devnet)(url)).status).toBe(200)
  expect(await spent(devnet)).toBe(10_000n)
})

describe('a gateway that fails', () => {
  async function serveFailing(statuses, headers = {}) {
    const shop = await openShop(devnet)
    const seen = []
    const url = await serveFetch((request) => {
      seen.push(request.headers.get('PAYMENT-SIGNATURE'))
      const status = statuses.shift()
      if (status === 'hang') return new Promise(() => {})
      return status ? new Response(null, { status, headers }) : forward(request, shop.url)
    })
    return { url, seen }
  }

  test('is tried again, before and after signing, with one credential, and the logger hears of it', async () => {
    const { url, seen } = await serveFailing([503, 0, 502, 504, 'hang'])
    const lines = []
    const log = (fields, message) => lines.push({ ...fields, message })
    const logger = { info: log, warn: log }

    const response = await payingFetch(devnet, { logger, timeoutSeconds: 2 })(`${url}/a?key=secret`)

    expect(response.status).toBe(200)
    expect(seen.slice(0, 6)).toEqual([null, null, ...Array(4).fill(seen[2])])
    expect(await spent(devnet)).toBe(10_000n)
    expect(lines.slice(0, 5)).toMatchObject([
      { error: 'the server answered 503', waitMs: 250 },
      { message: 'A payment was signed', amount: '10000' },
      { error: 'the server answered 502', waitMs: 250 },
      { error: 'the server answered 504', waitMs: 500 },
      { error: expect.stringMatching(/did not answer within 2 s/), waitMs: 1000 },
    ])
    expect(JSON.stringify(lines)).not.toContain('secret')
  })

  test.each([
    ['an unpaid POST, which may have run', { method: 'POST' }, {}],
    ['a request that is told to wait longer than it may', {}, { 'Retry-After': '3600' }],
  ])('is not sent %s again', async (_, init, headers) => {
    const { url, seen } = await serveFailing([503], headers)
    expect((await payingFetch(devnet)(url, init)).status).toBe(503)
    expect(seen).toEqual([null])
  })
})

test('an error that quotes the URL brings no query into the log or the ledger', async () => {
  const connection = devnet.connect(await devnet.createAccount({ usdc: '1', eth: '1' }))
  const { url } = await openShop(devnet)
  const lines = []
  const log = (fields) => lines.push(JSON.stringify(fields))
  const unread = []
  const append = async (line) => void [lines.push(line), unread.push(line)]
  const paying = payingFetch(devnet, {
    ...connection,
    retrySeconds: 0.3,
    logger: { info: log, warn: log },
    ledger: new Ledger({ name: 'memory', append, readNew: () => unread.splice(0) }),
    async fetch(request) {
      const response = await fetch(request)
      if (response.status === 402) return response
      throw new Error(`request to ${request.url} failed`)
    },
  })

  await expect(paying(`${url}/a?key=secret`)).rejects.toMatchObject({ refundRequested: true })

  expect(lines.join()).toContain(`request to ${url}/a failed`)
  expect(lines.join()).not.toContain('secret')
})

test('a misspelt policy is an error', () => {
  expect(() => payingFetch(devnet, { policy: { perReqest: '1' } })).toThrow(
    /Unrecognized key: "perReqest"/,
  )
})

test('a second 402 is an error that carries the payment, and nothing more is signed', async () => {
  const required = await challengeOf((await openShop(devnet)).url)
  const seen = []
  const url = await serveFetch(({ headers }) => {
    seen.push(headers.has('PAYMENT-SIGNATURE'))
    return challenge({ ...required, error: 'try_again' })
  })

  const error = await payingFetch(devnet)(url).catch((error) => error)

  expect(error).toBeInstanceOf(PaymentRejectedError)
  expect(error).toMatchObject({
    reason: 'try_again',
    payment: { paymentInfo: { maxAmount: 10_000n } },
  })
  expect(seen).toEqual([false, true])
})

test('a 402 from a server that has taken the payment is disputed', async () => {
  const relayUrl = `${(await openFacilitator(devnet)).url}/relay`
  const shop = await openShop(devnet, { config: { relayUrl } })
  const url = await serveFetch(async (request) => {
    await forward(request, shop.url)
    return challenge(await challengeOf(shop.url))
  })

  const error = await payingFetch(devnet)(url).catch((error) => error)

  expect(error).toMatchObject({ name: 'PaymentUnconfirmedError', refundRequested: true })
  expect((await stateOf(devnet, error.payment)).status).toBe('disputed')
})

test('the paid request carries the same stream, form and headers as the first', async () => {
  const handler = async (request) => {
    const isForm = request.headers.get('Content-Type')?.startsWith('multipart')
    return new Response(
      `${request.headers.get('X-Order')}:${isForm ? (await request.formData()).get('city') : await request.text()}`,
    )
  }
  const { url } = await openShop(devnet, { handler })
  const post = (body) =>
    payingFetch(devnet)(
      new Request(url, { method: 'POST', body, duplex: 'half', headers: { 'X-Order': '7' } }),
    )
  const form = new FormData()
  form.set('city', '東京')

  expect(await (await post(new Blob(['a', 'b']).stream())).text()).toBe('7:ab')
  expect(await (await post(form)).text()).toBe('7:東京')
  await expect(post(Buffer.alloc(33 * 1024 * 1024))).rejects.toThrow(/body is over/)
  expect(await spent(devnet)).toBe(20_000n)
})

test('another origin gets no credential through a redirect, before or after the challenge', async () => {
  const seen = []
  const elsewhere = await serveFetch(({ headers }) => {
    seen.push(headers.get('PAYMENT-SIGNATURE'))
    return new Response()
  })
  const { url } = await openShop(devnet, { handler: () => Response.redirect(elsewhere, 307) })

  await expect(
    payingFetch(devnet)(await serveFetch(() => Response.redirect(url, 307))),
  ).rejects.toThrow(/was redirected/)
  expect((await payingFetch(devnet)(url)).status).toBe(307)
  expect(seen).toEqual([])
})
