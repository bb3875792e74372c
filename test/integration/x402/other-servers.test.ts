// Our facilitator with resource servers that are not ours.
import { x402Client } from '@x402/core/client'
import { HTTPFacilitatorClient } from '@x402/core/server'
import { AuthCaptureEvmScheme } from '@x402/evm/auth-capture/client'
import { ExactEvmScheme } from '@x402/evm/exact/client'
import { bazaarResourceServerExtension, declareDiscoveryExtension } from '@x402/extensions/bazaar'
import { privateKeyToAccount } from 'viem/accounts'
import { describe, expect, test } from 'vitest'
import { wrapFetchWithPayment } from 'x402-fetch'
import { useDevnet } from '../../support/chain.js'
import { serveFetch } from '../../support/http.js'
import { openFacilitator, openShop, payingFetch, spent } from '../../support/shop.js'
import { challengeOf } from '../../support/stock.js'

const devnet = await useDevnet({ network: 'base-sepolia' })
const { accounts, usdc } = devnet
const network = 'eip155:84532'

async function ask(url, paymentPayload, paymentRequirements) {
  const { x402Version } = paymentPayload
  const body = JSON.stringify({ x402Version, paymentPayload, paymentRequirements })
  return (await fetch(url, { method: 'POST', body })).json()
}

async function signWith(Scheme) {
  const { url } = await openShop(devnet, { route: { exact: true } })
  return new x402Client()
    .register(network, new Scheme(privateKeyToAccount(accounts.payer.privateKey)))
    .createPaymentPayload(await challengeOf(url))
}

test.each([
  ['an escrow payment', AuthCaptureEvmScheme, { resource: null }],
  ['an exact payment', ExactEvmScheme, { resource: { url: 'http://127.0.0.1/', mimeType: null } }],
])(
  '%s may have null for each optional field, as Python writes it',
  async (_name, Scheme, fields) => {
    const { url } = await openFacilitator(devnet)
    const signed = await signWith(Scheme)
    const accepted = {
      ...signed.accepted,
      extra: { ...signed.accepted.extra, policy: null, relayUrl: null },
    }
    const payload = { ...signed.payload, permit2Authorization: null }
    const payment = { ...signed, ...fields, accepted, payload, extensions: null }

    expect(await ask(`${url}/verify`, payment, { ...accepted, extra: null })).toMatchObject({
      isValid: false,
    })
    expect(await ask(`${url}/verify`, payment, accepted)).toMatchObject({ isValid: true })
    expect(await ask(`${url}/settle`, payment, accepted)).toMatchObject({ success: true })
    expect(await spent(devnet)).toBe(10_000n)
  },
)

describe('the catalogue', () => {
  /** Settles a payment for each path, with the entry that upstream's server writes, and resolves to the catalogue. */
  async function catalogueAfter(routePattern, paths) {
    const { url } = await openFacilitator(devnet)
    const declared = declareDiscoveryExtension({ input: { format: 'short' } }).bazaar
    for (const path of paths) {
      const context = { method: 'GET', routePattern, adapter: { getPath: () => path } }
      const bazaar = bazaarResourceServerExtension.enrichDeclaration(declared, context)
      const resource = { url: `https://shop.example${path}?name=Alice` }
      const payment = { ...(await signWith(ExactEvmScheme)), resource, extensions: { bazaar } }
      expect(await ask(`${url}/settle`, payment, payment.accepted)).toMatchObject({ success: true })
    }
    return (await (await fetch(`${url}/discovery/resources`)).json()).items
  }

  test("has one listing for a pattern, with the merchant's example and nothing of its buyers", async () => {
    const items = await catalogueAfter('/phone/:number', ['/phone/555-0101', '/phone/555-0102'])

    expect(items.map(({ resource }) => resource)).toEqual(['https://shop.example/phone/:number'])
    expect(items[0].extensions.bazaar.info.input).toEqual({
      type: 'http',
      method: 'GET',
      queryParams: { format: 'short' },
    })
    expect(JSON.stringify(items)).not.toMatch(/555-01|Alice/)
  })

  test("has none for a pattern that it cannot publish, in place of a buyer's path", async () => {
    expect(await catalogueAfter('/phone/:number{[0-9-]+}', ['/phone/555-0101'])).toEqual([])
  })
})

describe('protocol version 1', () => {
  const requirements = {
    scheme: 'exact',
    network: 'base-sepolia',
    maxAmountRequired: '10000',
    resource: 'https://shop.example/weather',
    description: 'Weather',
    mimeType: 'application/json',
    payTo: accounts.merchant.address,
    maxTimeoutSeconds: 60,
    asset: usdc.address,
    extra: { name: usdc.name, version: usdc.version },
  }

  /** The payment that x402-fetch 1.2 makes for these requirements. */
  async function signVersion1() {
    const url = await serveFetch(({ headers }) => {
      const payment = headers.get('X-PAYMENT')
      return payment
        ? new Response(atob(payment))
        : Response.json({ x402Version: 1, accepts: [requirements] }, { status: 402 })
    })
    const { walletClient } = devnet.connect(accounts.payer)
    return (await wrapFetchWithPayment(fetch, walletClient)(url)).json()
  }

  test("is settled once, and answered with the network's own name", async () => {
    const { url } = await openFacilitator(devnet)
    const payment = await signVersion1()
    const fromPython = { ...requirements, outputSchema: null }
    const payer = accounts.payer.address

    expect(await ask(`${url}/verify`, payment, fromPython)).toEqual({ isValid: true, payer })
    expect(await ask(`${url}/settle`, payment, fromPython)).toEqual({
      success: true,
      network: 'base-sepolia',
      payer,
      transaction: expect.stringMatching(/^0x[\da-f]{64}$/),
    })
    expect(await ask(`${url}/settle`, payment, requirements)).toMatchObject({ success: false })
    expect(await spent(devnet)).toBe(10_000n)
  })

  test('is refused for another price, network or scheme, and says what it lacks', async () => {
    const { url } = await openFacilitator(devnet)
    const payment = await signVersion1()
    const settle = (changes, given = payment) =>
      ask(`${url}/settle`, given, { ...requirements, ...changes })

    expect(await settle({ maxAmountRequired: '20000' })).toMatchObject({ success: false })
    expect((await settle({ network: 'base' })).message).toMatch(/not one that \/supported lists/)
    expect((await settle({ scheme: 'auth-capture' })).message).toMatch(
      /not one that \/supported lists/,
    )
    expect((await settle({}, { ...payment, network: 'base' })).message).toMatch(
      /not that of the requirements/,
    )
    expect((await settle({ maxAmountRequired: undefined })).message).toMatch(
      /paymentRequirements.maxAmountRequired/,
    )
    expect(await spent(devnet)).toBe(0n)
  })

  test('is listed after the entries of version 2, whose clients still work', async () => {
    const { url: facilitator } = await openFacilitator(devnet)
    const { kinds } = await new HTTPFacilitatorClient({ url: facilitator }).getSupported()
    const { url } = await openShop(devnet, { config: { facilitator } })

    expect(kinds).toMatchObject([
      { x402Version: 2, scheme: 'auth-capture', network },
      { x402Version: 2, scheme: 'exact', network },
      { x402Version: 1, scheme: 'exact', network: 'base-sepolia' },
    ])
    expect((await payingFetch(devnet)(url)).status).toBe(200)
  })
})
