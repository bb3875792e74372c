// A paywall with a facilitator that is not its own.
import { HTTPFacilitatorClient } from '@x402/core/server'
import { describe, expect, test } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { forward, serveFetch } from '../../support/http.js'
import { openFacilitator, openPaywall, openShop, payingFetch, spent } from '../../support/shop.js'
import { serveStockFacilitator } from '../../support/stock.js'
import { openTabShop, tabAt } from '../../support/tabs.js'

const devnet = await useDevnet()
const { marketplace, tab, delivery } = devnet.operators

describe("with upstream's facilitator", () => {
  test.each([
    ['other operators', [delivery, tab]],
    ['no operator', []],
  ])('set-up fails, and says what to add, if it lists %s', async (_name, operators) => {
    const facilitator = await serveStockFacilitator(devnet, ...operators)
    await expect(openPaywall(devnet, { facilitator })).rejects.toThrow(
      new RegExp(`does not take the operator ${marketplace}.*added to its .operators.`, 's'),
    )
  })

  test('only a route that offers a tab needs the tab operator listed', async () => {
    const facilitator = await serveStockFacilitator(devnet, marketplace.toLowerCase())
    const { url, paywall } = await openShop(devnet, { config: { facilitator } })

    expect((await payingFetch(devnet)(url)).status).toBe(200)
    expect(() => paywall.protect({ price: '$0.01', tab: true }, () => new Response())).toThrow(
      `does not take the tab operator ${tab}`,
    )
  })

  test.each([[[marketplace, tab]], [['*']]])('a tab opens if it lists %j', async (operators) => {
    const facilitator = await serveStockFacilitator(devnet, ...operators)
    await tabAt(devnet, (await openTabShop(devnet, { config: { facilitator } })).url)
    expect(await spent(devnet)).toBe(1_000_000n)
  })
})

test('a facilitator that has no list and takes any operator, as ours of release 0.1.0, still works', async () => {
  const { url: origin } = await openFacilitator(devnet)
  const facilitator = await serveFetch(async (request) => {
    const answer = await (await forward(request, origin)).json()
    for (const { extra } of answer.kinds ?? []) delete extra?.operators
    return Response.json(answer)
  })

  await tabAt(devnet, (await openTabShop(devnet, { config: { facilitator } })).url)
  expect(await spent(devnet)).toBe(1_000_000n)
})

test('a facilitator that takes each token once gets a fresh one for each call', async () => {
  const { url: origin } = await openFacilitator(devnet)
  const unused = new Set()
  const paths = []
  const url = await serveFetch((request) => {
    const { pathname } = new URL(request.url)
    if (!unused.delete(`${pathname} ${request.headers.get('Authorization')}`))
      return new Response('Stale token', { status: 401 })
    paths.push(pathname)
    return forward(request, origin)
  })
  function headersFor(path) {
    const Authorization = `Bearer ${crypto.randomUUID()}`
    unused.add(`${path} ${Authorization}`)
    return { Authorization }
  }
  const facilitator = new HTTPFacilitatorClient({
    url,
    createAuthHeaders: async () => ({
      verify: headersFor('/verify'),
      settle: headersFor('/settle'),
      supported: headersFor('/supported'),
    }),
  })

  const shop = await openShop(devnet, { config: { facilitator } })
  for (const path of ['/one', '/two'])
    expect((await payingFetch(devnet)(shop.url + path)).status).toBe(200)
  expect(paths.filter((path) => path === '/settle')).toHaveLength(2)
})

test('set-up does not wait for ever for a client that never gets its token', async () => {
  const { url } = await openFacilitator(devnet)
  const facilitator = new HTTPFacilitatorClient({
    url,
    createAuthHeaders: () => new Promise(() => {}),
  })

  await expect(
    openPaywall(devnet, { facilitator, facilitatorTimeoutSeconds: 0.1 }),
  ).rejects.toThrow(/did not answer \/supported: No answer came within 0.1 s/)
})
