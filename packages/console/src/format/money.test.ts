import { expect, test } from 'vitest'
import { findToken, formatMoney, readAmount } from './money.js'

const usdc = { address: `0x${'11'.repeat(20)}`, symbol: 'USDC', decimals: 6 }
const unlisted = `0x${'22'.repeat(20)}`

test.each(['', '0', '-1', '1e-3', '0,005', '0.0000001', '0.010001'])(
  'the amount %j is refused',
  (text) => {
    expect(readAmount(text, usdc, 10_000n)).toEqual({ error: expect.any(String) })
  },
)

test('amounts are exact, and an unlisted token cannot pass for a listed one', () => {
  expect(formatMoney(9_007_199_254_740_993_001n, usdc)).toBe('9,007,199,254,740.993001\u00a0USDC')
  expect(formatMoney(5n, findToken([usdc], unlisted))).toMatch(/^5.units of unlisted token 0x2222/)
})
