import fc from 'fast-check'
import { getAddress, hashTypedData, numberToHex } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { describe, expect, test } from 'vitest'
import { voucherType } from '../tab/voucher.js'
import { receiptType } from '../x402/receipt.js'

const uint = (bits) => fc.bigInt(0n, 2n ** BigInt(bits) - 1n)
const word = (value) => numberToHex(value, { size: 32 })
const hash = uint(256).map(word)
const domain = fc.record({
  chainId: fc.integer({ min: 1 }),
  operator: uint(160).map((value) => getAddress(numberToHex(value, { size: 20 }))),
})

describe.each([
  ['voucher', voucherType, fc.record({ tab: hash, total: uint(256), sequence: uint(256) })],
  [
    'receipt',
    receiptType,
    fc.record({
      paymentHash: hash,
      requestDigest: hash,
      status: fc.nat(65_535),
      bodyDigest: hash,
      termsHash: hash,
    }),
  ],
])('a %s', (_, type, message) => {
  test("has the hash that viem's hashTypedData gives", () => {
    const agrees = fc.property(domain, domain, message, (first, second, fields) => {
      // Domains that share a half must not share a separator.
      for (const where of [first, { ...first, chainId: second.chainId }, second])
        expect(type.hash(where, fields)).toBe(hashTypedData(type.typedData(where, fields)))
    })
    fc.assert(agrees, { seed: 402, numRuns: 50 })
  })

  test('gets the same signature from an account that signs only typed data', async () => {
    const [[where, fields]] = fc.sample(fc.tuple(domain, message), { seed: 402, numRuns: 1 })
    const account = privateKeyToAccount(word(7n))
    expect(await type.sign({ ...account, sign: undefined }, where, fields)).toBe(
      await type.sign(account, where, fields),
    )
  })
})
