import { x402Client } from '@x402/core/client'
import { decodePaymentResponseHeader } from '@x402/core/http'
import { ExactEvmScheme } from '@x402/evm/exact/client'
import { wrapFetchWithPayment } from '@x402/fetch'
import { erc20Abi } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { expect, test } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { nodeOf, pauseMining } from '../../support/faults.js'
import { forward, serveFetch } from '../../support/http.js'
import { signExact } from '../../support/schemes.js'
import { openFacilitator, openShop, spent } from '../../support/shop.js'
import { NETWORK } from '../../support/stock.js'

const devnet = await useDevnet()
const { accounts } = devnet
const node = nodeOf(devnet)
const route = { exact: true }

const clientOf = ({ privateKey }) =>
  new x402Client()
    .register(NETWORK, new ExactEvmScheme(privateKeyToAccount(privateKey)))
    .setSpendControls({ allowedAssets: [{ network: NETWORK, asset: devnet.usdc.address }] })
const sign = (url, account?) => signExact(devnet, url, account)

test('a stock client that knows only `exact` pays the merchant at once, through our facilitator', async () => {
  const { url: facilitator } = await openFacilitator(devnet)
  const { url, sales } = await openShop(devnet, { route, config: { facilitator } })
  const response = await wrapFetchWithPayment(fetch, clientOf(accounts.payer))(url)

  expect(await response.json()).toEqual({ sky: 'clear' })
  const { transaction: hash } = decodePaymentResponseHeader(
    response.headers.get('PAYMENT-RESPONSE'),
  )
  expect((await node.getTransaction({ hash })).from).toBe(
    accounts.facilitator.address.toLowerCase(),
  )
  expect(sales).toMatchObject([{ kind: 'exact', payer: accounts.payer.address }])
  expect(await devnet.balanceOf(accounts.merchant.address)).toBe(10_000n)
})

test('a route that does not offer it refuses it', async () => {
  const headers = await sign((await openShop(devnet, { route })).url)
  const { url, sales } = await openShop(devnet)

  expect([(await fetch(url, { headers })).status, sales.length]).toEqual([402, 0])
})

test.each([
  ['fails', () => new Response('no', { status: 500 })],
  ['answers more than can be stored', () => new Response(Buffer.alloc(1024 * 1024 + 1))],
])('a handler that %s is not paid', async (_name, handler) => {
  const { url } = await openShop(devnet, { route, handler })

  expect((await fetch(url, { headers: await sign(url) })).status).toBe(500)
  expect(await spent(devnet)).toBe(0n)
})

test('an empty wallet runs no handler', async () => {
  const { url, sales } = await openShop(devnet, { route })
  const response = await fetch(url, { headers: await sign(url, accounts.arbiter) })

  expect([response.status, (await response.json()).error, sales.length]).toEqual([
    402,
    expect.stringMatching(/insufficient/),
    0,
  ])
})

test('a slow settlement is pending, and copies of it cause one run and one transaction', async () => {
  const { url, sales } = await openShop(devnet, { route, config: { gas: { timeoutSeconds: 0.3 } } })
  const headers = await sign(url)
  const mining = await pauseMining(devnet)
  const copies = await Promise.all([1, 2, 3].map(() => fetch(url, { headers })))

  expect(copies.map(({ status }) => status)).toEqual([503, 503, 503])
  expect(await mining.pool()).toHaveLength(1)
  await mining.resume()
  expect(await (await fetch(url, { headers })).json()).toEqual({ sky: 'clear' })
  expect([sales.length, await spent(devnet)]).toEqual([1, 10_000n])
})

test('a transfer that is mined just after a reported failure is not answered with a new challenge', async () => {
  const real = await openFacilitator(devnet)
  let body: string | undefined
  const facilitator = await serveFetch(async (request) => {
    if (request.url.endsWith('/settle')) {
      body = await request.text()
      return Response.json({
        success: false,
        transaction: '',
        network: NETWORK,
        errorReason: 'failed',
      })
    }
    if (body) await fetch(`${real.url}/settle`, { method: 'POST', body })
    return forward(request, real.url)
  })
  const { url } = await openShop(devnet, { route, config: { facilitator } })

  const response = await fetch(url, { headers: await sign(url) })

  expect([response.status, await spent(devnet)]).toEqual([200, 10_000n])
})

test('a payer who empties their wallet while the handler runs gets nothing, then or on a retry', async () => {
  const payer = await devnet.createAccount({ usdc: '0.01', eth: '1' })
  async function handler() {
    const args = [accounts.arbiter.address, 10_000n]
    const hash = await devnet.connect(payer).walletClient.writeContract({
      address: devnet.usdc.address,
      abi: erc20Abi,
      functionName: 'transfer',
      args,
    })
    await devnet.publicClient.waitForTransactionReceipt({ hash })
    return new Response('secret')
  }
  const { url } = await openShop(devnet, { route, handler })
  const headers = await sign(url, payer)

  expect([(await fetch(url, { headers })).status, (await fetch(url, { headers })).status]).toEqual([
    402, 402,
  ])
})

test("a copy of the public credential does not get a signed-in payer's response or cookie", async () => {
  const handler = () => new Response('mine', { headers: { 'Set-Cookie': 'session=1' } })
  const { url } = await openShop(devnet, { route, handler })
  const headers = await sign(url)
  const asPayer = () => fetch(url, { headers: { ...headers, Authorization: 'Bearer ann' } })

  expect((await asPayer()).headers.get('Set-Cookie')).toBe('session=1')
  expect((await fetch(url, { headers })).status).toBe(409)
  const retry = await asPayer()
  expect([await retry.text(), retry.headers.get('Set-Cookie')]).toEqual(['mine', null])
})

test('a copy of the public credential gets nothing from another merchant on the same database', async () => {
  const { url } = await openShop(devnet, { route })
  const other = await openShop(devnet, { route, config: devnet.connect(accounts.sponsor) })
  const headers = await sign(url)

  expect([
    (await fetch(url, { headers })).status,
    (await fetch(other.url, { headers })).status,
  ]).toEqual([200, 402])
})
