import { createPublicKey } from 'node:crypto'
import { InvalidInputError, RecourseError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { parseInput } from '@recourse/core/internal/input'
import { recoverSigner } from '@recourse/core/internal/payment'
import {
  type Address,
  bytesToBigInt,
  concat,
  type Hash,
  type Hex,
  hashMessage,
  hashTypedData,
  hexToBytes,
  keccak256,
  type LocalAccount,
  parseSignature,
  serializeTransaction,
  toHex,
} from 'viem'
import { publicKeyToAddress, toAccount } from 'viem/accounts'
import * as z from 'zod'
import { unlessAborted } from './abort.js'

export type KmsAccountOptions = {
  /** The secp256k1 key's SubjectPublicKeyInfo: DER bytes as AWS gives it, or PEM text as Google does. */
  publicKey: Uint8Array | string
  /** Signs these 32 bytes without hashing them again, and resolves to the signature in DER. */
  sign(digest: Uint8Array, signal: AbortSignal): Promise<Uint8Array | null | undefined>
  /** How long a signature may take, up to 10. A server's other transactions wait behind it. Default: 5. */
  timeoutSeconds?: number | undefined
}

const ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n
const DER_SEQUENCE = 0x30
const DER_INTEGER = 0x02

const timeoutSchema = z.number().min(0.01).max(10).default(5)

/**
 * A viem account for a key that stays in a key management service, which only signs digests.
 *
 * @throws InvalidInputError if the public key is not on secp256k1.
 * @example
 * const account = kmsAccount({ publicKey, sign: (digest) => signWithKms(digest) })
 * const walletClient = createWalletClient({ account, chain, transport })
 */
export function kmsAccount(options: KmsAccountOptions): LocalAccount {
  const address = addressOf(options.publicKey)
  const timeoutSeconds = parseInput(timeoutSchema, options.timeoutSeconds, 'timeoutSeconds')

  async function sign({ hash }: { hash: Hash }): Promise<Hex> {
    const signal = AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000))
    const ask = async () => options.sign(hexToBytes(hash), signal)
    const der = await unlessAborted(signal, ask).catch((cause: unknown) => {
      const fault = signal.aborted ? `nothing came in ${timeoutSeconds} s` : describeError(cause)
      throw new RecourseError(`The KMS did not sign: ${fault}.`)
    })

    const { r, s } = parseDer(der ?? new Uint8Array())
    // Ethereum takes only the lower of the two values of `s` that are valid, and needs a bit that DER leaves out.
    const compact = concat([
      toHex(r, { size: 32 }),
      toHex(s > ORDER / 2n ? ORDER - s : s, { size: 32 }),
    ])
    for (const v of ['0x1b', '0x1c'] as const) {
      const signature = concat([compact, v])
      if ((await recoverSigner(hash, signature)) === address) return signature
    }
    throw new RecourseError(`The KMS's signature is not one by ${address}.`, {
      details:
        'Check that `publicKey` is of the key that signs, and that the digest is not hashed again.',
    })
  }

  return toAccount({
    address,
    sign,
    signMessage: ({ message }) => sign({ hash: hashMessage(message) }),
    signTypedData: (typedData) => sign({ hash: hashTypedData(typedData) }),
    async signTransaction(transaction, { serializer = serializeTransaction } = {}) {
      const signature = await sign({ hash: keccak256(await serializer(transaction)) })
      return serializer(transaction, parseSignature(signature))
    },
  })
}

function addressOf(publicKey: Uint8Array | string): Address {
  const { crv, x = '', y = '' } = readPublicKey(publicKey)
  if (crv === 'secp256k1') {
    const coordinates = [x, y].map((text) => toHex(Buffer.from(text, 'base64url')))
    return publicKeyToAddress(concat(['0x04', ...coordinates]))
  }
  throw new InvalidInputError("The KMS's key is not on the curve secp256k1.", {
    details: 'Create it as ECC_SECG_P256K1 on AWS, or as EC_SIGN_SECP256K1_SHA256 on Google Cloud.',
  })
}

function readPublicKey(key: Uint8Array | string): { crv?: string; x?: string; y?: string } {
  try {
    return createPublicKey(
      typeof key === 'string' ? key : { key: Buffer.from(key), format: 'der', type: 'spki' },
    ).export({ format: 'jwk' })
  } catch {
    throw new InvalidInputError('`publicKey` must be a SubjectPublicKeyInfo, in DER or PEM.')
  }
}

/** A sequence of two integers. Each is at most 33 bytes long, so every length takes one byte. */
function parseDer(der: Uint8Array): { r: bigint; s: bigint } {
  const second = 4 + (der[3] ?? 0)
  const isWhole =
    der[0] === DER_SEQUENCE &&
    der[2] === DER_INTEGER &&
    der[second] === DER_INTEGER &&
    der[second + 1] === der.length - second - 2
  const [r = 0n, s = 0n] = [der.subarray(4, second), der.subarray(second + 2)].map((bytes) =>
    bytes.length > 0 ? bytesToBigInt(bytes) : 0n,
  )
  if (isWhole && [r, s].every((value) => value > 0n && value < ORDER)) return { r, s }
  throw new RecourseError("The KMS's answer is not an ECDSA signature in DER.")
}
