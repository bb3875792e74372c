import { decodePaymentRequiredHeader } from '@x402/core/http'
import { declareDiscoveryExtension } from '@x402/extensions/bazaar'
import { wrapFetchWithPayment } from '@x402/fetch'
import { expect, test } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { gate } from '../../support/http.js'
import { startNginx } from '../../support/nginx.js'
import { sql } from '../../support/runtime.js'
import { openShop, payingFetch } from '../../support/shop.js'
import { stockClient } from '../../support/stock.js'
import { tabAt } from '../../support/tabs.js'

const devnet = await useDevnet()
const manyOffers = { transferMethods: ['eip3009', 'permit2'], tab: true }
const extensions = declareDiscoveryExtension({
  input: { city: 'Oslo' },
  inputSchema: { properties: { city: { type: 'string' } }, required: ['city'] },
  output: { example: { sky: 'clear' } },
})

test('a route with both transfer methods, a tab and a Bazaar entry is sold through the defaults', async (context) => {
  const route = { ...manyOffers, extensions, description: 'The weather in a city.' }
  const shop = await openShop(devnet, { route })
  const url = `${await startNginx(context, shop.url)}/weather?city=${'Oslo'.repeat(100)}`

  const challenge = await fetch(url)
  const stock = await wrapFetchWithPayment(fetch, stockClient(devnet, devnet.accounts.payer))(url)
  const onTab = await (await tabAt(devnet, url)).fetch(url)

  expect([challenge.status, stock.status, onTab.status, shop.errors]).toEqual([402, 200, 200, []])
  expect(
    decodePaymentRequiredHeader(challenge.headers.get('PAYMENT-REQUIRED')).accepts,
  ).toHaveLength(3)
  const whole = await challenge.text()
  expect(btoa(whole).length).toBeGreaterThan(4096)
  expect(JSON.parse(whole).extensions.bazaar.info.input.queryParams).toEqual({
    city: 'Oslo',
  })
  expect(await sql('select method from recourse.resources')).toEqual([{ method: 'GET' }])
})

test('a header that fits keeps its Bazaar entry', async () => {
  const { headers } = await fetch((await openShop(devnet, { route: { extensions } })).url)

  expect(decodePaymentRequiredHeader(headers.get('PAYMENT-REQUIRED')).extensions).toHaveProperty(
    'bazaar',
  )
})

test('a route that cannot fit starts, with a warning whose setting mends it', async (context) => {
  const route = { ...manyOffers, extensions: { terms: 'x'.repeat(1200) } }
  const { url, errors } = await openShop(devnet, { route })
  const [, setting] = /`(.+)`/.exec(errors[0].message)

  expect((await fetch(await startNginx(context, url))).status).toBe(502)
  expect((await payingFetch(devnet)(await startNginx(context, url, `${setting};`))).status).toBe(
    200,
  )
})

test('an event reaches the payer before the next is written', async (context) => {
  const { open, opened } = gate()
  async function* events() {
    yield Buffer.from('data: 1\n\n')
    await opened
  }
  const handler = () =>
    new Response(ReadableStream.from(events()), {
      headers: { 'Content-Type': 'text/event-stream' },
    })
  const url = await startNginx(context, (await openShop(devnet, { handler })).url)

  const reader = (await payingFetch(devnet)(url)).body.getReader()

  expect(Buffer.from((await reader.read()).value).toString()).toBe('data: 1\n\n')
  open()
  expect((await reader.read()).done).toBe(true)
})
