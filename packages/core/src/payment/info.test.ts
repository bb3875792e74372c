import fc from 'fast-check'
import { expect, test } from 'vitest'
import { anyPaymentInfo } from '../../../../test/support/arbitraries.js'
import { parsePaymentInfo, serializePaymentInfo } from './info.js'

const [sample] = fc.sample(anyPaymentInfo, { seed: 402, numRuns: 1 })
const json = JSON.parse(serializePaymentInfo(sample))

test('a PaymentInfo survives serializing and parsing', () => {
  const roundTrip = fc.property(anyPaymentInfo, (info) => {
    expect(parsePaymentInfo(serializePaymentInfo(info))).toEqual(info)
  })
  fc.assert(roundTrip, { seed: 402 })
})

test.each([
  ['{', /not JSON/],
  [{ ...json, salt: 5 }, /salt/],
  [{ ...json, maxAmount: `${2n ** 120n}` }, /maxAmount: must fit in 120 bits/],
  [{ ...json, payer: '0x12' }, /payer: must be an address/],
  [{ ...json, token: '0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02914' }, /token: has a wrong checksum/],
])('a bad PaymentInfo is refused by field: %#', (input, cause) => {
  expect(() => parsePaymentInfo(input)).toThrow(cause)
})
