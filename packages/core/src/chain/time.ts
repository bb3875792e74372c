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

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds))
}
