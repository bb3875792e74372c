// Each test does what a runbook in docs/production.md says. That for a backup is in restore.test.ts.
import { hasStatus } from '@recourse/arbiter/server'
import { deployDeliveryProtectionOperator, verifyReceipt } from '@recourse/core'
import { kmsAccount } from '@recourse/runtime'
import { createWalletClient, http } from 'viem'
import { anvil } from 'viem/chains'
import { expect, test } from 'vitest'
import { openArbiter } from '../../support/arbiter.js'
import { DAY, useDevnet } from '../../support/chain.js'
import { lastJson, runCli, scratchDir } from '../../support/cli.js'
import { startKms } from '../../support/kms.js'
import { commandsOn } from '../../support/operations.js'
import { eventually } from '../../support/runtime.js'
import { openShop, payingFetch, signFor, spent, stateOf } from '../../support/shop.js'
import { openTabShop, TICK, tabAt } from '../../support/tabs.js'

const devnet = await useDevnet()
const { accounts, operators } = devnet
const receiver = accounts.merchant.address
const keeper = { intervalSeconds: 0.05 }
const asReceiver = (operator = operators.marketplace) =>
  commandsOn(devnet, operator, { PRIVATE_KEY: accounts.merchant.privateKey })
const becomes = (payment, state) =>
  eventually(async () => expect(await stateOf(devnet, payment)).toMatchObject(state))
const verifyReceiptOf = ({ receipt, payment: { paymentInfo } }) =>
  verifyReceipt(devnet.publicClient, { receipt, paymentInfo })
const earns = (amount) =>
  eventually(async () =>
    expect([await devnet.balanceOf(receiver), await spent(devnet)]).toEqual([amount, amount]),
  )

async function expectHealthy(key, operator = operators.marketplace) {
  const flags = [`--signer=${key.address}`, `--receiver=${receiver}`]
  const { failed, found } = await commandsOn(devnet, operator).doctor(...flags)
  expect([failed, found['tab delegate'].status]).toEqual([[], 'ok'])
}

/** Starts a shop with this key, and leaves a payment held and a tab open there. */
async function sellWith(key, config = {}) {
  const shop = await openTabShop(devnet, {
    config: { ...devnet.connect(key), receiver, keeper, leaseSeconds: 3, ...config },
  })
  const response = await payingFetch(devnet)(shop.url)
  const tab = await tabAt(devnet, shop.url)
  await (await tab.fetch('/')).text()
  return { ...shop, response, tab }
}

/** Lets the open tabs end, and then the escrow period of their claims. */
async function finishTabs(...shops) {
  await devnet.warp(2 * 3600)
  for (const { tab } of shops) await becomes(tab.payment, { tab: { claim: TICK } })
  await devnet.warp(DAY + 300)
}

test('rotating a key: the new one collects what the old one sold, and the old one can do nothing', async () => {
  const [old, next] = [
    await devnet.createAccount({ eth: '1' }),
    await devnet.createAccount({ eth: '1' }),
  ]
  await asReceiver().json('operator', 'delegate', old.address)
  const before = await sellWith(old)

  await asReceiver().json('operator', 'delegate', next.address)
  await expectHealthy(next)
  const after = await sellWith(next)
  await before.paywall.close()
  const verify = ({ response }) => verifyReceiptOf(response)
  await verify(before)
  await asReceiver().json('operator', 'delegate', old.address, '--revoke')

  await verify(after)
  await expect(verify(before)).rejects.toThrow(/neither the merchant nor its delegate/)
  const refund = await runCli(['payment', 'refund', before.response.payment.paymentHash], {
    cwd: scratchDir(),
    env: { RPC_URL: devnet.rpcUrl, PRIVATE_KEY: old.privateKey },
  })
  expect(refund).toMatchObject({ code: 1, stderr: expect.stringContaining(old.address) })
  await finishTabs(before, after)
  await earns(4n * TICK)
})

test("changing operator: the new paywall's keeper collects the payments and tabs of the old one", async () => {
  const key = await devnet.createAccount({ eth: '1' })
  await asReceiver().json('operator', 'delegate', key.address)
  const before = await sellWith(key)

  const deployed = await runCli(
    ['deploy', `--arbiter=${accounts.arbiter.address}`, '--escrow-period=12h', '--json'],
    {
      cwd: scratchDir(),
      env: { RPC_URL: devnet.rpcUrl, PRIVATE_KEY: key.privateKey },
    },
  )
  const operatorAddress = lastJson(deployed).operator
  await asReceiver(operatorAddress).json('operator', 'delegate', key.address)
  await asReceiver(operatorAddress).json('operator', 'allowance', '25.00')
  await expectHealthy(key, operatorAddress)
  await before.paywall.close()
  const after = await sellWith(key, { operatorAddress })

  expect(after.response.payment.paymentInfo.operator).toBe(operatorAddress)
  await finishTabs(before, after)
  await earns(4n * TICK)
})

async function kmsKey(options = {}) {
  const kms = startKms(100)
  const account = kmsAccount({ publicKey: kms.publicKey, sign: kms.sign, ...options })
  await devnet.fund(account.address, { eth: '1' })
  const walletClient = createWalletClient({ account, chain: anvil, transport: http(devnet.rpcUrl) })
  return { kms, address: account.address, walletClient }
}

test('signing with a KMS: a paywall settles, signs receipts, refunds, closes tabs and releases', async () => {
  const key = await kmsKey()
  await asReceiver().json('operator', 'delegate', key.address)
  await expectHealthy(key)
  const config = { walletClient: key.walletClient, receiver, keeper }
  const { url, errors } = await openTabShop(devnet, { config })
  const pay = payingFetch(devnet)

  const responses = await Promise.all(
    ['', '', '', '', '?status=500'].map((query) => pay(url + query)),
  )
  expect(responses.map(({ status }) => status)).toEqual([200, 200, 200, 200, 500])
  for (const response of responses.slice(0, 4)) await verifyReceiptOf(response)
  expect(responses[0].receipt.signer).toBe(key.address)

  const tab = await tabAt(devnet, url)
  const signatures = key.kms.signatures
  await (await tab.fetch('/')).text()
  expect(key.kms.signatures - signatures).toBe(1)
  await finishTabs({ tab })
  await earns(5n * TICK)
  expect(errors.filter(({ message }) => !/still uncollected/.test(message))).toEqual([])
})

test('signing with a KMS: while it is silent a payer gets a 503 and pays nothing, and the same payment works afterwards', async () => {
  const { kms, walletClient } = await kmsKey({ timeoutSeconds: 1 })
  const { url, errors } = await openShop(devnet, { config: { walletClient } })
  const payment = await signFor(devnet, url)

  kms.isDown = true
  expect([(await payment.present()).status, await spent(devnet)]).toEqual([503, 0n])
  expect(JSON.stringify(errors)).toContain('The KMS did not sign')
  kms.isDown = false
  expect((await payment.present()).status).toBe(200)
})

test('signing with a KMS: a payment whose receipt cannot be signed is refunded', async () => {
  const { kms, walletClient } = await kmsKey({ timeoutSeconds: 1 })
  function handler() {
    kms.isDown = true
    return Response.json({ sky: 'clear' })
  }
  const { url } = await openShop(devnet, {
    config: { walletClient, keeper, leaseSeconds: 1 },
    handler,
  })
  const payment = await signFor(devnet, url)

  expect((await payment.present()).status).toBe(503)
  kms.isDown = false
  await becomes(payment, { status: 'refunded' })
})

test('signing with a KMS: a merchant forwards a delivery, and an arbiter rules on it', async () => {
  const [merchant, judge] = [await kmsKey(), await kmsKey()]
  const { operatorAddress } = await deployDeliveryProtectionOperator(judge.walletClient, {
    arbiter: judge.address,
  })
  const arbiter = await openArbiter(devnet, {
    walletClient: judge.walletClient,
    evaluateDelivery: hasStatus(),
  })
  await asReceiver(operatorAddress).json('operator', 'delegate', merchant.address)
  const config = {
    walletClient: merchant.walletClient,
    receiver,
    operatorAddress,
    arbiterUrl: arbiter.url,
  }

  await payingFetch(devnet)((await openShop(devnet, { config })).url)

  await earns(10_000n)
})
