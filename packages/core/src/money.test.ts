import fc from 'fast-check'
import { expect, test } from 'vitest'
import { InvalidInputError } from './errors/base.js'
import { formatAmount, parseAmount } from './money.js'

test.each([
  ['$0.001', 6, 1000n],
  ['$2.01', 6, 2_010_000n],
  ['1,000.50', 6, 1_000_500_000n],
  [' .5 ', 6, 500_000n],
  ['1.50000000', 6, 1_500_000n],
  ['1.000000000000000001', 18, 1_000_000_000_000_000_001n],
  ['7', 0, 7n],
])('%j with %i decimals is exactly %s units', (text, decimals, units) => {
  expect(parseAmount(text, decimals)).toBe(units)
})

test.each([
  ['1,5', /comma/],
  ['0,500', /comma/],
  ['1.000,50', /comma/],
  ['1abc', /not a decimal number/],
  ['', /not a decimal number/],
  ['-1', /not a decimal number/],
  ['1e3', /not a decimal number/],
  ['0.0000001', /6 decimal places/],
  ['9'.repeat(30), /is more than/],
  ['1'.repeat(65), /longer than 64/],
  [0.01, /decimal string/],
])('%j is refused with its cause', (text, cause) => {
  expect(() => parseAmount(text, 6)).toThrow(cause)
  expect(() => parseAmount(text, 6)).toThrow(InvalidInputError)
})

test('every amount survives formatting and parsing', () => {
  const roundTrip = fc.property(
    fc.bigInt(0n, 2n ** 96n - 1n),
    fc.integer({ min: 0, max: 18 }),
    (amount, decimals) => {
      expect(parseAmount(formatAmount(amount, decimals), decimals)).toBe(amount)
    },
  )
  fc.assert(roundTrip, { seed: 402 })
})
