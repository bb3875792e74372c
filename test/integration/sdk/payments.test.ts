import { createPayerClient } from '@recourse/client'
import {
  authCaptureEscrowAbi,
  computePaymentInfoHash,
  deployMarketplaceOperator,
  isContractError,
  NoGasError,
  PayoutBlockedError,
} from '@recourse/core'
import { createMerchantClient } from '@recourse/merchant'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { anyPaymentInfo } from '../../support/arbitraries.js'
import { DAY, HOUR, setUpParties, USDC, useDevnet } from '../../support/chain.js'
import { permit2Payer } from '../../support/permit2.js'

const devnet = await useDevnet()

test("the SDK's payment hash is the escrow's, for any payment", async () => {
  const agrees = fc.asyncProperty(anyPaymentInfo, async (info) => {
    const call = {
      address: devnet.deployment.escrow,
      abi: authCaptureEscrowAbi,
      functionName: 'getHash',
      args: [info],
    }
    expect(computePaymentInfoHash(info, devnet.deployment)).toBe(
      await devnet.publicClient.readContract(call),
    )
  })
  await fc.assert(agrees, { seed: 402, numRuns: 200 })
})

describe('on a marketplace operator', () => {
  test('a payment is held through its period, and then anyone releases it', async () => {
    const { pay, payer, stranger, balances } = await setUpParties(devnet)
    const info = await pay()
    const fundedAt = Number((await devnet.publicClient.getBlock()).timestamp)
    expect(await balances()).toEqual({ payer: 90n * USDC, merchant: 0n })
    expect(await payer.escrow.getAuthorizationTime(info)).toBe(fundedAt)
    expect(await payer.escrow.getReleaseTime(info)).toBe(info.preApprovalExpiry + DAY)
    expect(await payer.escrow.isDuringEscrowPeriod(info)).toBe(true)

    await devnet.warp(HOUR)
    const error = await stranger.payment.release(info).catch((error) => error)
    expect(isContractError(error, 'EscrowPeriodActive')).toBe(true)
    expect(error.name).toBe('EscrowPeriodActiveError')
    expect(error.message).toMatch(
      /for another 23 h [12] min\.\nThe payer may release it now; anyone may end it from 20/,
    )

    await devnet.warp(DAY)
    expect(await payer.escrow.isDuringEscrowPeriod(info)).toBe(false)
    await stranger.payment.release(info)
    expect(await balances()).toEqual({ payer: 90n * USDC, merchant: 10n * USDC })
    expect(await payer.payment.getAmounts(info)).toEqual({
      funded: true,
      held: 0n,
      released: 10n * USDC,
      refunded: 0n,
    })
  })

  test('what nobody collects goes back to the payer at expiry', async () => {
    const { pay, stranger, balances } = await setUpParties(devnet)
    const info = await pay()
    await expect(stranger.payment.expire(info)).rejects.toThrow(/does not expire until/)

    await devnet.warp(13 * DAY)
    await stranger.payment.expire(info)
    expect(await balances()).toEqual({ payer: 100n * USDC, merchant: 0n })
  })

  test('charge pays at once where there is no period, and is refused elsewhere', async () => {
    const instant = await setUpParties(devnet, {
      terms: { escrowPeriodSeconds: 0, arbiterFeeBps: 100 },
    })
    await instant.merchant.payment.charge(await instant.sign())
    expect(await instant.balances()).toEqual({ payer: 90n * USDC, merchant: 9_900_000n })

    const escrowed = await setUpParties(devnet)
    await expect(escrowed.merchant.payment.charge(await escrowed.sign())).rejects.toThrow(
      /escrow period of 1 d/,
    )
  })

  test('a payment signed for Permit2 is held like any other', async () => {
    const { operatorAddress, accounts, stranger } = await setUpParties(devnet)
    const payer = createPayerClient({
      ...devnet.connect(await permit2Payer(devnet)),
      operatorAddress,
    })
    const info = await payer.payment.create({ receiver: accounts.merchant.address, amount: USDC })

    await stranger.payment.authorize(await payer.payment.sign(info, { transferMethod: 'permit2' }))
    expect((await payer.payment.getAmounts(info)).held).toBe(USDC)
  })

  test('fees are split three ways, and a blocklisted recipient holds up nobody', async () => {
    const [operatorFee, protocolFee] = [await devnet.createAccount(), await devnet.createAccount()]
    const terms = {
      operatorFeeBps: 100,
      operatorFeeRecipient: operatorFee.address,
      protocolFeeBps: 50,
      protocolFeeRecipient: protocolFee.address,
      arbiterFeeBps: 25,
    }
    const { pay, payer, accounts } = await setUpParties(devnet, { terms })
    await payer.payment.release(await pay())
    expect(await payer.operator.getAccumulatedProtocolFees()).toBe(50_000n)

    await devnet.setBlocked(protocolFee.address, true)
    await payer.operator.distributeFees()
    expect(await devnet.balanceOf(operatorFee.address)).toBe(100_000n)
    expect(await devnet.balanceOf(accounts.arbiter.address)).toBe(25_000n)
    expect(await payer.operator.getAccruedFees()).toEqual({
      operator: 0n,
      protocol: 50_000n,
      arbiter: 0n,
    })
  })

  test('a refund that the token blocks says so, and anyone finishes it later', async () => {
    const { pay, merchant, stranger, accounts, balances } = await setUpParties(devnet)
    const info = await pay()

    await devnet.setBlocked(accounts.payer.address, true)
    await expect(merchant.payment.refundInEscrow(info)).rejects.toThrow(PayoutBlockedError)
    expect((await merchant.payment.getState(info)).status).toBe('payoutBlocked')

    await devnet.setBlocked(accounts.payer.address, false)
    await stranger.payment.retryPayout(info)
    expect(await balances()).toEqual({ payer: 100n * USDC, merchant: 0n })
  })
})

test('on a delivery operator the arbiter releases or splits, and silence repays the payer', async () => {
  const { pay, arbiter, stranger, balances } = await setUpParties(devnet, { kind: 'delivery' })
  const [passed, split, ignored] = [await pay(), await pay(), await pay()]

  await arbiter.payment.release(passed)
  await arbiter.payment.refundInEscrow(split, 4n * USDC)
  await expect(stranger.payment.refundUnapproved(ignored)).rejects.toThrow(/period is over/)
  await devnet.warp(2 * HOUR)
  await expect(stranger.payment.release(ignored)).rejects.toThrow(/Only the payer or the arbiter/)
  await stranger.payment.refundUnapproved(ignored)

  expect(await balances()).toEqual({ payer: 84n * USDC, merchant: 16n * USDC })
})

describe('mistakes', () => {
  const { walletClient, publicClient } = devnet.connect(devnet.accounts.merchant)
  const arbiter = devnet.accounts.arbiter.address

  test('the same terms give the same operator, with no second transaction', async () => {
    expect(await deployMarketplaceOperator(walletClient, { arbiter })).toEqual({
      operatorAddress: devnet.operators.marketplace,
      transactionHash: undefined,
    })
  })

  test.each([
    [{ escrowPeriod: 60 }, /Unrecognized key: "escrowPeriod"/],
    [{ rulingSeconds: 0 }, /rulingSeconds is 0, and must be from 1/],
    [{ operatorFeeBps: 100 }, /needs both a share and a recipient/],
    [{ recorder: arbiter }, /no contract at/],
  ])('wrong terms do not deploy: %j', async (terms, cause) => {
    await expect(deployMarketplaceOperator(walletClient, { arbiter, ...terms })).rejects.toThrow(
      cause,
    )
  })

  test('a payer does not sign for an operator that is not genuine', async () => {
    const { sign, accounts } = await setUpParties(devnet)
    const info = { ...(await sign()).paymentInfo, operator: devnet.deployment.escrow }
    await expect(
      createPayerClient(devnet.connect(accounts.payer)).payment.sign(info),
    ).rejects.toThrow(/not a Recourse operator/)
  })

  test('an account with no ETH is told to use a relay', async () => {
    const { pay, accounts } = await setUpParties(devnet, { relayed: true })
    const payer = createPayerClient(devnet.connect(accounts.payer))
    await expect(payer.freeze.freeze(await pay())).rejects.toThrow(NoGasError)
  })

  test("a client refuses another operator's payment, and one without a wallet only reads", async () => {
    const { pay, operatorAddress } = await setUpParties(devnet)
    const info = await pay()
    const elsewhere = createMerchantClient({
      publicClient,
      walletClient,
      operatorAddress: devnet.operators.marketplace,
    })
    await expect(elsewhere.payment.release(info)).rejects.toThrow(/but this client is for/)

    const reader = createMerchantClient({ publicClient, operatorAddress })
    expect((await reader.payment.getState(info)).status).toBe('held')
    await expect(reader.payment.release(info)).rejects.toThrow(/only reads/)
    expect(reader.refund.deny).toBeUndefined()
  })
})
