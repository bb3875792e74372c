import { parseReceipt, verifyReceipt } from '@recourse/core'
import { expect, test } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { openPaywall, spent } from '../../support/shop.js'
import { stockClient } from '../../support/stock.js'

const devnet = await useDevnet()

test('a transport with no Request or Response sells, replays and refunds through `paywall.route`', async () => {
  const { paywall } = await openPaywall(devnet)
  const route = paywall.route({ price: ({ pages }) => `0.0${pages}` })
  const sales = []
  const send = (job, payment?) =>
    route.sell(
      {
        method: 'POST',
        url: new URL('queue://print/jobs'),
        headers: new Headers(),
        payment,
        readBody: async () => Buffer.from(JSON.stringify(job)),
        input: () => job,
        signal: new AbortController().signal,
      },
      (sale) => {
        sales.push(sale)
        return {
          status: job.pages > 2 ? 422 : 200,
          headers: new Headers(),
          body: Buffer.from('printed'),
        }
      },
    )
  const sign = async (job) =>
    stockClient(devnet, devnet.accounts.payer).createPaymentPayload((await send(job)).challenge)

  const payment = await sign({ pages: 2 })
  const [first, again] = [await send({ pages: 2 }, payment), await send({ pages: 2 }, payment)]
  const failed = await send({ pages: 3 }, await sign({ pages: 3 }))

  expect([first.status, again.status, failed.status]).toEqual([200, 200, 422])
  await verifyReceipt(devnet.publicClient, {
    receipt: parseReceipt(again.headers.get('Delivery-Receipt')),
    paymentInfo: sales[0].paymentInfo,
    request: { method: 'POST', url: 'queue://print/jobs', body: '{"pages":2}' },
    body: 'printed',
  })
  expect((await send({ pages: 2, copy: true }, payment)).status).toBe(409)
  expect([sales.length, await spent(devnet)]).toEqual([2, 20_000n])
})
