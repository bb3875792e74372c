import { deployMarketplaceOperator, deployTabOperator, isDelegate, release } from '@recourse/core'
import { erc20Abi } from 'viem'
import { expect, test } from 'vitest'
import { DAY, setUpParties, USDC, useDevnet } from '../../support/chain.js'
import { commandsOn } from '../../support/operations.js'
import { eventually } from '../../support/runtime.js'
import { openFacilitator } from '../../support/shop.js'
import { challengeOf } from '../../support/stock.js'
import { openTabShop, TICK, tabAt } from '../../support/tabs.js'

const devnet = await useDevnet()
const { accounts, operators, publicClient } = devnet
const sponsor = devnet.connect(accounts.facilitator).walletClient
const keyOf = ({ privateKey }) => ({ PRIVATE_KEY: privateKey })
const sentBy = (result) => result.operators.map(({ transactionHash }) => Boolean(transactionHash))
const standing = ({ receiver, delegate, operators }) =>
  Promise.all(
    operators.map(({ operatorAddress }) =>
      isDelegate(publicClient, { operatorAddress, receiver, delegate }),
    ),
  )

test("one command brings back a running paywall's tabs, when its key is no delegate on the tab operator", async () => {
  const {
    operatorAddress,
    merchant,
    accounts: { merchant: receiver },
  } = await setUpParties(devnet)
  const key = await devnet.createAccount({ eth: '1' })
  await merchant.operator.setDelegate(key.address, true)
  const config = { ...devnet.connect(key), operatorAddress, receiver: receiver.address }
  const { url } = await openTabShop(devnet, { config })
  expect((await challengeOf(url)).accepts).toHaveLength(1)

  const { failed, found } = await commandsOn(devnet, operatorAddress, keyOf(key)).doctor(
    `--receiver=${receiver.address}`,
  )
  expect(failed).toEqual(['tab delegate'])
  expect(found['tab delegate'].mend).toContain(
    `recourse operator delegate ${key.address} --operator ${operatorAddress}`,
  )
  const result = await commandsOn(devnet, operatorAddress, keyOf(receiver)).json(
    'operator',
    'delegate',
    key.address,
  )

  expect(sentBy(result)).toEqual([false, true])
  await eventually(async () => expect((await challengeOf(url)).accepts).toHaveLength(2))
  const tab = await tabAt(devnet, url)
  await (await tab.fetch('/')).text()
  await tab.close()
  expect(await devnet.balanceOf(receiver.address)).toBe(TICK)
})

test('`delegate` deploys the tab operator, sends nothing when it is repeated, and revokes on both', async () => {
  const {
    operatorAddress,
    accounts: { merchant },
  } = await setUpParties(devnet)
  const cli = commandsOn(devnet, operatorAddress, keyOf(merchant))
  const delegate = (...flags) => cli.json('operator', 'delegate', accounts.payer.address, ...flags)

  expect((await delegate('--revoke')).operators).toMatchObject([
    { isDeployed: true },
    { isDeployed: false },
  ])
  const named = await delegate()
  expect([sentBy(named), await standing(named)]).toEqual([
    [true, true],
    [true, true],
  ])
  expect(sentBy(await delegate())).toEqual([false, false])
  expect(await standing(await delegate('--revoke'))).toEqual([false, false])
})

test('a receiver with no ETH names a delegate through a relay, once someone has deployed the tab operator', async () => {
  const {
    operatorAddress,
    accounts: { merchant, arbiter },
  } = await setUpParties(devnet, { relayed: true })
  const RELAY_URL = `${(await openFacilitator(devnet)).url}/relay`
  const cli = commandsOn(devnet, operatorAddress, { ...keyOf(merchant), RELAY_URL })
  const command = ['operator', 'delegate', accounts.payer.address]

  expect(await cli.run(...command)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/no ETH to deploy the tab operator.*start the paywall/),
  })
  await deployTabOperator(sponsor, { arbiter: arbiter.address })
  const result = await cli.json(...command)
  expect([sentBy(result), await standing(result)]).toEqual([
    [false, true],
    [true, true],
  ])
})

test("`delegate` refuses the server's own key, and does not repeat a private key given as the address", async () => {
  const cli = commandsOn(devnet, operators.marketplace, keyOf(accounts.merchant))

  expect((await cli.run('operator', 'delegate', accounts.merchant.address)).stderr).toMatch(
    /run this with the receiver's key/,
  )
  const { stderr } = await cli.run('operator', 'delegate', accounts.payer.privateKey)
  expect(stderr).toMatch(/must be an address/)
  expect(stderr).not.toContain(accounts.payer.privateKey.slice(2))
})

test('`show` gives the terms and the tab operator, with no key', async () => {
  const terms = { arbiter: accounts.arbiter.address, escrowPeriodSeconds: 5400, arbiterFeeBps: 25 }
  const { operatorAddress } = await deployMarketplaceOperator(sponsor, terms)
  const { stdout } = await commandsOn(devnet, operatorAddress).run('operator', 'show')
  const tab = await deployTabOperator(sponsor, terms)

  expect(stdout).toMatch(new RegExp(`Tab operator +${tab.operatorAddress} \\(not deployed yet\\)`))
  expect(stdout).toMatch(/Escrow period +1 h 30 min/)
  expect(stdout).toMatch(new RegExp(`Arbiter fee +0.25% to ${terms.arbiter}`))
})

test('`allowance` sets what both operators may take, and shows it to anyone', async () => {
  const receiver = accounts.merchant.address
  const read = (operator) =>
    publicClient.readContract({
      address: devnet.usdc.address,
      abi: erc20Abi,
      functionName: 'allowance',
      args: [receiver, operator],
    })
  const asOther = commandsOn(devnet, operators.marketplace, keyOf(accounts.arbiter))

  await commandsOn(devnet, operators.marketplace, keyOf(accounts.merchant)).json(
    'operator',
    'allowance',
    '25.50',
  )

  expect([await read(operators.marketplace), await read(operators.tab)]).toEqual([
    25_500_000n,
    25_500_000n,
  ])
  expect((await asOther.run('operator', 'allowance', `--receiver=${receiver}`)).stdout).toContain(
    `${operators.tab} may take 25.50 USDC`,
  )
  expect(
    (await asOther.run('operator', 'allowance', '1', `--receiver=${receiver}`)).stderr,
  ).toMatch(/Only the receiver/)
})

test('`fees` shows what waits, and pays it out', async () => {
  const recipient = (await devnet.createAccount()).address
  const terms = { operatorFeeBps: 100, operatorFeeRecipient: recipient }
  const { operatorAddress, pay } = await setUpParties(devnet, { terms })
  const paymentInfo = await pay(10n * USDC)
  await devnet.warp(2 * DAY)
  await release(sponsor, { paymentInfo })
  const cli = commandsOn(devnet, operatorAddress, keyOf(accounts.merchant))

  expect((await cli.run('operator', 'fees')).stdout).toMatch(new RegExp(`${recipient} +0.10 USDC`))
  expect(await devnet.balanceOf(recipient)).toBe(0n)
  expect((await cli.json('operator', 'fees', '--distribute')).operators).toMatchObject([
    { accrued: { operator: '0' } },
  ])
  expect(await devnet.balanceOf(recipient)).toBe(100_000n)
})
