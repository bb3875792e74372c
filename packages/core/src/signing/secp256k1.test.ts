import fc from 'fast-check'
import { numberToHex } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { describe, expect, test, vi } from 'vitest'

const ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n

const uint = (bits) => fc.bigInt(0n, 2n ** BigInt(bits) - 1n)
const word = (value) => numberToHex(value, { size: 32 })
const hash = uint(256).map(word)
const key = fc.bigInt(1n, ORDER - 1n).map(word)

/** A copy of the module, which settles on its curve when first asked. */
async function loadCurve({ isNative }) {
  vi.resetModules()
  const curve = await import('./secp256k1.js')
  const lookup = vi.spyOn(process, 'getBuiltinModule')
  if (!isNative) lookup.mockReturnValue(undefined)
  curve.hasNativeCurve()
  lookup.mockRestore()
  return curve
}

const native = await loadCurve({ isNative: true })
const fallback = await loadCurve({ isNative: false })

describe('libsecp256k1 and its fallback', () => {
  const recoverWithBoth = (digest, signature) =>
    Promise.all([native, fallback].map((curve) => curve.recoverSigner(digest, signature)))
  const signatureOf = (r, s, v) => `${word(r)}${word(s).slice(2)}${v.toString(16).padStart(2, '0')}`

  test('are both under test', () => {
    expect([native.hasNativeCurve(), fallback.hasNativeCurve()]).toEqual([true, false])
  })

  test("give viem's signature, and recover its signer", async () => {
    const agree = fc.asyncProperty(key, hash, async (privateKey, digest) => {
      const account = privateKeyToAccount(privateKey)
      const expected = await account.sign({ hash: digest })
      for (const curve of [native, fallback]) {
        const signature = await curve.accountFromKey(privateKey).sign({ hash: digest })
        // They derive different nonces for a digest past the curve's order, which is one in 2^128.
        if (BigInt(digest) < ORDER) expect(signature).toBe(expected)
        expect(await recoverWithBoth(digest, signature)).toEqual([account.address, account.address])
      }
    })
    const examples = [0n, ORDER, 2n ** 256n - 1n].map((digest) => [word(1n), word(digest)])
    await fc.assert(agree, { seed: 402, numRuns: 20, examples })
  })

  test('recover the same address, or nobody, from any 65 bytes', async () => {
    const edges = [0n, 1n, ORDER / 2n, ORDER / 2n + 1n, ORDER - 1n, ORDER, 2n ** 256n - 1n]
    const scalar = fc.oneof(fc.noBias(uint(255)), fc.constantFrom(...edges))
    const outcomes = new Set()
    const agree = fc.asyncProperty(
      hash,
      scalar,
      scalar,
      fc.constantFrom(27, 28),
      async (digest, r, s, v) => {
        const [quick, slow] = await recoverWithBoth(digest, signatureOf(r, s, v))
        expect(quick).toBe(slow)
        outcomes.add(typeof quick)
      },
    )
    await fc.assert(agree, { seed: 402, numRuns: 150 })
    expect(outcomes).toEqual(new Set(['string', 'undefined']))
  })

  test('recover nobody from a form of a good signature that the contracts refuse', async () => {
    const digest = word(402n)
    const good = await privateKeyToAccount(word(7n)).sign({ hash: digest })
    const [r, s] = [good.slice(0, 66), `0x${good.slice(66, 130)}`].map(BigInt)
    const v = Number(`0x${good.slice(130)}`)

    for (const signature of [
      signatureOf(r, ORDER - s, 55 - v),
      signatureOf(r, s, v - 27),
      signatureOf(r, s, v + 2),
      good.slice(0, 130),
      `${good}00`,
      `0xzz${good.slice(4)}`,
      '0x',
    ])
      expect(await recoverWithBoth(digest, signature)).toEqual([undefined, undefined])
  })

  test('recover nobody where the key would be the point at infinity', async () => {
    const generatorX = 0x79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798n
    expect(await recoverWithBoth(word(1n), signatureOf(generatorX, 1n, 27))).toEqual([
      undefined,
      undefined,
    ])
  })
})
