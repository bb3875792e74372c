import { createMerchantClient } from '@recourse/merchant'
import { decodePaymentRequiredHeader } from '@x402/core/http'
import { describe, expect, test } from 'vitest'
import { DAY, setUpParties, useDevnet } from '../../support/chain.js'
import { serveFetch } from '../../support/http.js'
import { openPaywall, openShop, payingFetch, spent } from '../../support/shop.js'
import { headersOf, stockPayload } from '../../support/stock.js'

const devnet = await useDevnet()
const { accounts } = devnet
const sign = (url, edit?) => stockPayload(devnet, accounts.payer, url, edit)

describe('a bad payment gets a 4xx that names the cause, runs no handler and moves no money:', () => {
  const raw = (header) => async () => ({ 'PAYMENT-SIGNATURE': header })
  const signed = (edit) => async (url) => headersOf(await sign(url, edit))
  /** Signs one offer, and claims to have accepted the real one. */
  const disguised = (edit) => async (url) =>
    headersOf({ ...(await sign(url, edit)), accepted: (await sign(url)).accepted })
  const tampered = (edit) => async (url) => {
    const payment = await sign(url)
    await edit(payment.payload, url)
    return headersOf(payment)
  }

  test.each([
    ['not base64', raw('%%%'), 400, /not JSON in base64/],
    ['not JSON', raw(btoa('{')), 400, /not JSON in base64/],
    ['JSON null', raw(btoa('null')), 400, /expected object/],
    ['x402 version 1', raw(btoa('{"x402Version":1}')), 400, /x402Version/],
    ['too long', raw('A'.repeat(15_004)), 431, /over 15000 characters/],
    [
      'an empty payload',
      async (url) => headersOf({ ...(await sign(url)), payload: {} }),
      402,
      /payload_format.*signature/s,
    ],
    [
      'a lower price',
      signed((offer) => Object.assign(offer, { amount: '1' })),
      402,
      /amount_mismatch.*10000/s,
    ],
    [
      'a lower signed amount',
      disguised((offer) => Object.assign(offer, { amount: '1' })),
      402,
      /signed amount is 1, but the price is 10000/,
    ],
    [
      'another receiver',
      signed((offer) => Object.assign(offer, { payTo: accounts.payer.address })),
      402,
      /payTo/,
    ],
    [
      'another signed receiver',
      disguised((offer) => Object.assign(offer, { payTo: accounts.payer.address })),
      402,
      /nonce_mismatch/,
    ],
    [
      'another operator',
      signed((offer) =>
        Object.assign(offer.extra, { captureAuthorizer: devnet.operators.delivery }),
      ),
      402,
      /not one of this route's offers/,
    ],
    [
      'an early capture deadline',
      signed((offer) =>
        Object.assign(offer.extra, {
          captureDeadline: offer.extra.captureDeadline - DAY,
          refundDeadline: offer.extra.refundDeadline - DAY,
        }),
      ),
      402,
      /not those of a recent challenge/,
    ],
    [
      'a signature that lasts a day',
      disguised((offer) => Object.assign(offer, { maxTimeoutSeconds: DAY })),
      402,
      /nonce_mismatch|clock may be ahead/,
    ],
    [
      'an expired signature',
      tampered(() => devnet.warp(200)),
      402,
      /authorization_expired.*clock/s,
    ],
    [
      'no saltNonce',
      tampered((payload) => Object.assign(payload, { saltNonce: undefined })),
      402,
      /salt_binding_mismatch/,
    ],
    [
      "someone else's signature",
      tampered(async (payload, url) =>
        Object.assign(payload, {
          signature: (await stockPayload(devnet, accounts.arbiter, url)).payload.signature,
        }),
      ),
      402,
      /evm_signature.*not that of the payer/s,
    ],
    [
      'an empty wallet',
      async (url) => headersOf(await stockPayload(devnet, accounts.arbiter, url)),
      402,
      /insufficient_balance.*balance is 0/s,
    ],
  ])('%s', async (_name, headersFor, status, cause) => {
    const { url, sales, errors } = await openShop(devnet)
    const headers = await headersFor(url)
    const before = await devnet.publicClient.getBlock()

    const response = await fetch(url, { headers })

    expect(await response.text()).toMatch(cause)
    expect(response.status).toBe(status)
    expect({ sales, errors }).toEqual({ sales: [], errors: [] })
    expect((await devnet.publicClient.getBlock()).number).toBe(before.number)
  })
})

test('the hold is on chain before the handler runs', async () => {
  const merchant = createMerchantClient({
    publicClient: devnet.publicClient,
    operatorAddress: devnet.operators.marketplace,
  })
  const handler = async (_request, sale) =>
    new Response((await merchant.payment.getState(sale.paymentInfo)).status)
  const { url } = await openShop(devnet, { handler })

  expect(await (await payingFetch(devnet)(url)).text()).toBe('held')
})

test('one payment, presented five times at once, runs the handler once', async () => {
  const { url, sales } = await openShop(devnet)
  const headers = headersOf(await sign(url))

  const responses = await Promise.all(Array.from({ length: 5 }, () => fetch(url, { headers })))

  expect(responses.some(({ status }) => status === 200)).toBe(true)
  expect(sales).toHaveLength(1)
  expect(await spent(devnet)).toBe(10_000n)
})

test('a challenge is never cached, and a paid response is never shared', async () => {
  const handler = () =>
    new Response('secret', { headers: { 'Cache-Control': 'public, max-age=60, s-maxage=600' } })
  const { url } = await openShop(devnet, { handler })

  expect((await fetch(url)).headers.get('Cache-Control')).toBe('no-store')
  expect((await payingFetch(devnet)(url)).headers.get('Cache-Control')).toBe('private, max-age=60')
})

describe('set-up', () => {
  test.each([
    ['$0.001', '1000'],
    ['$2.01', '2010000'],
    ['1,000.50', '1000500000'],
  ])('offers the price %s as %s units', async (price, amount) => {
    const { url } = await openShop(devnet, { route: { price } })
    expect(
      decodePaymentRequiredHeader((await fetch(url)).headers.get('PAYMENT-REQUIRED')).accepts[0]
        .amount,
    ).toBe(amount)
  })

  test('refuses a bad price before any request, with the cause', async () => {
    const { paywall } = await openPaywall(devnet)
    const causes = {
      '1,5': /comma/,
      '1abc': /not a decimal number/,
      '0.0000001': /6 decimal places/,
      $0: /zero/,
    }
    for (const [price, cause] of Object.entries(causes)) {
      expect(() => paywall.protect({ price }, () => new Response())).toThrow(cause)
    }
  })

  test("refuses a key that is neither the receiver nor a delegate, and takes a delegate's", async () => {
    const { merchant, accounts: own, operatorAddress } = await setUpParties(devnet)
    const config = { receiver: own.merchant.address, operatorAddress }
    await expect(openPaywall(devnet, config)).rejects.toThrow(
      /neither the receiver .* nor its delegate/,
    )

    await merchant.operator.setDelegate(accounts.merchant.address, true)
    const { url, sales } = await openShop(devnet, {
      config,
      handler: () => new Response(null, { status: 503 }),
    })
    await payingFetch(devnet)(url)
    expect(sales[0].paymentInfo.receiver).toBe(own.merchant.address)
    expect((await merchant.payment.getState(sales[0].paymentInfo)).status).toBe('refunded')
  })

  test.each([
    [{ operatorAddress: devnet.deployment.escrow }, /not a Recourse operator/],
    [{ operatorAddress: undefined }, /operatorAddress/],
    [
      { token: { ...devnet.usdc, name: 'USDC' } },
      /token.name is "USDC", but the EIP-712 name .* is "USD Coin"/,
    ],
    [{ token: { ...devnet.usdc, decimals: 18 } }, /token.decimals is 18/],
    [
      { token: { ...devnet.usdc, address: accounts.payer.address } },
      /no contract at token.address/,
    ],
    [{ facilitator: 'localhost' }, /facilitator URL/],
  ])('refuses a wrong setting: %#', async (config, cause) => {
    await expect(openPaywall(devnet, config)).rejects.toThrow(cause)
  })

  test('refuses a facilitator that lacks the scheme', async () => {
    const facilitator = await serveFetch(() =>
      Response.json({ kinds: [], extensions: [], signers: {} }),
    )
    await expect(openPaywall(devnet, { facilitator })).rejects.toThrow(
      /does not support auth-capture/,
    )
  })
})
