import { describe, expect, test } from 'vitest'
import { HOUR, USDC, useDevnet } from '../../support/chain.js'
import { openDispute } from '../../support/dispute.js'
import { nodeOf } from '../../support/faults.js'
import { eventually, sql } from '../../support/runtime.js'

const devnet = await useDevnet()

describe('a party gains nothing by', () => {
  const sure = (ruling) => ({ confidence: 1, reasons: 'So it seems.', ...ruling })

  test('rejecting before the payer has spoken', async () => {
    const evaluateDispute = ({ timeline }) =>
      sure({ ruling: timeline.some(({ type }) => type === 'note') ? 'refund' : 'release' })
    const { reject, api, key, becomes, outcome } = await openDispute(devnet, {
      evaluateDispute,
      autoRuleLimit: '8',
      rebuttalSeconds: HOUR,
    })
    const { evaluateAt } = await reject()
    await eventually(async () =>
      expect(await sql('select due_at::int from recourse.matters')).toEqual([
        { due_at: evaluateAt },
      ]),
    )
    await api.payer.addNote(key, 'It was empty.')
    await devnet.warp(HOUR)

    await becomes({ outcome: 'ruled' })
    expect(await outcome()).toEqual([8, 2])
  })

  test('asking for more while the merchant concedes', async () => {
    const { payer, paymentInfo, opened, becomes, api } = await openDispute(devnet)
    await payer.refund.cancel(paymentInfo)
    await payer.refund.request(paymentInfo, 10n * USDC)
    await becomes({ stage: 'merchant', amount: 10n * USDC })

    await expect(
      api.merchant.respond(opened, { kind: 'concede', message: 'Fine.' }),
    ).rejects.toThrow(/has changed/)
  })

  test('changing the request before a decision is carried out', async () => {
    const { rule, payer, paymentInfo, becomes, outcome, accounts } = await openDispute(devnet)
    const setBalance = (value) => nodeOf(devnet).setBalance({ ...accounts.arbiter, value })
    await setBalance(0n)
    await rule(USDC)
    await payer.refund.cancel(paymentInfo)
    await becomes({ outcome: 'cancelled' })
    await payer.refund.request(paymentInfo, 7n * USDC)
    await becomes({ stage: 'executing', amount: 7n * USDC })
    await setBalance(10n ** 18n)

    await becomes({ outcome: 'ruled', execution: { amount: USDC } })
    expect(await outcome()).toEqual([1, 9])
  })

  test('changing it to have the evaluator asked again', async () => {
    let calls = 0
    const evaluateDispute = () => sure({ ruling: 'release', confidence: 0.1 * ++calls })
    const { reject, payer, paymentInfo, becomes } = await openDispute(devnet, { evaluateDispute })
    await reject()
    await becomes({ stage: 'review' })
    await payer.refund.cancel(paymentInfo)
    await payer.refund.request(paymentInfo, USDC)

    await becomes({ stage: 'review', amount: USDC })
    expect(calls).toBe(1)
  })

  test('an earlier concession, since a part or a split comes on top of it', async () => {
    const evaluateDispute = () => sure({ ruling: 'split', payerBps: 5000 })
    const before = ({ merchant }, info) => merchant.payment.refundInEscrow(info, 6n * USDC)
    const { api, opened, becomes, outcome } = await openDispute(
      devnet,
      { evaluateDispute, autoRuleLimit: '8' },
      { before },
    )

    await expect(
      api.merchant.respond(opened, { kind: 'concedePart', amount: 5n * USDC, message: 'Five.' }),
    ).rejects.toThrow(/above the 6000000 units/)
    await api.merchant.respond(opened, { kind: 'reject', message: 'No more.' })
    await becomes({ outcome: 'ruled' })
    expect(await outcome()).toEqual([7, 3])
  })
})
