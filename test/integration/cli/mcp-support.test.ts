import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { computePaymentInfoHash, setDelegate, setRefundAllowance } from '@recourse/core'
import { expect, test } from 'vitest'
import { setUpParties, USDC, useDevnet } from '../../support/chain.js'
import { runCli, scratchDir } from '../../support/cli.js'
import { serveFetch } from '../../support/http.js'
import { startMcp } from '../../support/mcp-cli.js'
import { spent } from '../../support/shop.js'
import { openTabShop, tabAt } from '../../support/tabs.js'

const devnet = await useDevnet()
const reason = 'The order never came'
const needsPerson = (cause) => ({
  isError: true,
  message: expect.stringMatching(new RegExp(`^A person must decide.*${cause}`)),
})

async function deskOf({ privateKey }, args = [], env = {}) {
  const { call } = await startMcp(['--support', ...args], {
    RPC_URL: devnet.rpcUrl,
    PRIVATE_KEY: privateKey,
    ...env,
  })
  return {
    lookUp: (paymentHash) => call('lookup_payment', { paymentHash }),
    refund: (paymentHash, amount?, rest = {}) =>
      call('issue_refund', { paymentHash, amount, reason, ...rest }),
  }
}

async function setUp() {
  const parties = await setUpParties(devnet)
  async function pay(amount, { release = false } = {}) {
    const paymentInfo = await parties.pay(amount)
    if (release) await parties.payer.payment.release(paymentInfo)
    return computePaymentInfoHash(paymentInfo, devnet.deployment)
  }
  const { walletClient } = devnet.connect(parties.accounts.merchant)
  return { ...parties, pay, walletClient }
}

test('the caps hold among processes and across a restart, and each refund is logged with its reason', async () => {
  const { accounts, pay, balances } = await setUp()
  const dataDir = scratchDir()
  const open = () =>
    deskOf(accounts.merchant, ['--per-refund=3', '--per-day=$7', '--data-dir', dataDir])
  const [one, two] = await Promise.all([open(), open()])
  const [large, first, second] = [await pay(10n * USDC), await pay(3n * USDC), await pay(3n * USDC)]

  expect(await one.refund(large)).toMatchObject(
    needsPerson('10.00 USDC.*cap for one refund is 3.00'),
  )
  expect((await one.refund(large, '1', { reason: ' ' })).isError).toBe(true)
  expect((await one.refund(large, '1', { to: accounts.arbiter.address })).isError).toBe(true)
  expect((await one.refund(first, '3.01')).message).toMatch(/at most 3.00/)

  const parts = await Promise.all([one.refund(large, '1'), one.refund(large, '1.50')])
  expect(parts.map(({ paid }) => paid)).toEqual(Array(2).fill('when the payment ends'))
  expect(await two.lookUp(large)).toMatchObject({
    payment: { conceded: '2.50', refundable: '7.50' },
    caps: { remaining: '4.50' },
  })

  const race = await Promise.all([one.refund(first), two.refund(second)])
  expect(race.filter(({ isError }) => !isError)).toMatchObject([
    { amount: '3.00', to: accounts.payer.address, paid: 'now' },
  ])
  expect(await (await open()).refund(large, '2')).toMatchObject(needsPerson('perDay of 7.00'))
  expect(await balances()).toEqual({ payer: 87n * USDC, merchant: 0n })

  const log = readFileSync(join(dataDir, 'refunds.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  expect(log.slice(0, 2)).toMatchObject([
    { event: 'refused', url: `payment:${large}` },
    {
      event: 'reserved',
      url: `payment:${large}`,
      amount: '1.00',
      receiver: accounts.payer.address,
      reason,
    },
  ])
})

test("released money needs the merchant's key and allowance, and a delegate refunds only what is held", async () => {
  const { accounts, pay, balances, operatorAddress, walletClient } = await setUp()
  const delegate = await devnet.createAccount({ eth: '1' })
  const [held, released] = [await pay(USDC), await pay(4n * USDC, { release: true })]
  const [own, hot, stranger] = await Promise.all([
    deskOf(accounts.merchant),
    deskOf(delegate, ['--receiver', accounts.merchant.address]),
    deskOf(accounts.arbiter),
  ])

  expect((await stranger.lookUp(held)).message).toMatch(/was not made to/)
  expect((await stranger.refund(held)).message).toMatch(/was not made to/)
  expect(await hot.refund(held)).toMatchObject(needsPerson("not the merchant's delegate"))
  await setDelegate(walletClient, { operatorAddress, delegate: delegate.address, allowed: true })
  expect((await hot.refund(held)).paid).toBe('now')
  expect((await hot.refund(held)).message).toMatch(/nothing of it can be refunded/)

  expect(await own.refund(released, '1')).toMatchObject(needsPerson('allowance'))
  await setRefundAllowance(walletClient, { operatorAddress, amount: 2n * USDC })
  expect(await hot.refund(released, '1')).toMatchObject(needsPerson("merchant's own key"))
  expect((await own.refund(released, '1')).paid).toBe('now')
  expect(await balances()).toEqual({ payer: 97n * USDC, merchant: 3n * USDC })
})

test('a refund whose outcome is unknown stays counted, and one that was never sent does not', async () => {
  const { accounts, pay } = await setUpParties(devnet, { relayed: true })
  const paymentHash = computePaymentInfoHash(await pay(USDC), devnet.deployment)
  const RELAY_URL = await serveFetch(() => new Response('down', { status: 502 }))
  const [penniless, relayed] = await Promise.all([
    deskOf(accounts.merchant),
    deskOf(accounts.merchant, [], { RELAY_URL }),
  ])

  expect((await penniless.refund(paymentHash)).error).toBe('NoGasError')
  expect((await penniless.lookUp(paymentHash)).caps).toEqual({
    perRefund: '5.00',
    perDay: '25.00',
    remaining: '25.00',
  })
  expect((await relayed.refund(paymentHash)).message).toMatch(/may or may not be made/)
  expect((await relayed.lookUp(paymentHash)).caps.remaining).toBe('24.00')
})

test("an open tab's deposit goes back whole, and a closed one is refunded from its claim", async () => {
  const { url } = await openTabShop(devnet)
  const [open, closed] = [await tabAt(devnet, url), await tabAt(devnet, url)]
  await closed.fetch('/')
  await closed.close({ settle: false })
  const desk = await deskOf(devnet.accounts.merchant)

  expect((await desk.refund(open.payment.paymentHash, '0.50')).message).toMatch(
    /only its whole deposit/,
  )
  expect((await desk.refund(open.payment.paymentHash)).amount).toBe('1.00')
  expect((await desk.refund(closed.payment.paymentHash)).amount).toBe('0.001')
  expect((await desk.lookUp(closed.payment.paymentHash)).caps.remaining).toBe('23.999')
  expect(await spent(devnet)).toBe(0n)
})

test("a support cap is not taken for a wallet's", async () => {
  const { code, stdout, stderr } = await runCli(['mcp', '--per-day', '1'], {
    env: { RPC_URL: devnet.rpcUrl },
  })
  expect([code, stdout]).toEqual([1, ''])
  expect(stderr).toMatch(/--per-day goes with --support/)
})
