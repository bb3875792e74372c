import {
  connect,
  getChainConfig,
  parseAddressBook,
  parsePaymentInfo,
  serializeAddressBook,
  serializePaymentInfo,
} from '@recourse/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { anyPaymentInfo } from '../support/arbitraries.js'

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

test('an address book survives a round trip, and one from a later version is refused', () => {
  const { deployment } = getChainConfig('anvil')
  const book = JSON.parse(JSON.stringify(serializeAddressBook(deployment)))

  expect(parseAddressBook(book)).toEqual(deployment)
  expect(() => parseAddressBook({ ...book, version: 2 })).toThrow(/newer Recourse/)
})

test('a network is found by name, id or CAIP-2 id, and an unknown one lists the others', () => {
  for (const network of ['Base', 8453, 'eip155:8453'])
    expect(getChainConfig(network).name).toBe('base')
  expect(() => getChainConfig('bsae')).toThrow(/Unknown network "bsae"[\s\S]*base-sepolia/)
})

test.each(['f'.repeat(64), 'ab'.repeat(31), 'zz'.repeat(32)])(
  'the error for a bad key does not contain it: %#',
  (privateKey) => {
    const attempt = () => connect({ network: 'anvil', privateKey })
    expect(attempt).toThrow(
      expect.objectContaining({
        message: 'The private key is not valid: it must be 64 hex digits.',
      }),
    )
    expect(attempt).toThrow(expect.not.objectContaining({ cause: expect.anything() }))
  },
)
