import { generateKeyPairSync } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { hexToBytes, toHex } from 'viem'
import { sign } from 'viem/accounts'

const ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n

function derInteger(value) {
  const bytes = [...hexToBytes(toHex(value).replace(/^0x(.(..)*)$/, '0x0$1'))]
  const padded = bytes[0] >= 0x80 ? [0, ...bytes] : bytes
  return [0x02, padded.length, ...padded]
}

/** Stands in for a cloud's KMS: it signs only digests, slowly, in DER, and with a high `s` every other time. */
export function startKms(delayMs) {
  const keys = generateKeyPairSync('ec', { namedCurve: 'secp256k1' })
  const privateKey = toHex(Buffer.from(keys.privateKey.export({ format: 'jwk' }).d, 'base64url'))

  const kms = {
    publicKey: keys.publicKey.export({ format: 'der', type: 'spki' }),
    signatures: 0,
    isDown: false,
    async sign(digest) {
      if (kms.isDown) await new Promise(() => {})
      await sleep(delayMs)
      const { r, s } = await sign({ hash: toHex(digest), privateKey })
      const integers = [BigInt(r), kms.signatures++ % 2 ? BigInt(s) : ORDER - BigInt(s)].flatMap(
        derInteger,
      )
      return Uint8Array.from([0x30, integers.length, ...integers])
    },
  }
  return kms
}
