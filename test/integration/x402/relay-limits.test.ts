import { createPayerClient } from '@recourse/client'
import { expire, marketplaceOperatorAbi, relayAt, returnDeposit, setDelegate } from '@recourse/core'
import { encodeFunctionData } from 'viem'
import { describe, expect, test } from 'vitest'
import { DAY, HOUR, setUpParties, USDC, useDevnet } from '../../support/chain.js'
import { connectThrough, nodeOf, pauseMining } from '../../support/faults.js'
import { openFacilitator } from '../../support/shop.js'
import { deployContract, smartWallet } from '../../support/wallets.js'

const devnet = await useDevnet()
const node = nodeOf(devnet)
const sent = () => node.getTransactionCount(devnet.accounts.facilitator)
const encode = (functionName, args) =>
  encodeFunctionData({ abi: marketplaceOperatorAbi, functionName, args })
const LIMITED = /The limit is 1 relayed actions/

/** A relay whose limit an empty key has used up. */
async function exhaustedRelay(limits = { totalRelaysPerHour: 1 }) {
  const { url } = await openFacilitator(devnet, {}, limits)
  const relay = relayAt(`${url}/relay`)
  const { walletClient } = devnet.connect(await devnet.createAccount({ eth: '0' }))
  const operatorAddress = devnet.operators.marketplace
  const junk = (allowed) =>
    setDelegate(walletClient, { operatorAddress, delegate: devnet.usdc.address, allowed, relay })
  await junk(true)
  await expect(junk(false)).rejects.toThrow(LIMITED)
  return relay
}

function payerOf({ accounts, operatorAddress }, relay) {
  return createPayerClient({ ...devnet.connect(accounts.payer), operatorAddress, relay })
}

describe('when strangers have used up the relay, a payer with no ETH', () => {
  test.each([{ totalRelaysPerHour: 1 }, { relaysPerMinute: 1 }])(
    'freezes, asks and takes the money back: %o',
    async (limits) => {
      const parties = await setUpParties(devnet, { relayed: true })
      const paymentInfo = await parties.pay()
      const relay = await exhaustedRelay(limits)
      const payer = payerOf(parties, relay)

      await payer.freeze.freeze(paymentInfo)
      await payer.refund.request(paymentInfo)
      const { deadlines } = await payer.payment.getState(paymentInfo)
      await devnet.warp(deadlines.ruling - Number((await node.getBlock()).timestamp))
      await relay({ to: paymentInfo.operator, data: encode('resolve', [paymentInfo]) })
      expect(await parties.balances()).toEqual({ payer: 100n * USDC, merchant: 0n })
    },
  )

  test("takes back an expired payment and a lapsed tab's deposit", async () => {
    const market = await setUpParties(devnet, { relayed: true })
    const tabs = await setUpParties(devnet, { relayed: true, kind: 'tab' })
    const closeBy = Number((await node.getBlock()).timestamp) + HOUR
    const payment = await market.pay()
    const deposit = await tabs.pay(USDC, { voucherKey: tabs.accounts.payer.address, closeBy })
    const relay = await exhaustedRelay()
    await devnet.warp(60 * DAY)

    await expire(devnet.connect(market.accounts.payer).walletClient, {
      paymentInfo: payment,
      relay,
    })
    await returnDeposit(devnet.connect(tabs.accounts.payer).walletClient, {
      paymentInfo: deposit,
      relay,
    })
    for (const { balances } of [market, tabs]) expect((await balances()).payer).toBe(100n * USDC)
  })

  test('loses no try to forgeries, or to a key that was out of gas', async () => {
    const parties = await setUpParties(devnet, { relayed: true })
    const paymentInfo = await parties.pay()
    const relay = await exhaustedRelay()
    const consent = { signer: paymentInfo.payer, salt: 0n, deadline: 2 ** 40, signature: '0x' }
    const forged = { to: paymentInfo.operator, data: encode('freezeBySig', [paymentInfo, consent]) }
    await expect(relay(forged)).rejects.toMatchObject({ revert: { errorName: 'InvalidSignature' } })

    const poor = await devnet.createAccount({ eth: '0' })
    const { facilitator } = await openFacilitator(devnet, devnet.connect(poor))
    const overLimit = (call) => facilitator.limitedRelay(call, new Error('Over the limit.'))
    await expect(payerOf(parties, overLimit).freeze.freeze(paymentInfo)).rejects.toThrow(
      /too little ETH/,
    )

    await payerOf(parties, relay).freeze.freeze(paymentInfo)
    expect(await parties.payer.freeze.isFrozen(paymentInfo)).toBe(true)
  })
})

describe('beyond its limits, the relay sends', () => {
  test('two requests for a payment, over all instances, and none for released money', async () => {
    const parties = await setUpParties(devnet, { relayed: true })
    const [held, released] = [await parties.pay(), await parties.pay()]
    await parties.payer.payment.release(released)
    const instances = [
      payerOf(parties, await exhaustedRelay()),
      payerOf(parties, await exhaustedRelay()),
    ]
    const [payer] = instances

    for (const instance of instances) {
      await instance.refund.request(held)
      await expect(instance.refund.cancel(held)).rejects.toThrow(LIMITED)
      await parties.payer.refund.cancel(held)
    }
    const before = await sent()
    await expect(payer.refund.request(held)).rejects.toThrow(LIMITED)
    await expect(payer.refund.request(released)).rejects.toThrow(LIMITED)
    expect(await sent()).toBe(before)
  })

  test('one freeze for a wallet that passes each simulation and fails in the block', async () => {
    const parties = await setUpParties(devnet, { relayed: true })
    const { address } = await smartWallet(devnet, parties.accounts.payer.address)
    const { walletClient, ...connection } = devnet.connect(parties.accounts.payer)
    const wallet = createPayerClient({
      ...connection,
      walletClient: { ...walletClient, account: { ...walletClient.account, address } },
      operatorAddress: parties.operatorAddress,
    })
    const paymentInfo = await wallet.payment.create({
      receiver: parties.accounts.merchant.address,
      amount: 1n,
    })
    await parties.stranger.payment.authorize(await wallet.payment.sign(paymentInfo))
    const bytecode = await node.getCode({ address: await deployContract(devnet, 'BurnsWhenMined') })
    await node.setCode({ address, bytecode })
    const relay = await exhaustedRelay()
    const freeze = (salt) => {
      const consent = { signer: address, salt, deadline: 2 ** 40, signature: '0x' }
      return relay({
        to: paymentInfo.operator,
        data: encode('freezeBySig', [paymentInfo, consent]),
      })
    }

    const before = await sent()
    await Promise.allSettled([1n, 2n, 3n].map(freeze))
    await expect(freeze(4n)).rejects.toThrow(LIMITED)
    expect(await sent()).toBe(before + 1)
  })
})

test('copies of a call that waits for a block share its transaction', async () => {
  const parties = await setUpParties(devnet, { relayed: true })
  const paymentInfo = await parties.pay()
  const call = await payerOf(parties, (signed) => Promise.reject(signed))
    .freeze.freeze(paymentInfo)
    .catch((signed) => signed)
  const { facilitator } = await openFacilitator(devnet)
  const before = await sent()

  const hashes = await Promise.all([call, call, call].map(facilitator.relay))
  expect([new Set(hashes).size, await sent()]).toEqual([1, before + 1])
})

test('a call that reverts in its block counts against the total', async () => {
  // Unlike anvil, most nodes leave their pool out of an estimate.
  const connection = await connectThrough(devnet, devnet.accounts.facilitator, (call, pass) =>
    call.method === 'eth_estimateGas'
      ? pass({ ...call, params: [call.params[0], 'latest'] })
      : undefined,
  )
  const { url } = await openFacilitator(devnet, connection, { totalRelaysPerHour: 2 })
  const { walletClient } = devnet.connect(await devnet.createAccount({ eth: '0' }))
  const name = ({ address: delegate }) =>
    setDelegate(walletClient, {
      operatorAddress: devnet.operators.marketplace,
      delegate,
      allowed: true,
      relay: relayAt(`${url}/relay`),
    })
  const mining = await pauseMining(devnet)
  // Both are signed for one revision, so only the first can work.
  const rivals = Promise.allSettled([devnet.accounts.payer, devnet.usdc].map(name))
  await mining.pooled(2)
  await mining.resume()

  expect((await rivals).map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected'])
  await expect(name(devnet.accounts.merchant)).rejects.toThrow(/The limit is 2 relayed actions/)
})
