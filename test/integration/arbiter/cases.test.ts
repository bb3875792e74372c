import { modelDisputeEvaluator } from '@recourse/arbiter/server'
import { createPayerClient } from '@recourse/client'
import { computePaymentInfoHash, relayAt } from '@recourse/core'
import { describe, expect, test } from 'vitest'
import { caseBecomes, openArbiter, serveModel } from '../../support/arbiter.js'
import { DAY, HOUR, setUpParties, USDC, useDevnet } from '../../support/chain.js'
import { openDispute } from '../../support/dispute.js'
import { impatient, nodeOf } from '../../support/faults.js'
import { eventually } from '../../support/runtime.js'
import { openFacilitator, spent } from '../../support/shop.js'
import { openTabShop, TICK, tabAt } from '../../support/tabs.js'

const devnet = await useDevnet()
const typesOf = ({ timeline }) => timeline.map(({ type }) => type).join(' ')

describe('tier one:', () => {
  test('a merchant who concedes has it carried out, and the reasons go on chain', async () => {
    const { api, key, becomes, outcome, accounts } = await openDispute(devnet)
    await api.merchant.respond({ key, revision: 1n }, { kind: 'concede', message: 'Sorry.' })

    const closed = await becomes({ stage: 'closed', outcome: 'ruled' })
    expect([typesOf(closed), await outcome()]).toEqual([
      'opened responded decided executed published closed',
      [8, 2],
    ])
    const [{ cid, submitter }] = closed.onChainEvidence
    expect(submitter).toBe(accounts.arbiter.address)
    expect(JSON.parse(Buffer.from(await api.payer.getEvidence(key, cid)))).toMatchObject({
      key,
      by: 'merchant',
      amount: '8000000',
      reasons: 'Sorry.',
    })
  })

  test.each([
    [{ kind: 'concedePart', amount: 3n * USDC }, 'split', [3, 7]],
    [{ kind: 'redo' }, 'held', [0, 0]],
  ])('an offer that the payer accepts ends the case: %#', async (offer, status, shares) => {
    const { api, key, becomes, outcome, payer, paymentInfo } = await openDispute(devnet)
    await api.payer.answer(
      await api.merchant.respond({ key, revision: 1n }, { ...offer, message: 'How about this?' }),
      true,
    )

    await becomes({ stage: 'closed', decision: { by: 'agreement' } })
    expect([(await payer.payment.getState(paymentInfo)).status, await outcome()]).toEqual([
      status,
      shares,
    ])
  })

  test('an offer that the payer declines moves on', async () => {
    const { api, key } = await openDispute(devnet)
    const offered = await api.merchant.respond(
      { key, revision: 1n },
      { kind: 'redo', message: 'Again?' },
    )

    await expect(api.payer.answer({ key, version: offered.version - 1 }, true)).rejects.toThrow(
      /has changed/,
    )
    expect((await api.payer.answer(offered, false)).stage).toBe('review')
  })
})

describe('tier two:', () => {
  const sure = { confidence: 0.95, reasons: 'So it seems.' }

  test.each([
    [{ ruling: 'refund' }, [8, 2]],
    [{ ruling: 'split', payerBps: 2500 }, [2, 8]],
    [{ ruling: 'release' }, [0, 0]],
  ])('a confident ruling within the limit is carried out: %o', async (ruling, shares) => {
    const { reject, becomes, outcome } = await openDispute(devnet, {
      autoRuleLimit: '8',
      evaluateDispute: () => ({ ...sure, ...ruling }),
    })
    await reject()

    await becomes({ outcome: 'ruled', decision: { by: 'evaluator', reasons: sure.reasons } })
    expect(await outcome()).toEqual(shares)
  })

  test.each([
    ['unsure', { autoRuleLimit: '8' }, 0.5],
    ['over the limit', { autoRuleLimit: '7.99' }, 1],
  ])('one that is %s waits for a reviewer', async (_name, config, confidence) => {
    const evaluateDispute = () => ({ ...sure, ruling: 'refund', confidence })
    const { reject, becomes, outcome } = await openDispute(devnet, { ...config, evaluateDispute })
    await reject()

    await becomes({ stage: 'review', proposal: { amount: 8n * USDC, confidence } })
    expect(await outcome()).toEqual([0, 0])
  })

  test('one for more than was asked is no ruling, and the case goes to review when time is up', async () => {
    const evaluateDispute = () => ({ ...sure, ruling: 'split', payerBps: 12_500 })
    const { reject, becomes, outcome } = await openDispute(devnet, {
      autoRuleLimit: '100',
      evaluateDispute,
    })
    await reject()
    await becomes({ stage: 'evaluating', problem: 'The evaluator gave no answer.' })
    await devnet.warp(HOUR)

    expect([(await becomes({ stage: 'review' })).proposal, await outcome()]).toEqual([
      undefined,
      [0, 0],
    ])
  })
})

describe('tier three:', () => {
  test('a reviewer rules up to what was asked, on the request that they read, once', async () => {
    const { reject, rule, becomes, outcome, api, key } = await openDispute(devnet)
    await reject()

    expect((await rule(9n * USDC)).message).toMatch(/over the 8000000 units/)
    expect((await rule(USDC, { revision: 9n })).message).toMatch(/has changed/)
    await expect(
      api.payer.rule([{ key, amount: USDC, reasons: 'Mine.', revision: 1n }]),
    ).rejects.toMatchObject({ status: 403 })
    expect(await rule(4n * USDC)).toEqual({ key, ok: true })
    expect((await rule(USDC)).message).toMatch(/does not allow that/)
    await becomes({ outcome: 'ruled', decision: { by: 'reviewer' } })
    expect(await outcome()).toEqual([4, 6])
  })

  test('a ruling that a reorganisation drops is sent again, with its reasons', async () => {
    const { rule, becomes, outcome } = await openDispute(devnet, { gas: impatient })
    const node = nodeOf(devnet)
    const fork = await node.snapshot()
    await rule(4n * USDC)
    const { execution, onChainEvidence } = await becomes({ outcome: 'ruled' })

    await node.revert({ id: fork })

    await becomes({ execution, onChainEvidence: [{ cid: onChainEvidence[0].cid }] })
    expect(await outcome()).toEqual([4, 6])
  })

  test('a reviewer cannot rule on their own case', async () => {
    const { service, accounts, api, key } = await openDispute(devnet)
    await service.stop()
    await service.start({ reviewers: [accounts.payer.address] })

    expect(
      await api.payer.rule([{ key, amount: USDC, reasons: 'Mine.', revision: 1n }]),
    ).toMatchObject([{ error: 'forbidden', message: expect.stringMatching(/their own case/) }])
  })

  test("an award on released money waits for the merchant's allowance, or lapses", async () => {
    const { rule, becomes, outcome, merchant, payer, pay, api } = await openDispute(
      devnet,
      {},
      { before: ({ payer }, info) => payer.payment.release(info) },
    )
    await rule(3n * USDC)
    await becomes({ stage: 'executing', problem: expect.stringMatching(/could not be sent/) })
    await merchant.operator.setRefundAllowance(3n * USDC)
    await becomes({ outcome: 'ruled' })
    expect(await outcome()).toEqual([3, 7])

    const unanswered = await pay()
    await payer.payment.release(unanswered)
    await payer.refund.request(unanswered)
    await devnet.warp(60 * DAY)
    await caseBecomes(api.payer, computePaymentInfoHash(unanswered, devnet.deployment), {
      outcome: 'lapsed',
    })
  })
})

test('every timer fits inside a short ruling deadline, and silence all round ends in the rule for it', async () => {
  const terms = { escrowPeriodSeconds: 600, freezeSeconds: 0, rulingSeconds: 3000 }
  const evaluateDispute = () => Promise.reject(new Error('down'))
  const { opened, becomes, api, key, outcome } = await openDispute(
    devnet,
    { evaluateDispute },
    { terms },
  )
  const { now } = await api.payer.getInfo()
  const warpTo = async (time) => devnet.warp(time - (await api.payer.getInfo()).now + 1)

  await warpTo(
    (await api.merchant.respond({ key, revision: 1n }, { kind: 'redo', message: 'Again?' }))
      .stageEndsAt,
  )
  await warpTo((await becomes({ stage: 'evaluating' })).stageEndsAt)
  const review = await becomes({ stage: 'review', stageEndsAt: opened.deadline })
  expect(opened.stageEndsAt - now).toBeLessThan(1000)
  expect(opened.deadline - review.timeline.at(-1).at).toBeGreaterThan(0.42 * 3600)

  await warpTo(opened.deadline)
  expect(typesOf(await becomes({ outcome: 'silence' }))).toBe(
    'opened responded timedOut timedOut escalated closed',
  )
  expect(await outcome()).toEqual([8, 2])
})

test("a request on a recorder's release is a case of its own", async () => {
  const { accounts, pay, payer } = await setUpParties(devnet, {
    terms: { recorder: devnet.deployment.paymentIndexRecorder },
  })
  const api = (await openArbiter(devnet, {}, accounts.arbiter)).as(accounts.payer)
  const paymentInfo = await pay()
  await payer.payment.release(paymentInfo, USDC)
  await payer.refund.request(paymentInfo, USDC, { nonce: 1n })

  await eventually(async () =>
    expect((await api.listCases({ role: 'payer' })).items).toMatchObject([
      { nonce: 1n, amount: USDC, deadline: paymentInfo.refundExpiry },
    ]),
  )
})

test("a tab's dispute and its totals are about the claim, and never the deposit", async () => {
  const { accounts, operators } = devnet
  const model = await serveModel(() => ({
    ruling: 'split',
    payerBps: 5000,
    confidence: 1,
    reasons: 'Half.',
  }))
  const service = await openArbiter(devnet, {
    operators: [operators.marketplace],
    minPayment: '0.002',
    evaluateDispute: modelDisputeEvaluator({ baseUrl: model.baseUrl, model: 'judge' }),
  })
  const api = { payer: service.as(accounts.payer), merchant: service.as(accounts.merchant) }
  const facilitator = await openFacilitator(devnet)
  const payer = createPayerClient({
    ...devnet.connect(accounts.payer),
    relay: relayAt(`${facilitator.url}/relay`),
  })
  const { url } = await openTabShop(devnet)
  async function disputeTab(calls, amount) {
    const tab = await tabAt(devnet, url)
    const [{ headers }] = await Promise.all(Array.from({ length: calls }, () => tab.fetch('/')))
    await tab.close({ settle: false })
    await payer.refund.request(tab.payment.paymentInfo, amount)
    return { key: tab.payment.paymentHash, receipt: headers.get('Delivery-Receipt') }
  }
  await (await tabAt(devnet, url)).close()
  await tabAt(devnet, url)
  const tooSmall = await disputeTab(1, TICK)
  const { key, receipt } = await disputeTab(10, 8000n)

  await caseBecomes(api.payer, key, {
    claim: 10_000n,
    amounts: { held: 10_000n, unclaimed: 990_000n },
  })
  await expect(api.payer.getCase(tooSmall.key)).rejects.toMatchObject({ status: 404 })
  await api.payer.addEvidence(key, {
    name: 'receipt',
    contentType: 'text/plain',
    bytes: Buffer.from(receipt),
  })
  await api.merchant.respond({ key, revision: 1n }, { kind: 'reject', message: 'It was right.' })
  await caseBecomes(api.payer, key, { outcome: 'ruled', execution: { amount: 4000n } })

  const material = JSON.parse(model.requests[0].messages[1].content)
  expect(material).toMatchObject({ paid: '10000', disputed: '8000' })
  expect(material.history[1].receipt).toMatchObject({ valid: true, status: 200 })
  expect([await spent(devnet), await devnet.balanceOf(accounts.merchant.address)]).toEqual([
    2n * USDC + 6000n,
    6000n,
  ])
  expect(
    (await api.payer.listPayments({ role: 'payer' })).items.map(({ status, claim }) => [
      status,
      claim,
    ]),
  ).toEqual([
    ['split', 10_000n],
    ['disputed', TICK],
    ['open', undefined],
    ['refunded', undefined],
  ])
  await eventually(async () => {
    const days = await api.merchant.getDailyTotals()
    const sums = ['held', 'released', 'refunded'].map((flow) =>
      days.reduce((sum, day) => sum + day[flow], 0n),
    )
    expect(sums).toEqual([11_000n, 6000n, 4000n])
  })
  const { totals } = await (
    await fetch(`${facilitator.url}/merchants/${accounts.merchant.address}`)
  ).json()
  expect(totals).toMatchObject([
    { payments: 2, released: '6000', refunded: '4000', refundedPayments: 1, disputedPayments: 2 },
  ])
})

test('a case follows what the parties do on chain', async () => {
  const { payer, merchant, paymentInfo, becomes, reject } = await openDispute(devnet)
  await reject()
  await payer.refund.cancel(paymentInfo)
  await becomes({ stage: 'closed', outcome: 'cancelled' })

  await payer.refund.request(paymentInfo, 5n * USDC)
  const reopened = await becomes({ stage: 'merchant', amount: 5n * USDC })
  expect([reopened.response, reopened.outcome]).toEqual([undefined, undefined])
  await merchant.payment.refundInEscrow(paymentInfo)
  await becomes({ stage: 'closed', outcome: 'settled' })
})
