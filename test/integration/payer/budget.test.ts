import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createWallet, openTab } from '@recourse/client'
import { openLedger } from '@recourse/client/node'
import { describe, expect, test, vi } from 'vitest'
import { DAY, HOUR, useDevnet } from '../../support/chain.js'
import { scratchDir } from '../../support/cli.js'
import { forward, gate, serveFetch } from '../../support/http.js'
import { runPayer, startPayer } from '../../support/payers.js'
import { openFacilitator, openShop, spent } from '../../support/shop.js'
import { obliging, openTabShop } from '../../support/tabs.js'

const devnet = await useDevnet()
const { accounts, rpcUrl } = devnet

const walletOf = (config) => createWallet({ ...devnet.connect(accounts.payer), ...config })
const ledgerPath = () => join(scratchDir(), 'ledger.jsonl')
const linesOf = (path) =>
  readFileSync(path, 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))
const rulesOf = (call) =>
  call.then(
    () => 'paid',
    (error) => error.rules ?? error.rule ?? error.message,
  )

describe('a cap of 1.00 a day', () => {
  const jobFor = (url) => ({
    rpcUrl,
    privateKey: accounts.payer.privateKey,
    url,
    policy: { perDay: '1.00' },
    ledger: ledgerPath(),
  })

  test('allows three of ten calls of 0.30 from two processes, and none after a restart', async () => {
    const { url } = await openShop(devnet, { route: { price: '$0.30' } })
    const job = { ...jobFor(url), calls: 5 }
    const payers = await Promise.all([startPayer(job), startPayer(job)])

    const results = await Promise.all(payers.map(({ go }) => go()))

    expect(results[0].signatures + results[1].signatures).toBe(3)
    expect(results.flatMap(({ outcomes }) => outcomes).sort()).toEqual([
      200,
      200,
      200,
      ...Array(7).fill('perDay'),
    ])
    expect(await runPayer({ ...job, calls: 1 })).toEqual({ signatures: 0, outcomes: ['perDay'] })
    expect(await spent(devnet)).toBe(900_000n)
  })

  test('keeps what a killed process signed for, until the chain shows that it cannot be used', async () => {
    const shop = await openShop(devnet, { route: { price: '$0.60' } })
    const signed = gate()
    const url = await serveFetch((request) =>
      request.headers.has('PAYMENT-SIGNATURE')
        ? new Promise(signed.open)
        : forward(request, shop.url),
    )
    const job = { ...jobFor(url), calls: 1 }
    const payer = await startPayer(job)
    payer.go()
    await signed.opened
    await payer.kill()

    const wallet = walletOf({ policy: job.policy, ledger: openLedger(job.ledger) })
    await expect(wallet.fetch(shop.url)).rejects.toThrow(
      /It takes 0.60, and 0.60 was spent or reserved .* perDay of 1.00/,
    )
    expect(await wallet.getHistory()).toMatchObject([{ status: 'pending', spent: '0.60' }])

    await devnet.warp(HOUR)
    expect((await wallet.fetch(shop.url)).status).toBe(200)
    expect(await wallet.getHistory()).toMatchObject([
      { status: 'held', spent: '0.60', httpStatus: 200 },
      { status: 'unused', spent: '0.00' },
    ])
  })
})

test('a refund frees the budget, whole or in part, and the ledger tells the story', async () => {
  const { url } = await openShop(devnet, { handler: obliging })
  const path = ledgerPath()
  const wallet = walletOf({ policy: { perDay: '$0.015' }, ledger: openLedger(path) })

  expect((await wallet.fetch(`${url}/?status=500`)).status).toBe(500)
  expect((await wallet.fetch(`${url}/?use=4000`)).status).toBe(200)
  const before = readFileSync(path, 'utf8')
  expect((await wallet.fetch(url)).status).toBe(200)
  expect(await rulesOf(wallet.fetch(url))).toEqual(['perDay'])

  expect(await wallet.getBudget()).toEqual({
    perRequest: '1.00',
    perDay: '0.015',
    spent: '0.014',
    remaining: '0.001',
  })
  expect(readFileSync(path, 'utf8').startsWith(before)).toBe(true)
  expect(
    linesOf(path)
      .map(({ event }) => event)
      .join(' '),
  ).toBe('reserved answered checked reserved answered checked reserved answered checked refused')
  expect(before).not.toContain('status=500')
})

test('a signature that the wallet declines costs nothing', async () => {
  const { url } = await openShop(devnet)
  const connection = devnet.connect(accounts.payer)
  vi.spyOn(connection.walletClient.account, 'signTypedData').mockRejectedValueOnce(
    new Error('Declined.'),
  )
  const wallet = walletOf({ ...connection, policy: { perDay: '0.01' } })

  await expect(wallet.fetch(url)).rejects.toThrow('Declined.')
  expect((await wallet.fetch(url)).status).toBe(200)
})

test('a cooldown lets one of several calls through, and says how long to wait', async () => {
  const { url } = await openShop(devnet)
  const wallet = walletOf({ policy: { cooldownSeconds: HOUR } })

  const outcomes = await Promise.all([1, 2, 3].map(() => rulesOf(wallet.fetch(url))))

  expect(outcomes.flat().sort()).toEqual(['cooldownSeconds', 'cooldownSeconds', 'paid'])
  await expect(wallet.fetch(url)).rejects.toThrow(/can be made in (1 h|5\d min)/)
})

test('a tab reserves its whole budget until it closes', async () => {
  const { url } = await openTabShop(devnet)
  const config = { policy: { perDay: '1.00' }, ledger: openLedger(ledgerPath()) }
  const open = () => openTab({ ...devnet.connect(accounts.payer), ...config, url, budget: '0.60' })

  const tab = await open()
  await tab.fetch('/')
  expect(await rulesOf(open())).toEqual(['perDay'])
  expect(await walletOf(config).getBudget()).toMatchObject({ spent: '0.60' })

  const fallback = await walletOf({ ...config, tabs: { budget: '0.60' } }).fetch(url)
  expect(fallback.payment.scheme).toBe('auth-capture')

  await tab.close({ settle: false })
  expect(await walletOf(config).getBudget()).toMatchObject({ spent: '0.002' })
  expect(await rulesOf(open())).toBe('paid')
})

test('a tab that nobody closed stops counting, and its deposit can be taken back', async () => {
  const { url } = await openTabShop(devnet)
  const connection = devnet.connect(await devnet.createAccount({ usdc: '1', eth: '1' }))
  const wallet = walletOf({ ...connection, tabs: { budget: '0.60' } })
  const { paymentHash } = (await wallet.fetch(url)).payment
  const askBack = () => wallet.requestRefund(paymentHash, { reason: 'The merchant is gone' })
  expect(await askBack()).toMatchObject({ refund: 'failed' })

  await devnet.warp(3 * DAY)

  expect(await wallet.getBudget()).toMatchObject({ spent: '0.00' })
  expect(await askBack()).toMatchObject({ refund: 'returned' })
  expect(await wallet.getBalance()).toBe(1_000_000n)
})

describe('the hooks', () => {
  test.each([
    ['vetMerchant', { vetMerchant: (_, { scheme }) => scheme !== 'tab' }],
    ['approveAbove', { policy: { approveAbove: '0.10' }, approve: () => false }],
  ])("hold a no to a tab for the server's other offers: %s", async (rule, config) => {
    const { url } = await openTabShop(devnet)
    const wallet = walletOf({ ...config, tabs: { budget: '0.60' } })
    expect([await rulesOf(wallet.fetch(url)), await spent(devnet)]).toEqual([[rule], 0n])
  })

  test('approve only what is above the threshold, and a no holds for the other offers', async () => {
    const price = (request) => new URL(request.url).searchParams.get('price')
    const { url } = await openShop(devnet, { route: { price, exact: true } })
    const approve = vi.fn().mockResolvedValueOnce(true).mockResolvedValue('yes')
    const wallet = walletOf({ policy: { approveAbove: '0.01' }, approve })

    expect(await rulesOf(wallet.fetch(`${url}/?price=0.01`))).toBe('paid')
    expect(await rulesOf(wallet.fetch(`${url}/?price=0.02`))).toBe('paid')
    expect(await rulesOf(wallet.fetch(`${url}/?price=0.03`))).toEqual(['approveAbove'])

    const asked = {
      scheme: 'auth-capture',
      refundable: true,
      receiver: accounts.merchant.address,
      url: `${url}/`,
    }
    expect(approve.mock.calls).toMatchObject([
      [{ ...asked, amount: 20_000n }],
      [{ ...asked, amount: 30_000n }],
    ])
    expect(await spent(devnet)).toBe(30_000n)
  })

  test('sign by the time of the approval, however long that took', async () => {
    const { url } = await openShop(devnet)
    const approve = () => devnet.warp(200).then(() => true)
    expect((await walletOf({ policy: { approveAbove: '0' }, approve }).fetch(url)).status).toBe(200)
  })

  test("see the merchant's refunds and disputes, and may decline", async () => {
    const relayUrl = `${(await openFacilitator(devnet)).url}/relay`
    const { url } = await openShop(devnet, { handler: obliging, config: { relayUrl } })
    const earlier = walletOf({})
    await earlier.fetch(url)
    await earlier.fetch(`${url}/?status=500`)
    await earlier.fetch(url, { expect: () => false })

    const vetMerchant = vi.fn((record) => record.disputed === 0)
    expect(await rulesOf(walletOf({ vetMerchant }).fetch(url))).toEqual(['vetMerchant'])
    expect(vetMerchant.mock.calls).toMatchObject([
      [{ payments: 3, refunded: 1, disputed: 1, approved: 0, denied: 0 }, { amount: 10_000n }],
    ])
  })
})

describe('a transfer', () => {
  const to = accounts.arbiter.address

  test('goes through a facilitator without ETH, under the same policy and budget', async () => {
    const policy = { perRequest: '0.50', perDay: '0.60', allowedRecipients: [to.toUpperCase()] }
    const wallet = walletOf({ policy, facilitatorUrl: (await openFacilitator(devnet)).url })
    const before = await devnet.balanceOf(to)

    const { paymentHash } = await wallet.send({ to, amount: '0.40', reason: 'A tip' })
    expect(await rulesOf(wallet.send({ to, amount: '0.51' }))).toBe('perRequest')
    expect(await rulesOf(wallet.send({ to, amount: '0.21' }))).toBe('perDay')
    expect(await rulesOf(wallet.send({ to: accounts.merchant.address, amount: '0.01' }))).toBe(
      'allowedRecipients',
    )

    expect((await devnet.balanceOf(to)) - before).toBe(400_000n)
    expect(await wallet.getHistory()).toMatchObject([
      { paymentHash, status: 'paid', refundable: false, reason: 'A tip' },
    ])
    await expect(wallet.requestRefund(paymentHash, { reason: 'Oops' })).rejects.toThrow(/is final/)
  })

  test("otherwise takes the wallet's own ETH, and without any nothing is signed", async () => {
    const rich = walletOf(devnet.connect(await devnet.createAccount({ usdc: '1', eth: '1' })))
    await rich.send({ to, amount: '0.25' })
    expect(await rich.getBalance()).toBe(750_000n)

    const poor = walletOf({})
    await expect(poor.send({ to, amount: '0.25' })).rejects.toThrow(
      /no ETH for gas, and no facilitator/,
    )
    expect(await poor.getHistory()).toEqual([])
  })
})
