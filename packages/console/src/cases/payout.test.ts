import { expect, test } from 'vitest'
import { payoutOf } from './payout.js'

const payoutInput = (amounts, nonce = 0n) => ({
  amounts: { held: 10_000n, released: 4000n, conceded: 0n, ...amounts },
  nonce,
  paymentInfo: { maxFeeBps: 250 },
})

test('a preview takes the fee from the merchant’s share, rounded down', () => {
  expect(payoutOf(payoutInput({}), 3333n)).toEqual({
    source: 'escrow',
    payer: 3333n,
    merchant: 6501n,
    fee: 166n,
  })
})

test('a preview gives the payer the larger of the award and the concession', () => {
  expect(payoutOf(payoutInput({ conceded: 4000n }), 1000n).payer).toBe(4000n)
  expect(payoutOf(payoutInput({ conceded: 4000n }), 5000n).payer).toBe(5000n)
})

test('an award on released money comes from the allowance, up to what the merchant kept', () => {
  expect(payoutOf(payoutInput({ held: 0n }), 4000n).payer).toBe(3900n)
  expect(payoutOf(payoutInput({ held: 0n }), 5n)).toEqual({ source: 'allowance', payer: 5n })
  expect(payoutOf(payoutInput({}, 1n), 5n)).toEqual({ source: 'allowance', payer: 5n })
})
