import { keccak256 } from 'js-sha3'
import { type Hash, type Hex, hexToBytes } from 'viem'

/** viem's `keccak256` in a third of the time. A request on a tab takes ten. */
export function keccak(data: Hex | Uint8Array): Hash {
  return `0x${keccak256(typeof data === 'string' ? hexToBytes(data) : data)}`
}
