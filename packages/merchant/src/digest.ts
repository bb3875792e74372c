import { hash } from 'node:crypto'
import type { Hash } from 'viem'

export function digestOf(content: Uint8Array | string): Hash {
  return `0x${hash('sha256', content)}`
}
