import {
  type Address,
  bytesToHex,
  checksumAddress,
  type Hash,
  type Hex,
  type PrivateKeyAccount,
  recoverAddress,
} from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { bytesOf, keccak } from './keccak.js'

type Bytes = Uint8Array
type Binding = {
  ecdsaSign(digest: Bytes, key: Bytes): { signature: Bytes; recid: number }
  ecdsaRecover(signature: Bytes, recid: number, digest: Bytes, compressed: boolean): Bytes
}
type NodeProcess = {
  getBuiltinModule?(name: 'module'): { createRequire(from: string): (name: string) => Binding }
}
declare const process: NodeProcess | undefined

const HALF_ORDER = 0x7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0n

let loaded: { binding: Binding | undefined } | undefined

/**
 * libsecp256k1, which recovers some thirty times as fast as JavaScript. It is optional, and is loaded in a way that
 * no bundler follows.
 */
function native(): Binding | undefined {
  try {
    loaded ??= {
      binding: process?.getBuiltinModule?.('module').createRequire(import.meta.url)(
        'secp256k1/bindings',
      ),
    }
  } catch {
    loaded = { binding: undefined }
  }
  return loaded.binding
}

export function hasNativeCurve(): boolean {
  return native() !== undefined
}

/** viem's account, with a quicker `sign`. */
export function accountFromKey(privateKey: Hex): PrivateKeyAccount {
  const account = privateKeyToAccount(privateKey)
  const key = bytesOf(privateKey)
  return {
    ...account,
    async sign({ hash }) {
      const signed = native()?.ecdsaSign(bytesOf(hash), key)
      if (!signed) return account.sign({ hash })
      return `${bytesToHex(signed.signature)}${signed.recid === 0 ? '1b' : '1c'}`
    },
  }
}

/** Who signed, as the contracts see it: they take 65 bytes, a low `s`, and a `v` of 27 or 28. Else nobody. */
export async function recoverSigner(hash: Hash, signature: Hex): Promise<Address | undefined> {
  if (!/^0x[\da-f]{128}1[bc]$/i.test(signature)) return undefined
  if (BigInt(`0x${signature.slice(66, 130)}`) > HALF_ORDER) return undefined

  try {
    const binding = native()
    if (!binding) return await recoverAddress({ hash, signature })

    const bytes = bytesOf(signature)
    const recid = bytes[64] === 27 ? 0 : 1
    const key = binding.ecdsaRecover(bytes.subarray(0, 64), recid, bytesOf(hash), false)
    return checksumAddress(`0x${keccak(key.subarray(1)).slice(-40)}`)
  } catch {
    return undefined
  }
}
