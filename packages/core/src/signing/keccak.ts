import { keccak256 } from 'js-sha3'
import { type Hash, type Hex, hexToBytes } from 'viem'

declare const Buffer: { from(text: string, encoding: 'hex'): Uint8Array } | undefined

/** For hex that is known to be well formed. */
export function bytesOf(hex: Hex): Uint8Array {
  return typeof Buffer === 'undefined' ? hexToBytes(hex) : Buffer.from(hex.slice(2), 'hex')
}

/** viem's `keccak256` in a third of the time. A request on a tab takes ten. */
export function keccak(data: Hex | Uint8Array): Hash {
  return `0x${keccak256(typeof data === 'string' ? bytesOf(data) : data)}`
}
