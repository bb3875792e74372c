import type { Client } from 'viem'
import { getBlock } from 'viem/actions'
import { readPending } from './rpc/pending-tag.js'

/**
 * The chain's time in Unix seconds, which is the only clock that deadlines obey. The pending block
 * has it even on a devnet that has been idle; an RPC without one gives the latest block's.
 */
export async function getChainTime(client: Client): Promise<number> {
  const block = await readPending(client, (blockTag) => getBlock(client, { blockTag }))
  return Number(block.timestamp)
}

/** The chain's time. With `recent` it may be a reading of the last second. */
export type ChainClock = (freshness?: 'recent') => Promise<number>

/** `getChainTime` for a busy caller. Concurrent reads share one request. */
export function createChainClock(client: Client): ChainClock {
  let last: { time: number; at: number } | undefined
  let reading: Promise<number> | undefined

  async function read(): Promise<number> {
    try {
      last = { time: await getChainTime(client), at: Date.now() }
      return last.time
    } finally {
      reading = undefined
    }
  }

  return async (freshness) => {
    if (freshness === 'recent' && last && Date.now() - last.at < 1000) return last.time
    reading ??= read()
    return reading
  }
}

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds))
}
