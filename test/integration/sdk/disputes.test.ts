import { createPayerClient } from '@recourse/client'
import { NotFoundError, RelayError, RequestStatus, relayThrough, SilenceRule } from '@recourse/core'
import { createMerchantClient } from '@recourse/merchant'
import { describe, expect, test } from 'vitest'
import { DAY, setUpParties, USDC, useDevnet } from '../../support/chain.js'

const devnet = await useDevnet()

describe.each([
  { form: 'sent directly', relayed: false },
  { form: 'signed by parties with no ETH', relayed: true },
])('actions $form', ({ relayed }) => {
  const setUp = (terms = {}) => setUpParties(devnet, { relayed, terms })

  test('a freeze, a request, evidence and a ruling end in a split', async () => {
    const { pay, payer, merchant, arbiter, accounts, balances } = await setUp()
    const info = await pay()
    expect(await payer.refund.has(info)).toBe(false)
    expect(await payer.refund.getStatus(info)).toBe(RequestStatus.None)
    await expect(payer.refund.get(info)).rejects.toThrow(NotFoundError)

    await payer.freeze.freeze(info)
    expect(await merchant.freeze.isFrozen(info)).toBe(true)
    expect(await merchant.escrow.getReleaseTime(info)).toBe(info.preApprovalExpiry + 2 * DAY)
    await payer.refund.request(info, 6n * USDC)
    await payer.evidence.submit(info, 'bafy-payer')
    await merchant.evidence.submit(info, 'bafy-商人')
    const submittedAt = Number((await devnet.publicClient.getBlock()).timestamp)

    expect(await arbiter.evidence.count(info)).toBe(2)
    expect(await arbiter.evidence.getBatch(info, { offset: 1 })).toEqual([
      { index: 1, cid: 'bafy-商人', submitter: accounts.merchant.address, submittedAt },
    ])
    const request = await arbiter.refund.get(info)
    expect(request).toMatchObject({ amount: 6n * USDC, status: RequestStatus.Pending, nonce: 0n })

    await arbiter.payment.refundInEscrow(info, request.amount)
    expect(await balances()).toEqual({ payer: 96n * USDC, merchant: 4n * USDC })
    expect(await arbiter.refund.getByKey(request.key)).toMatchObject({
      paymentInfo: info,
      status: RequestStatus.Approved,
    })
  })

  test('the payer releases a part, and later the rest less a concession', async () => {
    const { pay, payer, merchant, balances } = await setUp()
    const info = await pay()

    await payer.payment.release(info, 3n * USDC)
    await merchant.payment.refundInEscrow(info, 2n * USDC)
    await merchant.payment.refundInEscrow(info, 2n * USDC)
    expect((await payer.payment.getState(info)).amounts).toMatchObject({
      held: 7n * USDC,
      conceded: 2n * USDC,
    })

    await payer.payment.release(info)
    expect(await balances()).toEqual({ payer: 92n * USDC, merchant: 8n * USDC })
  })

  test('a cancelled or denied request and a lifted freeze let the release through', async () => {
    const { pay, payer, merchant, arbiter, balances } = await setUp()
    const [cancelled, denied, unfrozen] = [await pay(), await pay(), await pay()]
    await payer.refund.request(cancelled)
    await payer.refund.request(denied)
    await payer.freeze.freeze(unfrozen)
    await devnet.warp(1.5 * DAY)
    await expect(merchant.payment.release(denied)).rejects.toThrow(/is open/)

    await payer.refund.cancel(cancelled)
    await arbiter.refund.deny(denied)
    await arbiter.freeze.unfreeze(unfrozen)
    const results = await merchant.payment.releaseMany([cancelled, denied, unfrozen])

    expect(results.map(({ ok }) => ok)).toEqual([true, true, true])
    expect(await balances()).toEqual({ payer: 70n * USDC, merchant: 30n * USDC })
  })

  test.each([
    [SilenceRule.Refund, { payer: 94n * USDC, merchant: 6n * USDC }],
    [SilenceRule.Release, { payer: 90n * USDC, merchant: 10n * USDC }],
  ])(
    'when the arbiter refuses, silence rule %i applies at the deadline',
    async (onArbiterSilence, expected) => {
      const { pay, payer, arbiter, balances } = await setUp({ onArbiterSilence })
      const info = await pay()
      await payer.refund.request(info, 4n * USDC)
      await arbiter.refund.refuse(info)
      await expect(payer.refund.resolve(info)).rejects.toThrow(/The arbiter has until/)

      await devnet.warp(6 * DAY)
      await payer.refund.resolve(info)
      expect(await balances()).toEqual(expected)
    },
  )

  test("released money is refunded from the merchant's allowance, by request number", async () => {
    const { pay, payer, merchant, arbiter, accounts, balances } = await setUp({
      recorder: devnet.deployment.paymentIndexRecorder,
    })
    const info = await pay()
    await payer.payment.release(info, 3n * USDC)
    await payer.payment.release(info)
    await expect(payer.refund.request(info, 4n * USDC, { nonce: 1n })).rejects.toThrow(
      /must be from 1 to 3000000/,
    )
    await payer.refund.request(info, 3n * USDC, { nonce: 1n })
    await expect(arbiter.payment.refund(info, USDC, { nonce: 1n })).rejects.toThrow(/allowance/)

    await devnet.fund(accounts.merchant.address, { eth: '1' })
    await merchant.operator.setRefundAllowance(5n * USDC)
    await arbiter.payment.refund(info, 2n * USDC, { nonce: 1n })
    await merchant.payment.refund(info, USDC)

    expect(await balances()).toEqual({ payer: 93n * USDC, merchant: 7n * USDC })
    expect(await payer.refund.getStatus(info, { nonce: 1n })).toBe(RequestStatus.Approved)
  })

  test('a delegate refunds for the merchant until it is revoked', async () => {
    const { pay, merchant, operatorAddress, balances } = await setUp()
    const key = await devnet.createAccount({ eth: '1' })
    const delegate = createMerchantClient({ ...devnet.connect(key), operatorAddress })

    await merchant.operator.setDelegate(key.address, true)
    expect(await merchant.operator.isDelegate(key.address)).toBe(true)
    await delegate.payment.refundInEscrow(await pay())
    expect((await balances()).payer).toBe(100n * USDC)

    await merchant.operator.setDelegate(key.address, false)
    await expect(delegate.payment.refundInEscrow(await pay())).rejects.toThrow(
      /Only the merchant or the arbiter/,
    )
  })

  test('an answer to a request that has since changed fails', async () => {
    const { pay, payer, arbiter } = await setUp()
    const info = await pay()
    await payer.refund.request(info, 1n)
    const judged = await arbiter.refund.get(info)
    await payer.refund.cancel(info)
    await payer.refund.request(info)

    await expect(arbiter.refund.refuse(info, judged)).rejects.toThrow(/from revision 1 to 3/)
    await expect(arbiter.refund.deny(info, judged)).rejects.toThrow(/from revision 1 to 3/)
    await expect(arbiter.payment.refundInEscrow(info, 1n, judged)).rejects.toThrow(
      /from revision 1 to 3/,
    )
  })

  test('batched rulings report each item, and a bad one stops no other', async () => {
    const { pay, payer, merchant, arbiter, accounts, balances } = await setUp({
      arbiterFeeBps: 100,
    })
    const [held, unasked, released, denied] = [await pay(), await pay(), await pay(), await pay()]
    await payer.payment.release(released)
    await devnet.fund(accounts.merchant.address, { eth: '1' })
    await merchant.operator.setRefundAllowance(10n * USDC)
    for (const info of [held, released, denied]) await payer.refund.request(info)
    const items = (...infos) => infos.map((paymentInfo) => ({ paymentInfo, nonce: 0n }))

    const denials = await arbiter.refund.batchDeny(items(unasked, denied))
    const approvals = await arbiter.refund.batchApprove(items(held, unasked, denied, released))

    expect(denials.map(({ error }) => error?.name)).toEqual(['NoPendingRequestError', undefined])
    expect(approvals.map(({ error }) => error?.name)).toEqual([
      undefined,
      'NotFoundError',
      'NoPendingRequestError',
      undefined,
    ])
    expect(approvals[0].transactionHash).toBe(approvals[3].transactionHash)
    // The merchant repays what the released payment brought after its fee, and no more.
    expect(await balances()).toEqual({ payer: 79_900_000n, merchant: 0n })
  })
})

test('an empty batch sends nothing, and one over the limit is refused', async () => {
  const { arbiter, pay } = await setUpParties(devnet)
  const paymentInfo = await pay()
  const before = await devnet.publicClient.getBlock()

  expect(await arbiter.refund.batchApprove([])).toEqual([])
  expect(await arbiter.refund.batchDeny([])).toEqual([])
  await expect(arbiter.refund.batchDeny(Array(1001).fill({ paymentInfo }))).rejects.toThrow(
    /at most 1000/,
  )
  expect((await devnet.publicClient.getBlock()).number).toBe(before.number)
})

test('a long list of payments is split over transactions, and a forged one is skipped', async () => {
  const { sign, merchant, balances } = await setUpParties(devnet)
  const authorizations = []
  while (authorizations.length < 60) authorizations.push(await sign(USDC))
  authorizations[55] = { ...authorizations[55], collectorData: authorizations[0].collectorData }

  const results = await merchant.payment.authorizeMany(authorizations)

  expect(results.flatMap(({ ok }, index) => (ok ? [] : [index]))).toEqual([55])
  expect(results[55].error.message).toMatch(/invalid signature/)
  expect(new Set(results.map(({ transactionHash }) => transactionHash).filter(Boolean)).size).toBe(
    2,
  )
  expect((await balances()).payer).toBe(41n * USDC)
})

test('a signed action works once, and a relay that names another transaction is found out', async () => {
  const { pay, accounts } = await setUpParties(devnet, { relayed: true })
  const [info, other] = [await pay(), await pay()]
  const honest = relayThrough(devnet.connect(devnet.accounts.facilitator).walletClient)
  const seen = []
  const relay = async (call) => {
    if (seen.length === 0) seen.push({ call, hash: await honest(call) })
    return seen[0].hash
  }
  const payer = createPayerClient({ ...devnet.connect(accounts.payer), relay })

  await payer.freeze.freeze(info)
  await expect(honest(seen[0].call)).rejects.toThrow(/carried out already/)
  await expect(payer.freeze.freeze(other)).rejects.toThrow(RelayError)
})
