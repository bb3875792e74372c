import { createMerchantClient } from '@recourse/merchant'
import { decodePaymentResponseHeader } from '@x402/core/http'
import { wrapFetchWithPayment } from '@x402/fetch'
import { describe, expect, test } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { permit2Payer } from '../../support/permit2.js'
import { openFacilitator, openShop, payingFetch, spent } from '../../support/shop.js'
import { challengeOf, serveStockFacilitator, stockClient } from '../../support/stock.js'

const devnet = await useDevnet()
const operatorAddress = devnet.operators.marketplace
const merchant = createMerchantClient({ publicClient: devnet.publicClient, operatorAddress })
const stockFetch = (account = devnet.accounts.payer, send = fetch) =>
  wrapFetchWithPayment(send, stockClient(devnet, account))

const facilitators = {
  'our facilitator in process': async () => undefined,
  'our facilitator over HTTP': async () => (await openFacilitator(devnet)).url,
  "upstream's facilitator": () => serveStockFacilitator(devnet, operatorAddress),
}

describe.each(Object.entries(facilitators))(
  'an unmodified @x402/fetch client, through %s,',
  (name, start) => {
    const open = async (options = {}) =>
      openShop(devnet, { config: { facilitator: await start() }, ...options })

    test('pays into escrow and gets its response', async () => {
      const { url, sales } = await open()
      const response = await stockFetch()(url)

      expect(await response.json()).toEqual({ sky: 'clear' })
      const settlement = decodePaymentResponseHeader(response.headers.get('PAYMENT-RESPONSE'))
      const { paymentInfo, transactionHash } = await merchant.query.getPayment(sales[0].paymentHash)
      expect(settlement).toMatchObject({
        success: true,
        transaction: transactionHash,
        payer: devnet.accounts.payer.address,
      })
      expect(await merchant.payment.getState(paymentInfo)).toMatchObject({
        status: 'held',
        amounts: { held: 10_000n },
      })
      expect(await spent(devnet)).toBe(10_000n)
    })

    test('pays when its retry crosses a minute boundary', async () => {
      const { url } = await open()
      const deadlines = []
      const slow = async (request) => {
        if (request.headers.has('PAYMENT-SIGNATURE')) await devnet.warp(61)
        deadlines.push((await challengeOf(url)).accepts[0].extra.captureDeadline)
        return fetch(request)
      }

      expect((await stockFetch(devnet.accounts.payer, slow)(url)).status).toBe(200)
      expect(deadlines[1] - deadlines[0]).toBeGreaterThan(60)
      expect(await spent(devnet)).toBe(10_000n)
    })

    test('pays through Permit2', async () => {
      const payer = await permit2Payer(devnet)
      const { url } = await open({ route: { transferMethods: ['permit2'] } })

      expect((await stockFetch(payer)(url)).status).toBe(200)
      expect(await devnet.balanceOf(payer.address)).toBe(990_000n)
    })

    test('is refunded when the handler fails', async () => {
      const { url, sales } = await open({ handler: () => new Response('no', { status: 500 }) })

      expect((await stockFetch()(url)).status).toBe(500)
      expect((await merchant.payment.getState(sales[0].paymentInfo)).status).toBe('refunded')
      expect(await spent(devnet)).toBe(0n)
    })

    test('is debited for just the requests that are served, of ten made at once', async () => {
      const { url, sales } = await open()
      const responses = await Promise.all(Array.from({ length: 10 }, () => stockFetch()(url)))

      const served = responses.filter(({ status }) => status === 200).length
      // Upstream's facilitator gives concurrent payments one nonce, and misreports those that land.
      expect(served).toBeGreaterThanOrEqual(name.startsWith('our') ? 10 : 1)
      expect(sales).toHaveLength(served)
      expect(await spent(devnet)).toBe(BigInt(served) * 10_000n)
    })
  },
)

test.each(['eip3009', 'permit2'])(
  "upstream's facilitator accepts what our own client signs for %s",
  async (method) => {
    const payer = await permit2Payer(devnet)
    const facilitator = await serveStockFacilitator(devnet, operatorAddress)
    const { url } = await openShop(devnet, {
      config: { facilitator },
      route: { transferMethods: [method] },
    })

    expect((await payingFetch(devnet, devnet.connect(payer))(url)).status).toBe(200)
    expect(await devnet.balanceOf(payer.address)).toBe(990_000n)
  },
)
