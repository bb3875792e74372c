import { createHash } from 'node:crypto'
import type { Hash } from 'viem'

export function digestOf(content: Uint8Array | string): Hash {
  return `0x${createHash('sha256').update(content).digest('hex')}`
}
