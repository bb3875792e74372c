// Clients that are older than upstream's current one, or are written in another language.
import { decodePaymentRequiredHeader } from '@x402/core/http'
import { expect, test } from 'vitest'
import { decodeXPaymentResponse, wrapFetchWithPayment as wrapVersion1 } from 'x402-fetch'
import { useDevnet } from '../../support/chain.js'
import { openFacilitator, openShop, payingFetch, spent } from '../../support/shop.js'
import { refusalOf } from '../../support/tabs.js'

const devnet = await useDevnet({ network: 'base-sepolia' })
const { payer, merchant, facilitator } = devnet.accounts
const route = { exact: true, tab: true }

/** `x402-fetch`, and the payment that it sent last. */
function version1Client() {
  const sent = {}
  const send = (url, init) => fetch(url, Object.assign(sent, init))
  return { sent, pay: wrapVersion1(send, devnet.connect(payer).walletClient) }
}

test('a client of version 1 pays an `exact` route once, and our facilitator settles it', async () => {
  const config = { facilitator: (await openFacilitator(devnet)).url }
  const { url, sales } = await openShop(devnet, { route, config })
  const { pay, sent } = version1Client()

  const response = await pay(url, {})
  const retry = await fetch(url, sent)

  const proof = decodeXPaymentResponse(response.headers.get('X-PAYMENT-RESPONSE'))
  expect([await response.json(), await retry.json()]).toEqual([{ sky: 'clear' }, { sky: 'clear' }])
  expect(proof).toMatchObject({ success: true, network: 'base-sepolia', payer: payer.address })
  const { from } = await devnet.publicClient.getTransaction({ hash: proof.transaction })
  expect(from).toBe(facilitator.address.toLowerCase())
  expect([sales.length, await devnet.balanceOf(merchant.address)]).toEqual([1, 10_000n])
})

test('its payment buys nothing at another price, or if it cannot be read', async () => {
  const dearer = await openShop(devnet, { route: { ...route, price: '$0.02' } })
  const { url } = await openShop(devnet, { route })
  const pay = wrapVersion1(
    (to, init) => fetch(init ? dearer.url : to, init),
    devnet.connect(payer).walletClient,
  )

  expect(await refusalOf(await pay(url))).toEqual([402, expect.stringContaining('amount_mismatch')])
  expect(await refusalOf(await fetch(url, { headers: { 'X-PAYMENT': '%' } }))).toEqual([
    400,
    'invalid_payload',
  ])
  expect([dearer.sales, await spent(devnet)]).toEqual([[], 0n])
})

test('on such a route, clients of version 2 still get every offer', async () => {
  const { url } = await openShop(devnet, { route })

  const { accepts } = decodePaymentRequiredHeader(
    (await fetch(url)).headers.get('PAYMENT-REQUIRED'),
  )

  expect(accepts.map(({ scheme }) => scheme)).toEqual([
    'auth-capture',
    'exact',
    expect.stringContaining('tab'),
  ])
  expect((await payingFetch(devnet)(url)).payment.refundable).toBe(true)
})

test('a payment with null for what it lacks, as Python writes, is accepted', async () => {
  const { url } = await openShop(devnet)
  const sent = []
  const withNulls = (request) => {
    const header = request.headers.get('PAYMENT-SIGNATURE')
    if (header) {
      const payment = { ...JSON.parse(atob(header)), extensions: null, resource: null }
      request.headers.set('PAYMENT-SIGNATURE', btoa(JSON.stringify(payment)))
      sent.push(payment)
    }
    return fetch(request)
  }

  const response = await payingFetch(devnet, { fetch: withNulls })(url)

  expect([response.status, sent.length]).toEqual([200, 1])
})
