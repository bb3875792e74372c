import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { computePaymentInfoHash } from '@recourse/core'
import { expect, test } from 'vitest'
import { DAY, setUpParties, USDC, useDevnet } from '../../support/chain.js'
import { runCli, scratchDir } from '../../support/cli.js'
import { serveFetch } from '../../support/http.js'
import { openFacilitator, spent } from '../../support/shop.js'
import { openTabShop, tabAt } from '../../support/tabs.js'

const devnet = await useDevnet()
const RPC_URL = devnet.rpcUrl

async function setUp({ relayed = false } = {}) {
  const parties = await setUpParties(devnet, { relayed })
  const hash = computePaymentInfoHash(await parties.pay(), devnet.deployment)
  const RELAY_URL = relayed ? `${(await openFacilitator(devnet)).url}/relay` : ''

  async function as(role, command, ...args) {
    const env = { RPC_URL, RELAY_URL, PRIVATE_KEY: parties.accounts[role].privateKey }
    return JSON.parse((await runCli(['payment', command, hash, '--json', ...args], { env })).stdout)
  }
  return { ...parties, hash, as }
}

test('parties with no ETH take a dispute to a ruling, by hash alone', async () => {
  const { as, hash, balances } = await setUp({ relayed: true })

  expect((await as('payer', 'freeze')).status).toBe('frozen')
  expect(
    (await as('payer', 'dispute', '--amount', '$6', '--evidence', 'one', 'two\u001b[2J')).status,
  ).toBe('disputed')
  expect((await as('merchant', 'dispute', '--evidence', 'three')).evidence).toHaveLength(3)
  expect((await as('merchant', 'refund', '--amount', '1')).amounts.conceded).toBe('1000000')
  expect((await as('merchant', 'rule', '--deny')).message).toMatch(/Only the arbiter/)
  expect((await as('arbiter', 'rule', '--refund', '7')).error).toBe('InvalidAmountError')
  expect((await as('arbiter', 'rule', '--refund', '2.50')).status).toBe('split')
  expect(await balances()).toEqual({ payer: 92_500_000n, merchant: 7_500_000n })

  const { stdout } = await runCli(['payment', 'show', hash], { env: { RPC_URL } })
  expect(stdout).toMatch(/Status +split[\s\S]*Refunded +2.50 USDC\nRequest +6.00 USDC, approved/)
  expect(stdout).not.toContain('\u001b')
})

test('`show` names the commands that each party may run, and what time will change', async () => {
  const { as, hash } = await setUp()
  async function show() {
    const { stdout } = await runCli(['payment', 'show', hash], { env: { RPC_URL } })
    return stdout.replace(/ +/g, ' ')
  }

  expect(await show()).toContain(
    'Payer may release, freeze, dispute\nMerchant may refund\nNext releasable at',
  )

  await as('payer', 'dispute')
  expect(await show()).toContain(
    'Arbiter may rule --refund, rule --deny, rule --refuse, dispute --evidence\nNext too late to freeze at',
  )

  await devnet.warp(6 * DAY)
  expect(await show()).toContain('Anyone may finish\n')
})

test('a payment is released in parts, and refunded afterwards', async () => {
  const { as, balances } = await setUp()

  expect((await as('merchant', 'release')).error).toBe('EscrowPeriodActiveError')
  expect((await as('payer', 'release', '--amount', '4')).amounts.held).toBe('6000000')
  expect((await as('payer', 'release')).status).toBe('released')
  expect((await as('merchant', 'refund', '--amount', '3')).transactions).toHaveLength(2)
  expect(await balances()).toEqual({ payer: 93n * USDC, merchant: 7n * USDC })
})

test('`finish` ends a payment whose arbiter refused, once the deadline has passed', async () => {
  const { as, balances } = await setUp()
  await as('payer', 'dispute')
  expect((await as('payer', 'dispute', '--cancel')).status).toBe('held')
  await as('payer', 'dispute')
  expect((await as('arbiter', 'rule', '--refuse')).request.status).toBe(3)
  expect((await as('merchant', 'finish')).message).toMatch(
    /is disputed, so there is nothing to finish/,
  )

  await devnet.warp(6 * DAY)
  expect((await as('merchant', 'finish')).status).toBe('refunded')
  expect((await balances()).payer).toBe(100n * USDC)
})

test("a tab's claim is refunded in part, and an unclosed one goes back whole", async () => {
  const { url } = await openTabShop(devnet)
  const [closed, returned, lapsed] = [
    await tabAt(devnet, url),
    await tabAt(devnet, url),
    await tabAt(devnet, url),
  ]
  const RELAY_URL = `${(await openFacilitator(devnet)).url}/relay`
  async function as(role, command, { payment }, ...args) {
    const env = { RPC_URL, RELAY_URL, PRIVATE_KEY: devnet.accounts[role].privateKey }
    const { stdout, stderr } = await runCli(['payment', command, payment.paymentHash, ...args], {
      env,
    })
    return (stdout + stderr).replace(/ +/g, ' ')
  }
  await closed.fetch('/')
  await closed.close({ settle: false })

  expect(await as('payer', 'show', lapsed)).toMatch(
    /Status open.*Deposit 1.00 USDC\nClose by.*Next refundable/s,
  )
  expect(await as('merchant', 'refund', returned, '--amount=0.5')).toContain('no claim to refund')
  expect(await as('merchant', 'refund', returned)).toContain(
    'Deposit 1.00 USDC\nReturned 1.00 USDC',
  )
  expect(await as('merchant', 'refund', closed, '--amount=0.0004')).toContain(
    'Claim 0.001 USDC\nHeld 0.001 USDC\nConceded 0.0004 USDC\nUnclaimed 0.999 USDC',
  )

  await devnet.warp(2 * DAY)
  expect(await as('payer', 'finish', closed)).toContain(
    'Released 0.0006 USDC\nRefunded 0.0004 USDC\nReturned 0.999 USDC',
  )
  expect(await as('payer', 'finish', lapsed)).toContain('Returned 1.00 USDC')
  expect(await spent(devnet)).toBe(600n)
})

test.each([
  ['UTF-8 with a mark and CRLF', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('.env is read as %s, with a key that lacks its 0x', async (_name, encode) => {
  const { hash, accounts } = await setUp()
  const cwd = scratchDir()
  writeFileSync(
    join(cwd, '.env'),
    encode(
      `RPC_URL = "${RPC_URL}"\r\nexport PRIVATE_KEY=${accounts.payer.privateKey.slice(2)} # payer\r\n`,
    ),
  )

  expect((await runCli(['payment', 'freeze', hash], { cwd })).stdout).toMatch(/Status +frozen/)
})

test('each mistake gives one line that names it, and never the key', async () => {
  const { hash, accounts } = await setUp({ relayed: true })
  const key = accounts.payer.privateKey
  const deadRpc = `${await serveFetch(() => new Response('down', { status: 404 }))}/secret-api-key`
  const cases = [
    [['show', '0x12'], { RPC_URL }, /must be 0x and 64 hex digits/],
    [['show', `0x${'1'.repeat(64)}`], { RPC_URL }, /has no payment/],
    [['show', hash], { RPC_URL: deadRpc }, /does not answer.*Check RPC_URL/],
    [
      ['show', hash],
      { RPC_URL, NETWORK: 'base' },
      /NETWORK is base, chain 8453, but .* serves chain 31337/,
    ],
    [['show', hash], { RPC_URL, ADDRESS_BOOK: 'missing.json' }, /Cannot read missing.json/],
    [['freeze', hash], { RPC_URL }, /PRIVATE_KEY is not set/],
    [['freeze', hash], { RPC_URL, PRIVATE_KEY: `${key}0` }, /must be 64 hex digits/],
    [['freeze', hash], { RPC_URL, PRIVATE_KEY: key }, /too little ETH.*relay/],
    [['dispute', hash, '--amount', '1,5'], { RPC_URL, PRIVATE_KEY: key }, /comma/],
  ]

  for (const [args, env, cause] of cases) {
    const { code, stderr } = await runCli(['payment', ...args], { env })
    expect(stderr).toMatch(cause)
    expect([code, stderr.trim().split('\n').length]).toEqual([1, 1])
    expect(stderr).not.toMatch(new RegExp(`${key.slice(2)}|secret-api-key`))
  }
})
