// What a payer's signature or wallet can make us pay for.
import { createPayerClient } from '@recourse/client'
import { marketplaceOperatorAbi, settleTab } from '@recourse/core'
import { x402Client } from '@x402/core/client'
import { ExactEvmScheme } from '@x402/evm/exact/client'
import { decodeFunctionData, encodeFunctionData, serializeErc6492Signature } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { describe, expect, test } from 'vitest'
import { HOUR, setUpParties, USDC, useDevnet } from '../../support/chain.js'
import { connectThrough, nodeOf, pauseMining } from '../../support/faults.js'
import { gate } from '../../support/http.js'
import { permit2Payer } from '../../support/permit2.js'
import { openFacilitator, openShop, signFor, spent } from '../../support/shop.js'
import { challengeOf, NETWORK } from '../../support/stock.js'
import { openTabShop, tabAt } from '../../support/tabs.js'
import { deployContract, smartWallet } from '../../support/wallets.js'

const devnet = await useDevnet()
const { accounts } = devnet
const node = nodeOf(devnet)
const sent = () => node.getTransactionCount(accounts.facilitator)
const settleAt =
  ({ facilitator }) =>
  (payload) =>
    facilitator.x402.settle(payload, payload.accepted)

/** A contract that a signature can ask us to call. */
async function callCounter() {
  const address = await deployContract(devnet, 'CallCounter')
  return {
    address,
    wrap: (signature) => serializeErc6492Signature({ address, data: '0x01', signature }),
    calls: async () => Number(await node.getStorageAt({ address, slot: '0x0' })),
  }
}

async function signExact(url, { privateKey, address }) {
  const challenge = await challengeOf(url)
  const payload = await new x402Client()
    .register(NETWORK, new ExactEvmScheme({ ...privateKeyToAccount(privateKey), address }))
    .setSpendControls({ allowedAssets: [{ network: NETWORK, asset: devnet.usdc.address }] })
    .createPaymentPayload(challenge)
  return { payload }
}

describe.each([
  ['an escrow payment', (url, account) => signFor(devnet, url, account)],
  ['an exact payment', signExact],
])('the ERC-6492 call in %s', (_name, sign) => {
  async function settle(address, wrap, walletFactories?) {
    const { url } = await openShop(devnet, { route: { exact: true } })
    const { payload } = await sign(url, { ...accounts.payer, address })
    payload.payload.signature = wrap(payload.payload.signature)
    return settleAt(await openFacilitator(devnet, { walletFactories }))(payload)
  }
  const undeployed = (owner = accounts.payer) =>
    smartWallet(devnet, owner.address, { deployed: false })

  test.each([
    ['a plain key', async () => accounts.payer],
    ['a deployed wallet', () => smartWallet(devnet, accounts.payer.address)],
  ])('is never made for %s, even to a listed factory', async (_name, payer) => {
    const counter = await callCounter()
    const report = await settle((await payer()).address, counter.wrap, [counter.address])
    expect([report.success, await counter.calls(), await sent()]).toEqual([true, 0, 1])
  })

  test('is not made from inside a second wrapper', async () => {
    const { wrap, calls } = await callCounter()
    const report = await settle(accounts.payer.address, (signature) => wrap(wrap(signature)))
    expect([report.success, await calls(), await sent()]).toEqual([false, 0, 0])
  })

  test('deploys the payer through a listed factory', async () => {
    const { address, factory, wrap } = await undeployed()
    expect(await settle(address, wrap, [factory])).toMatchObject({ success: true })
    expect(await devnet.balanceOf(address)).toBe(990_000n)
  })

  test('is refused, with the name of the option, for a factory that is not listed', async () => {
    const { address, factory, wrap } = await undeployed()
    expect(await settle(address, wrap)).toMatchObject({
      errorReason: expect.stringMatching(/6492_factory_not_allowed$/),
      errorMessage: expect.stringMatching(new RegExp(`${factory} .* walletFactories`, 'i')),
    })
    expect(await sent()).toBe(0)
  })

  test('is not made if it deploys another wallet than the payer', async () => {
    const other = await undeployed(accounts.arbiter)
    expect((await settle(accounts.payer.address, other.wrap, [other.factory])).success).toBe(true)
    expect(await node.getCode(other)).toBeUndefined()
  })

  test('is not made for a signature that the wallet would refuse', async () => {
    const { address, factory, wrap } = await undeployed(accounts.arbiter)
    expect([(await settle(address, wrap, [factory])).success, await sent()]).toEqual([false, 0])
  })
})

test('an exact payment that works only with over a million gas is not sent', async () => {
  const { address } = await smartWallet(devnet, accounts.payer.address, { burnsGas: true })
  const { url } = await openShop(devnet, { route: { exact: true } })
  const { payload } = await signExact(url, { ...accounts.payer, address })
  const report = await settleAt(await openFacilitator(devnet))(payload)

  expect([report.success, await sent()]).toEqual([false, 0])
})

describe("the paywall's own facilitator", () => {
  test.each(['eip3009', 'permit2'])(
    'makes no call for a plain key that pays by %s on a route that fails',
    async (method) => {
      const [payer, { wrap, calls }] = [await permit2Payer(devnet), await callCounter()]
      const { url, sales } = await openShop(devnet, {
        route: { transferMethods: [method] },
        handler: () => new Response('no', { status: 500 }),
      })
      const { payload, present } = await signFor(devnet, url, payer)
      payload.payload.signature = wrap(payload.payload.signature)

      expect([(await present()).status, sales.length, await calls()]).toEqual([500, 1, 0])
    },
  )

  test("makes none for a tab's deposit", async () => {
    const { wrap, calls } = await callCounter()
    const { url } = await openTabShop(devnet)
    const { walletClient } = devnet.connect(accounts.payer)
    const { account } = walletClient
    const signTypedData = async (data) => wrap(await account.signTypedData(data))
    await tabAt(devnet, url, {
      walletClient: { ...walletClient, account: { ...account, signTypedData } },
    })

    expect([await spent(devnet), await calls()]).toEqual([USDC, 0])
  })

  test('deploys a wallet only if the paywall lists its factory', async () => {
    const { address, factory, wrap } = await smartWallet(devnet, accounts.payer.address, {
      deployed: false,
    })
    async function buy(config) {
      const { url, errors } = await openShop(devnet, { config })
      const { payload, present } = await signFor(devnet, url, { ...accounts.payer, address })
      payload.payload.signature = wrap(payload.payload.signature)
      return [(await present()).status, JSON.stringify(errors).includes('walletFactories')]
    }

    expect(await buy({})).toEqual([402, true])
    expect(await buy({ walletFactories: [factory] })).toEqual([200, false])
  })
})

test("an operator makes no ERC-6492 call for a signed action or a tab's settlement", async () => {
  const { wrap, calls } = await callCounter()
  const { facilitator } = await openFacilitator(devnet)
  const market = await setUpParties(devnet)
  const freeze = await signedFreeze(market, await market.pay())
  const [info, consent] = decodeFunctionData({ abi: marketplaceOperatorAbi, ...freeze }).args
  const args = [info, { ...consent, signature: wrap(consent.signature) }]
  const data = encodeFunctionData({
    abi: marketplaceOperatorAbi,
    functionName: 'freezeBySig',
    args,
  })
  await expect(facilitator.relay({ ...freeze, data })).rejects.toMatchObject({
    revert: { errorName: 'InvalidSignature' },
  })

  const tabs = await setUpParties(devnet, { kind: 'tab' })
  const closeBy = Number((await node.getBlock()).timestamp) + HOUR
  const paymentInfo = await tabs.pay(USDC, { voucherKey: accounts.payer.address, closeBy })
  const signed = await tabs.payer.tab.signSettlement(paymentInfo, 1n)
  const settlement = { ...signed, signature: wrap(signed.signature) }
  await expect(
    settleTab(devnet.connect(tabs.accounts.merchant).walletClient, { paymentInfo, settlement }),
  ).rejects.toMatchObject({ revert: { errorName: 'InvalidSignature' } })
  expect(await calls()).toBe(0)
})

/** The call that a payer's client hands to its relay. */
async function signedFreeze({ accounts: own, operatorAddress }, paymentInfo) {
  const relay = (call) => Promise.reject(call)
  const payer = createPayerClient({ ...devnet.connect(own.payer), operatorAddress, relay })
  return payer.freeze.freeze(paymentInfo).catch((call) => call)
}

describe('wallets that pass a simulation and then burn their gas', () => {
  test.each([
    [2, 2, 1],
    [18, 2, 3],
  ])(
    '%i do not stop the %i honest payments in their batch',
    async (burners, honest, transactions) => {
      const address = await deployContract(devnet, 'BurnsWhenMined')
      await devnet.fund(address, { usdc: '1' })
      const { url } = await openShop(devnet)
      const opened = await openFacilitator(devnet)
      const payers = [
        ...Array(burners).fill({ ...accounts.payer, address }),
        ...Array(honest).fill(accounts.payer),
      ]
      const payloads = []
      for (const payer of payers) payloads.push((await signFor(devnet, url, payer)).payload)
      await opened.facilitator.x402.verify(payloads[0], payloads[0].accepted)
      const before = await node.getBlockNumber()
      const reports = await Promise.all(payloads.map(settleAt(opened)))

      expect(reports.map(({ success }) => success)).toEqual(
        payers.map((payer) => payer === accounts.payer),
      )
      expect([await spent(devnet), await sent()]).toEqual([20_000n, transactions])
      for (let blockNumber = await node.getBlockNumber(); blockNumber > before; blockNumber--)
        for (const { gas } of (await node.getBlock({ blockNumber, includeTransactions: true }))
          .transactions)
          expect(gas).toBeLessThanOrEqual(2n ** 24n)
    },
  )

  test('do not stop the honest action in a relayed batch', async () => {
    const parties = await setUpParties(devnet)
    const { facilitator } = await openFacilitator(devnet)
    const signer = await deployContract(devnet, 'BurnsWhenMined')
    const paymentInfo = await parties.pay()
    const encode = (functionName, args) =>
      encodeFunctionData({ abi: marketplaceOperatorAbi, functionName, args })
    const burner = encode('setDelegateBySig', [
      signer,
      true,
      { signer, salt: 0n, deadline: 2 ** 40, signature: '0x' },
    ])
    const { to, data } = await signedFreeze(parties, paymentInfo)

    await facilitator.relay({ to, data: encode('callMany', [[burner, burner, burner, data]]) })
    expect(await parties.payer.freeze.isFrozen(paymentInfo)).toBe(true)
  })
})

describe('the queue of payments', () => {
  async function payloadsFor(count) {
    const { url } = await openShop(devnet)
    return Promise.all(
      Array.from({ length: count }, async () => (await signFor(devnet, url)).payload),
    )
  }

  test('turns one away when it is full, and takes it later', async () => {
    const [first, second] = await payloadsFor(2)
    const settle = settleAt(await openFacilitator(devnet, { maxPendingPayments: 1 }))
    const mining = await pauseMining(devnet)
    const waiting = settle(first)
    await mining.pooled()

    await expect(settle(second)).rejects.toMatchObject({
      status: 503,
      message: expect.stringContaining('maxPendingPayments'),
    })
    await mining.resume()
    expect([(await waiting).success, (await settle(second)).success]).toEqual([true, true])
  })

  test('never sends one that has waited too long behind a stalled RPC', async () => {
    const [first, second] = await payloadsFor(2)
    const [stalled, recovered] = [gate(), gate()]
    const connection = await connectThrough(devnet, accounts.facilitator, async ({ method }) => {
      if (method !== 'eth_sendRawTransaction') return
      stalled.open()
      await recovered.opened
    })
    const settle = settleAt(await openFacilitator(devnet, { ...connection, maxQueueSeconds: 0.5 }))
    const waiting = settle(first)
    await stalled.opened
    setTimeout(recovered.open, 1000)

    await expect(settle(second)).rejects.toThrow(/waited for over 0.5 s/)
    expect([(await waiting).success, await spent(devnet)]).toEqual([true, 10_000n])
  })
})
