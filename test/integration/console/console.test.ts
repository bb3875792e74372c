import { createEscrowFetch, createPayerClient } from '@recourse/client'
import { connect, createArbiterApi } from '@recourse/core'
import { formatHex } from '@recourse/core/internal/format'
import { chromium } from 'playwright-core'
import { erc20Abi } from 'viem'
import { afterAll, beforeEach, expect, onTestFinished, test } from 'vitest'
import { download, injectWallet, openTab } from '../../support/browser.js'
import { startCli } from '../../support/cli.js'
import { requireProgram } from '../../support/programs.js'

const PATIENCE = { timeout: 20_000 }
const MARKUP = '<img src=x onerror="document.title=1"><b>Wrong city</b>'

let dev
let browser

beforeEach(async (context) => {
  browser ??= await chromium.launch({ executablePath: requireProgram(context, 'chromium') })
  dev ??= await startCli(['dev', '--port=0'])
})
afterAll(() => Promise.all([browser?.close(), dev?.stop()]))

const connectAs = (role) =>
  connect({
    network: 'anvil',
    rpcUrl: dev.info.rpcUrl,
    privateKey: dev.info.accounts[role].privateKey,
  })
const apiAs = (role) => createArbiterApi({ url: dev.info.arbiterUrl, ...connectAs(role) })
const buy = async (path) =>
  (await createEscrowFetch(connectAs('payer'))(dev.info.merchantUrl + path)).payment
const payerOf = ({ relayUrl }) => createPayerClient({ ...connectAs('payer'), relayUrl })
const stateOf = (payment) => payerOf(payment).payment.getState(payment.paymentInfo)

const balanceOf = (role) =>
  connectAs(role).publicClient.readContract({
    address: dev.info.usdc,
    abi: erc20Abi,
    functionName: 'balanceOf',
    args: [dev.info.accounts[role].address],
  })

async function dispute() {
  const payment = await buy('/weather')
  await payerOf(payment).refund.request(payment.paymentInfo)
  return payment
}

async function visitAs(role, fragment = '', chainId = dev.info.chainId) {
  const { page, faults } = await openTab(browser)
  onTestFinished(() => expect(faults).toEqual([]))
  const wallet = await injectWallet(page, { ...dev.info, ...dev.info.accounts[role], chainId })
  await page.goto(dev.info.arbiterUrl + fragment)
  return { page, wallet }
}

async function signInAs(role, fragment?) {
  const { page } = await visitAs(role, fragment)
  await press(page, 'Sign in with Ethereum')
  await page.getByRole('navigation').waitFor()
  return page
}

const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click()
const see = (scope, text) => scope.getByText(text).first().waitFor()
const rowOf = (page, { paymentHash }) =>
  page.getByRole('row').filter({ hasText: formatHex(paymentHash) })

async function confirm(page, name) {
  await press(page.getByRole('dialog'), name)
  await page.getByRole('dialog').waitFor({ state: 'detached' })
}

test('a payer with no ETH disputes, the merchant answers, and a reviewer splits the money', async () => {
  const payment = await buy('/weather')
  const before = { payer: await balanceOf('payer'), merchant: await balanceOf('merchant') }

  const payer = await signInAs('payer')
  await press(rowOf(payer, payment), 'Ask for a refund')
  await payer.getByLabel('Amount', { exact: true }).fill('0.02')
  await see(payer, 'Enter at most 0.01 USDC.')
  await payer.getByLabel('Amount', { exact: true }).fill('0.008')
  await payer.getByLabel('What went wrong?').fill(MARKUP)
  await confirm(payer, 'Send request')
  await payer
    .getByLabel('Evidence file')
    .setInputFiles({ name: 'page.html', mimeType: 'text/html', buffer: Buffer.from(MARKUP) })
  await press(payer, 'Upload')
  await see(payer, 'Evidence added')

  const merchant = await signInAs('merchant', '#/disputes')
  await rowOf(merchant, payment).getByRole('link').click()
  await merchant.getByLabel('Concede in part').check()
  await merchant.getByLabel('Amount to refund').fill('0.002')
  await merchant.getByLabel('Message').fill('The request named no city.')
  await press(merchant, 'Review response')
  await confirm(merchant, 'Send response')

  await see(payer, 'The merchant offers 0.002 USDC')
  await press(payer, 'Decline')
  await confirm(payer, 'Send to the arbiter')

  const reviewer = await signInAs('arbiter')
  await rowOf(reviewer, payment).getByRole('link').click()
  const timeline = reviewer.getByRole('region', { name: 'Timeline' })
  await see(timeline, MARKUP)
  expect(await timeline.locator('img, b').count()).toBe(0)
  expect(await download(reviewer, 'Download page.html')).toEqual({
    name: 'page.html',
    text: MARKUP,
  })

  await reviewer.getByLabel('Refund in part').check()
  await reviewer.getByLabel('Amount for the payer').fill('0.006')
  await reviewer.getByLabel('Reasons').fill('Both sides share the fault.')
  expect(await reviewer.getByRole('region', { name: 'Who gets what' }).textContent()).toBe(
    'Payer gets0.006 USDCMerchant gets0.004 USDC',
  )
  await press(reviewer, 'Review ruling')
  await confirm(reviewer, 'Issue ruling')

  await see(payer, 'Refunded in part')
  expect(await balanceOf('payer')).toBe(before.payer + 6000n)
  expect(await balanceOf('merchant')).toBe(before.merchant + 4000n)
  expect(await connectAs('payer').publicClient.getBalance(dev.info.accounts.payer)).toBe(0n)
})

test('a reviewer approves and denies in batches, and is told of a request that was withdrawn meanwhile', async () => {
  const [first, second, withdrawn, denied] = [
    await dispute(),
    await dispute(),
    await dispute(),
    await dispute(),
  ]
  const before = await balanceOf('payer')
  const page = await signInAs('arbiter')

  for (const payment of [first, second, withdrawn])
    await rowOf(page, payment).getByRole('checkbox').check()
  await press(page, 'Approve selected')
  await page.getByLabel('Reasons').fill('The service was down.')
  await payerOf(withdrawn).refund.cancel(withdrawn.paymentInfo)
  const api = apiAs('arbiter')
  await expect
    .poll(async () => (await api.getCase(withdrawn.paymentHash)).stage, PATIENCE)
    .toBe('closed')
  await confirm(page, 'Approve 3 requests')
  await see(page, '2 of 3 approved')
  await see(
    page.getByRole('listitem').filter({ hasText: formatHex(withdrawn.paymentHash) }),
    'Not ruled',
  )

  await rowOf(page, denied).getByRole('checkbox').check()
  await press(page, 'Deny selected')
  await page.getByLabel('Reasons').fill('It was delivered as described.')
  await confirm(page, 'Deny 1 request')
  await see(page, '1 of 1 denied')

  await see(page, 'No open cases')
  expect(await balanceOf('payer')).toBe(before + 20_000n)
  expect(await stateOf(denied)).toMatchObject({ status: 'held', amounts: { held: 10_000n } })
})

test('a payer freezes a payment, and then confirms it by keyboard', async () => {
  const payment = await buy('/weather')
  const before = await balanceOf('merchant')
  const page = await signInAs('payer')

  await press(rowOf(page, payment), 'Freeze')
  await confirm(page, 'Freeze payment')
  await see(rowOf(page, payment), 'Frozen')
  expect((await stateOf(payment)).status).toBe('frozen')

  await rowOf(page, payment).getByRole('button', { name: 'Confirm' }).press('Enter')
  await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  await see(rowOf(page, payment), 'Released')
  expect(await balanceOf('merchant')).toBe(before + 10_000n)
})

test('a reason that could not be sent is kept, and the payer can accept an offer', async () => {
  const payment = await buy('/weather')
  const before = await balanceOf('payer')
  const page = await signInAs('payer')
  await page.route('**/notes', (route) => route.abort(), { times: 1 })

  await press(rowOf(page, payment), 'Ask for a refund')
  await page.getByLabel('What went wrong?').fill('It rained.')
  await press(page, 'Send request')
  await see(page, 'Your reason has not been sent')
  await page.reload()
  await rowOf(page, payment).getByRole('link', { name: 'See the case' }).click()
  await press(page, 'Add note')
  await see(page.getByRole('region', { name: 'Timeline' }), 'It rained.')

  await apiAs('merchant').respond(
    { key: payment.paymentHash, revision: 1n },
    {
      kind: 'concedePart',
      amount: 3000n,
      message: 'Only a little.',
    },
  )
  await press(page, 'Accept')
  await confirm(page, 'Accept and close the case')
  await expect.poll(() => balanceOf('payer'), PATIENCE).toBe(before + 3000n)
})

test('the payer downloads a judged delivery, and the merchant sees it in the totals and the export', async () => {
  const payment = await buy('/report')
  const payer = await signInAs('payer', `#/payments/${payment.paymentHash}`)
  await see(payer, 'The merchant has been paid.')
  await see(payer, 'Passed')
  expect(JSON.parse((await download(payer, 'Download what was delivered')).text).title).toBe(
    'Rainfall',
  )

  const merchant = await signInAs('merchant', '#/sales')
  await merchant.getByText('Show as a table').click()
  await see(merchant.getByRole('table', { name: /Totals/ }), 'USDC')

  const { items } = await apiAs('merchant').listPayments({ role: 'merchant' })
  const [header, ...rows] = (await download(merchant, 'Export CSV')).text.split('\r\n')
  expect(header).toMatch(/^\ufeffCreated,Payment,Payer,/)
  expect(rows.map((row) => row.split(',')[1])).toEqual(items.map(({ paymentHash }) => paymentHash))
  expect(rows[0]).toContain(`delivery,released,USDC,${dev.info.usdc},0.01,0.00,0.01,0.00,pass`)
})

test('signing in explains a missing wallet, another chain and a refusal, and ends with the account', async () => {
  const bare = (await openTab(browser)).page
  await bare.goto(dev.info.arbiterUrl)
  await see(bare, 'No wallet found')

  const { page, wallet } = await visitAs('payer', '#/review', 8453)
  await see(page, 'It is on Base')
  await press(page, 'Switch to Anvil')
  wallet.refuses = true
  await press(page, 'Sign in with Ethereum')
  await see(page, 'You declined the request in your wallet')
  wallet.refuses = false
  await press(page, 'Sign in with Ethereum')
  await see(page, 'For reviewers only')

  await page.evaluate(
    (other) => globalThis.ethereum.emit('accountsChanged', [other]),
    dev.info.accounts.merchant.address,
  )
  await see(page, 'Your wallet changed accounts')
  expect(await page.evaluate(() => sessionStorage.length)).toBe(0)
})
