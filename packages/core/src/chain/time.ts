import type { Client } from 'viem'
import { getBlock } from 'viem/actions'

/**
 * The chain's time in Unix seconds, which is the only clock that deadlines obey. The pending block
 * has it even on a devnet that has been idle; an RPC without one gives the latest block's.
 */
export async function getChainTime(client: Client): Promise<number> {
  const block = await getBlock(client, { blockTag: 'pending' }).catch(() => getBlock(client))
  return Number(block.timestamp)
}

const MAX_READS_PER_SECOND = 10

/** `getChainTime` for a busy caller: past ten reads in a second, it counts on from the last one. */
export function createChainClock(client: Client): () => Promise<number> {
  let second = 0
  let reads = 0
  let offset: Promise<number> | undefined

  return async () => {
    const now = Math.floor(Date.now() / 1000)
    reads = now === second ? reads + 1 : 1
    second = now
    if (!offset || reads <= MAX_READS_PER_SECOND)
      offset = getChainTime(client).then((time) => time - now)
    return now + (await offset)
  }
}

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds))
}
