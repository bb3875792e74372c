import { createHash, generateKeyPairSync, sign } from 'node:crypto'
import { toHex } from 'viem'
import { privateKeyToAddress } from 'viem/accounts'
import { recoverAddress } from 'viem/utils'
import { expect, test } from 'vitest'
import { kmsAccount } from './kms.js'

const newKeys = (namedCurve = 'secp256k1') => generateKeyPairSync('ec', { namedCurve })
const pemOf = ({ publicKey }) => publicKey.export({ format: 'pem', type: 'spki' })
const keys = newKeys()
const publicKey = pemOf(keys)
const hashOf = (text) => toHex(createHash('sha256').update(text).digest())

test("turns OpenSSL's signatures, of every length and with either `s`, into Ethereum's", async () => {
  const secret = toHex(Buffer.from(keys.privateKey.export({ format: 'jwk' }).d, 'base64url'))
  const byLength = new Map()
  // 72 bytes have a high `s`, and 69 have an integer with a leading zero.
  for (let count = 0; ![69, 70, 71, 72].every((length) => byLength.has(length)); count++) {
    const der = sign('sha256', Buffer.from(`${count}`), keys.privateKey)
    byLength.set(der.length, { der, hash: hashOf(`${count}`) })
  }

  for (const { der, hash } of byLength.values()) {
    const account = kmsAccount({ publicKey, sign: async () => der })
    const signature = await account.sign({ hash })

    expect(account.address).toBe(privateKeyToAddress(secret))
    expect(await recoverAddress({ hash, signature })).toBe(account.address)
    expect(BigInt(`0x${signature.slice(66, 130)}`)).toBeLessThan(2n ** 255n)
  }
})

test.each([
  [
    'signs with another key',
    async () => sign('sha256', Buffer.from('a'), newKeys().privateKey),
    /not one by 0x/,
  ],
  [
    'hashes the digest again',
    async (digest) => sign('sha256', digest, keys.privateKey),
    /not hashed again/,
  ],
  ['answers with 64 raw bytes', async () => Buffer.alloc(64, 1), /not an ECDSA signature in DER/],
  ['answers with nothing', async () => undefined, /not an ECDSA signature in DER/],
  ['refuses', () => Promise.reject(new TypeError('Access denied')), /did not sign: Access denied/],
  ['never answers', () => new Promise(() => {}), /nothing came in 0.05 s/],
])('names the cause when the KMS %s', async (_name, sign, cause) => {
  const account = kmsAccount({ publicKey, sign, timeoutSeconds: 0.05 })

  await expect(account.sign({ hash: hashOf('a') })).rejects.toThrow(cause)
})

test.each([
  [pemOf(newKeys('P-256')), /not on the curve secp256k1/],
  [new Uint8Array(65), /must be a SubjectPublicKeyInfo/],
])('refuses a public key that it cannot use', (publicKey, cause) => {
  expect(() => kmsAccount({ publicKey, sign: async () => null })).toThrow(cause)
})
